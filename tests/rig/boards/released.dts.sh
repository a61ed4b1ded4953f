#!/bin/sh
# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
#
# The tree that was compiled at the release, with every value as it was then.

set -eu
source=$(dtc -q -I dtb -O dts "$(dirname "$0")/../../released/board.dtb")
printf '%s\n' "${source#/dts-v1/;}"
