#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every chip that has ports, at each duty, with as many ports as it can have.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

chips 'name duty ports' ports | while IFS='|' read -r chip duty ports; do
	echo "$chip-$duty|$chip||onnn,duty = <$duty>; onnn,num-ports = <$ports>;"
done | board
