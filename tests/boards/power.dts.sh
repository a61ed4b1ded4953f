#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The table's displays, and one whose VDD is wrongly fed from its VLCD.

# shellcheck source=tests/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

table_board
display crossed lc75844 'inh vdd vlcd' ''
echo "&${rig}_vdd { vin-supply = <&${rig}_vlcd>; };"
