#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The kernel's checkpatch.pl on all C and schemas; its options are in .checkpatch.conf.

. "$(dirname "$0")/../lib/lint.sh"

# waived FILE: print the kinds of complaint that do not apply to it.
waived()
{
	case $1 in
	# The one place for what differs between kernel versions.
	drivers/*/compat.h) echo LINUX_VERSION_CODE,CONSTANT_COMPARISON ;;
	# dtc has no other way to name a value, and no side effects.
	dt-bindings/*.h) echo MACRO_ARG_REUSE ;;
	# These define the kernel's own macros, with the arguments that those take.
	scripts/shim/*.h | tests/unit/host/kunit.h)
		echo MACRO_ARG_REUSE,MACRO_ARG_UNUSED,MACRO_ARG_PRECEDENCE,PREFER_DEFINED_ATTRIBUTE_MACRO
		;;
	# minizip names its functions so.
	scripts/decode/sigrok.c | tests/measure/fuzz/capture.h) echo CAMELCASE ;;
	esac
}

checkpatch()
{
	perl "$source/scripts/checkpatch.pl" --terse --file "$@"
}

# check_folder DIR: its files share a run where they can, since a start of
# checkpatch costs as much as a file.
check_folder()
{
	folder=$1 status=0
	set --
	for file in $files; do
		[ "${file%/*}" = "$folder" ] || continue
		kinds=$(waived "$file")
		if [ -z "$kinds" ]; then
			set -- "$@" "$file"
		else
			checkpatch --ignore "$kinds" "$file" || status=1
		fi
	done
	[ $# -eq 0 ] || checkpatch "$@" || status=1
	return "$status"
}

need_packages perl
source=$(scripts/kernel --source 6.12)
files=${*:-$(project_files | grep -E '\.(c|h|yaml)$|/Kconfig$')}

# checkpatch leaves a cache file where it runs.
mkdir "$tmp/top"
ln -s "$top"/* "$top/.checkpatch.conf" "$tmp/top"
cd "$tmp/top"

tap_start
printf '// SPDX-License-Identifier: GPL-2.0-only\nint a = 1+b;\n' >"$tmp/planted.c"
tap_check "a fault that only --strict sees is found" \
	objects_to checkpatch "$tmp/planted.c" CHECK:SPACING
# shellcheck disable=SC2046,SC2086 # the project's file names hold no spaces
lint_files check_folder $(printf '%s\n' $files | sed 's|/[^/]*$||' | sort -u)
tap_end
