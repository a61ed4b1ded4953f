#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The table's displays, and two with glass: one loses its supplies, one does not.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

table_board
for supplies in 'lost:vdd vlcd' kept:kept; do
	display "glass-${supplies%:*}" lc75844 "inh ${supplies#*:}" '
		digits {
			#address-cells = <1>;
			#size-cells = <0>;
			digit@0 { reg = <0>; segments = <1 1 1 2 1 3 1 4 2 1 2 2 2 3>; };
		};
		leds {
			#address-cells = <2>;
			#size-cells = <0>;
			led@3,1 { reg = <3 1>; function = "alarm"; };
		};'
done
