#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The kernel's checkpatch.pl on all C and schemas; its options are in .checkpatch.conf.

. "$(dirname "$0")/../lib/lint.sh"

checkpatch()
{
	case $1 in
	# The one place for what differs between kernel versions.
	drivers/*/compat.h) ignore=LINUX_VERSION_CODE,CONSTANT_COMPARISON ;;
	# dtc has no other way to name a value, and no side effects.
	dt-bindings/*.h) ignore=MACRO_ARG_REUSE ;;
	# These define the kernel's own macros, with the arguments that those take.
	scripts/shim/*.h | tests/unit/host/kunit.h)
		ignore=MACRO_ARG_REUSE,MACRO_ARG_UNUSED,MACRO_ARG_PRECEDENCE,PREFER_DEFINED_ATTRIBUTE_MACRO
		;;
	# minizip names its functions so.
	scripts/decode/sigrok.c) ignore=CAMELCASE ;;
	*) ignore= ;;
	esac
	perl "$source/scripts/checkpatch.pl" --terse ${ignore:+--ignore "$ignore"} --file "$1"
}

need_packages perl
source=$(scripts/kernel --source 6.12)
# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(project_files | grep -E '\.(c|h|yaml)$|/Kconfig$')

# checkpatch leaves a cache file where it runs.
mkdir "$tmp/top"
ln -s "$top"/* "$top/.checkpatch.conf" "$tmp/top"
cd "$tmp/top"

tap_start
printf '// SPDX-License-Identifier: GPL-2.0-only\nint a = 1+b;\n' >"$tmp/planted.c"
tap_check "a fault that only --strict sees is found" \
	objects_to checkpatch "$tmp/planted.c" CHECK:SPACING
lint_files checkpatch "$@"
tap_end
