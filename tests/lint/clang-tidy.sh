#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# clang-tidy on the C that runs in user space; its checks are in .clang-tidy.

. "$(dirname "$0")/../lib/lint.sh"

# Beside a Kbuild file, only a program has <stdio.h>.
user_space_files()
{
	project_files | grep '\.c$' | grep -v '^drivers/' | while read -r file; do
		if [ ! -e "${file%/*}/Kbuild" ] || grep -q '<stdio\.h>' "$file"; then
			echo "$file"
		fi
	done
}

uses_shim()
{
	case $1 in
	scripts/shim/* | scripts/check/* | scripts/font/* | tests/unit/host/*) ;;
	tests/measure/fuzz/*) grep -q '"fuzz\.h"' "$1" ;;
	*) return 1 ;;
	esac
}

tidy()
(
	if uses_shim "$1"; then
		# The flags count from the directory of the Makefile that gives them.
		cd tests/unit/host
		# shellcheck disable=SC2086 # several flags
		set -- "$top/$1" -- $shim_flags
	else
		set -- "$1" -- -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter
	fi
	# Functions with too many paths to finish take most of the time, so their search is cut.
	clang-tidy --quiet --config-file="$top/.clang-tidy" "$@" \
		-Xclang -analyzer-config -Xclang max-nodes=75000
)

need_packages clang-tidy libc6-dev libcsv-dev libfdt-dev libuchardet-dev libminizip-dev zlib1g-dev make
shim_flags=$(MAKEFLAGS='' make -s --no-print-directory -C tests/unit/host flags)
# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(user_space_files)

tap_start
echo 'int main(void) { int *p = 0; return *p; }' >"$tmp/planted.c"
tap_check "a null dereference is found" objects_to tidy "$tmp/planted.c" NullDereference
lint_files tidy "$@"
tap_end
