#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
#
# Usage: glass-radio-glyphs.sh /sys/class/seglcd/NAME/map_seg14
#
# An example of changing a glyph map, which lasts until the next probe. It suits
# glass-radio.dtsi, whose two centre verticals light together. That glass does not
# need it: the driver picks the same shapes by itself, for all but the colon.

set -eu
[ $# -eq 1 ] || { echo "Usage: ${0##*/} /sys/class/seglcd/NAME/map_seg14" >&2 && exit 2; }
map=$(mktemp)
trap 'rm -f "$map"' EXIT
cat "$1" >"$map"

# A character, then its strokes in hex: a is bit 0, as in <linux/map_to_14segment.h>.
for glyph in a00df h00f4 i0010 j000c m00d5 n00d4 y018e Y00ee 70007 \
	:0048 \;0840 \?0883 \'0400 \"0022; do
	strokes=$((0x${glyph#?}))
	printf %b "$(printf '\\0%o' $((strokes >> 8)) $((strokes & 255)))" |
		dd of="$map" bs=1 seek=$((2 * $(printf %d "'$glyph"))) conv=notrunc status=none
done
dd if="$map" of="$1" status=none
