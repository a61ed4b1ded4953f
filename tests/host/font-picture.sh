#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's picture of the fonts is what the driver draws today.

. "$(dirname "$0")/../lib/host.sh"

picture_is_current()
{
	MAKEFLAGS='' make -s -C "$top/scripts/font" SVG=/dev/stdout |
		cmp - "$top/Documentation/font.svg" || fail "draw it anew with: make -C scripts/font"
}

need_packages gcc libc6-dev libfdt-dev make

tap_start
tap_check "Documentation/font.svg" picture_is_current
tap_end
