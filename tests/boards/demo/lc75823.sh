# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=lc75823".

# A station. The only point is after the sixth character.
echo "FM 101.7" > message
echo 3 > digits-preset/message
echo 1 > /sys/class/leds/lcd0::st/brightness

# On this glass the two centre verticals light together, so the glyphs that use
# just one get other shapes. Stroke a is bit 0; see <linux/map_to_14segment.h>.
cat map_seg14 > /tmp/map
for glyph in a00df h00f4 i0010 j000c m00d5 n00d4 y018e Y00ee 70007 \
	:0048 \;0840 \?0883 \'0400 \"0022; do
	echo "${glyph#?}" | xxd -r -p |
		dd of=/tmp/map bs=2 seek="$(printf %d "'$glyph")" conv=notrunc status=none
done
dd if=/tmp/map of=map_seg14 status=none

# All printable ASCII
echo > segments
echo ABCDEFGH > message

echo IJKLMNOP > message

echo QRSTUVWX > message

echo YZ012345 > message

echo 6789abcd > message

echo efghijkl > message

echo mnopqrst > message

echo 'uvwxyz!"' > message

echo "#\$%&'()*" > message

echo '+,-./:;<' > message

printf '%s\n' '=>?@[\]^' > message

echo '_`{|}~' > message
