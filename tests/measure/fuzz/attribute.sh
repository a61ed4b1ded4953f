# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034 # run reads options
#
# The parsers of attribute values.

seeds 'x97.66\n' 'x4294967295' 'x13,17 20-24\r\n' 'xall' 'x8c 2E c6' 'xoff' 'xTrue'
options="$options -max_len=256"
build_pure
