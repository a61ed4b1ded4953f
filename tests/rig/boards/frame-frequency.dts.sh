#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"
table_board
