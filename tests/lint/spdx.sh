#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every source file names its licence, and device trees and bindings name two.

. "$(dirname "$0")/../lib/lint.sh"

# Prose, pictures and data, which have no place for a comment or need none.
exempt='^LICENSE$|^Documentation/|\.(md|txt|csv|tsv|vcd|json|png|svg)$|/(config|settings)$'

licence()
{
	case $1 in
	dt-bindings/* | *.dts | *.dts[io]) wanted='\(?GPL-2\.0-only OR BSD-2-Clause\)?' ;;
	tests/rig/boards/* | scripts/qemu/boards/*) wanted='\(?GPL-2\.0-only( OR BSD-2-Clause)?\)?' ;;
	*) wanted='GPL-2\.0-only' ;;
	esac
	head -n 2 "$1" | grep -Eq "SPDX-License-Identifier: $wanted( \*/)?\$" && return
	echo "$1: no SPDX line, or the wrong licence, in its first two lines"
	return 1
}

licences()
{
	status=0
	for file; do
		licence "$file" || status=1
	done
	[ $# -gt 0 ] && [ "$status" -eq 0 ]
}

# shellcheck disable=SC2046 # the project's file names hold no spaces
[ $# -gt 0 ] || set -- $(project_files | grep -Ev "$exempt")

tap_start
echo '// SPDX-License-Identifier: GPL-2.0-only' >"$tmp/planted.dts"
tap_check "a device tree with one licence is found" objects_to licence "$tmp/planted.dts" SPDX
tap_check "every file names its licence" licences "$@"
tap_end
