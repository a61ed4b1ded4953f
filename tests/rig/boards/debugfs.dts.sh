#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display for each built-in layout, named CHIP-DUTY, and a few more.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

{
	rows layouts | awk -F '|' '{ print $1 "-" $2 "|" $1 "||onnn,duty = <" $2 ">;" }'
	chips 'name pins' | awk -F '|' '/EL/ { print $1 "|" $1 "||#daisy-chained-devices = <2>;" }'
	rows <<-END
	short | lc75847 | | onnn,last-segment-pin = <28>; onnn,num-ports = <2>;
	given | lc75844 | | layout(D44-1 0*4 P0-2 DR SC BU 00 / D45-88 0*10 01 /)
	spi | lc75844 | spi=1000000 |
	END
} | board
