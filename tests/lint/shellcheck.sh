#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# ShellCheck on every file that has a shell's #! line or is named *.sh.

. "$(dirname "$0")/../lib/lint.sh"

shell_files()
{
	project_files | while read -r file; do
		case $file in
		*.sh) echo "$file" ;;
		*) sed -n '1{/^#!.*[/ ]\(ba\|da\|a\)\{0,1\}sh\b/F}; q' "$file" ;;
		esac
	done
}

# Everything must run under dash and busybox, whatever its first line says.
check()
{
	shellcheck --shell=sh --format=gcc "$1"
}

need_packages shellcheck
# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(shell_files)

tap_start
echo '[[ -e file ]]' >"$tmp/planted.sh"
tap_check "a bashism is found" objects_to check "$tmp/planted.sh" SC3010
lint_files check "$@"
tap_end
