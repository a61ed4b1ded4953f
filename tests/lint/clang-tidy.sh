#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# clang-tidy on the C that runs in user space; its checks are in .clang-tidy.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/lib/lint.sh"

# Beside a Kbuild file, only a program has <stdio.h>.
user_space_files()
{
	project_files | grep '\.c$' | grep -v '^drivers/' | while read -r file; do
		if [ ! -e "${file%/*}/Kbuild" ] || grep -q '<stdio\.h>' "$file"; then
			echo "$file"
		fi
	done
}

tidy()
{
	clang-tidy --quiet --config-file=.clang-tidy "$1" -- -std=gnu11 -D_GNU_SOURCE \
		-Wall -Wextra -Wno-unused-parameter
}

need_packages clang-tidy libc6-dev libfdt-dev
# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(user_space_files)

tap_start
echo 'int main(void) { int *p = 0; return *p; }' >"$scratch/planted.c"
tap_check "a null dereference is found" objects_to tidy "$scratch/planted.c" NullDereference
lint_files tidy "$@"
tap_end
