#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# "make mutants" is too slow for CI, so this checks that its faults keep up with the
# driver: each has its one place there, and names a selftest that its kernel can run.

. "$(dirname "$0")/../lib/lint.sh"
. "$top/tests/measure/mutants/lib.sh"

# applies NAME KERNEL TEST
applies()
{
	locate "$1" . && tests/run --list --kernel "$2" "$3"
}

locate_first()
{
	locate "$(faults | sed 's/ .*//; q')" "$1"
}

mkdir "$tmp/drivers"
echo 'int other;' >"$tmp/drivers/other.c"
faults >"$tmp/faults"

tap_start
tap_check "a fault that has lost its place is found" objects_to locate_first "$tmp" '0 places'
while read -r name kernel test; do
	tap_check "$name" applies "$name" "$kernel" "$test"
done <"$tmp/faults"
tap_end
