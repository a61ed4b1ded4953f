#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each built-in layout as table-NAME, and again from the board as given-NAME. The
# variants set the control bits that no attribute reaches.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

# Prints "variant|wiring|properties" for the row that was read.
variants()
{
	echo 'plain||'
	if among EXF "$controls"; then
		printf '%s\n' 'fast|clock=300000|' 'slow|clock=38000|'
	fi
	[ "$duty" = "${duties##* }" ] || return 0

	[ -z "$key_pin" ] || echo "short||onnn,last-segment-pin = <$key_pin>;"
	code=0
	for ports in ${ports_of_p#0}; do
		# Each of these values sets one bit of P.
		if among $((code += 1)) '1 2 4 8'; then
			echo "p$ports||onnn,num-ports = <$ports>;"
		fi
	done
}

chips 'name duty duties address pins controls ports-of-p key-pin transfer' address |
	while IFS='|' read -r chip duty duties address pins controls ports_of_p key_pin figure; do
		variants | while IFS='|' read -r variant wiring properties; do
			! among INH "$pins" || wiring="$wiring inh"
			row="$chip-$duty-$variant|$chip|bench $wiring|onnn,duty = <$duty>; $properties"
			echo "table-$row"
			echo "given-$row onnn,ccb-address = <0x$address>; layout($figure)"
		done
	done | rows | board
