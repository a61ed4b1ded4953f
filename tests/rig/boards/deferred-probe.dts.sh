#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Displays whose supplies and clock are devices that can be unbound.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

rows <<END | board
supplies | lc75844 | inh vdd vlcd |
clocked | lc75843 | inh vdd clock=300000 |
END
