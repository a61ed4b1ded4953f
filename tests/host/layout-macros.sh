#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Compiled device trees hold the values of the macros in seglcd.h, so none may
# change. layout-macros.txt pins them; a new macro is added to it.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/tests/lib/tap.sh"
. "$top/tests/lib/dt.sh"

pinned()
{
	sed '/^#/d' "$top/tests/host/layout-macros.txt"
}

# The same list, with the values that dtc gives the macros today.
compiled()
{
	{
		dt_board
		pinned | awk '{ $1 = ""; print "/ { m" NR " = <" $0 ">; };" }'
	} | dt_build macros.dtb >&2
	pinned | nl | while read -r number _ macro; do
		printf '%08x %s\n' "$(fdtget -t u macros.dtb / "m$number")" "$macro"
	done
}

values_unchanged()
{
	compiled >today
	pinned | diff - today
}

all_pinned()
{
	sed -n 's/^#define \(SEGLCD_[A-Z0-9_]*\).*/\1/p' "$top/dt-bindings/auxdisplay/seglcd.h" |
		sort >defined
	pinned | sed 's/^[^ ]* //; s/(.*//' | sort -u | diff - defined
}

dt_init
dt_scratch
tap_start
tap_check "every macro keeps its value" values_unchanged
tap_check "every macro is pinned" all_pinned
tap_end
