#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each built-in layout as table-NAME, and again from the board as given-NAME. The
# variants set the control bits that no attribute reaches.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

variants()
{
	echo 'plain||'
	case $1 in
	lc75847-4 | lc75824-4) ports='1 2 4 8' ;;
	lc75826-4 | lc75874-4) ports='3 6' ;;
	lc75844-4 | lc75843-3) ports='1 2 4' ;;
	lc7585?-?) ports='2 3' && echo 'short||onnn,last-segment-pin = <40>;' ;;
	*) ports= ;;
	esac
	for n in $ports; do
		echo "p$n||onnn,num-ports = <$n>;"
	done
	case $1 in
	lc450029-? | lc75843-3) printf '%s\n' 'fast|clock=300000|' 'slow|clock=38000|' ;;
	esac
}

rows layouts | while IFS='|' read -r chip duty address _ transfers; do
	variants "$chip-$duty" | while IFS='|' read -r variant wiring properties; do
		case $chip in lc7585?) ;; *) wiring="$wiring inh" ;; esac
		row="$chip-$duty-$variant|$chip|bench $wiring|onnn,duty = <$duty>; $properties"
		echo "table-$row"
		echo "given-$row onnn,ccb-address = <$address>; $transfers"
	done
done | board
