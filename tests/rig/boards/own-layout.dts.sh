#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The table's displays, and the largest layouts there can be.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

{
	rows own-layout
	rows <<END
largest | ccb-lcd | | onnn,duty = <4>; onnn,ccb-address = <0x46>;
	layout($(for n in 0 1 2 3 4 5 6 7; do printf 'D%d-%d / ' $((n * 256 + 1)) $((n * 256 + 256)); done))
largest-dd | ccb-lcd | | onnn,duty = <4>; onnn,ccb-address = <0x46>;
	layout(D1-252 SC 000 / D253-504 0001 / D505-756 0010 / D757-1008 0011 /
	D1009-1260 0100 / D1261-1512 0101 / D1513-1764 0110 / D1765-2016 0111 /)
fixed-duty | lc75843 | | layout(D1-100 0*17 DT0-1 0 / 0*38 FC0-3 DN EXF OC SC BU 1 /)
END
} | board
