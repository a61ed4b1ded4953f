#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The table's displays, one whose VDD is wrongly fed from its VLCD, and some with
# a clock and no INH, whose glass only a transfer can put to rest.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

table_board
display crossed lc75844 'inh vdd vlcd' ''
echo "&${rig}_vdd { vin-supply = <&${rig}_vlcd>; };"

clocked='spi=1000000 clock=300000'
display no-vdd lc450029 "$clocked" ''
display own-vdd lc450029 "$clocked vdd" ''
display shared-vdd lc450029 "$clocked vdd" ''
echo "&${rig}_vdd { regulator-always-on; };"
display no-bu lc450029 "$clocked" \
	'onnn,duty = <3>; onnn,transfers = <SEGLCD_D(1, 159) SEGLCD_OC SEGLCD_END>;'
