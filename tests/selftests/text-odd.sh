#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Irregular glass: wiring in any order, shared and missing strokes, marks that
# exist in places, half digits and signs.

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# lights FIELD MESSAGE PINS: on dark glass, the message lights these pairs.
lights()
{
	put segments ''
	put "digits-$1/message" "$2"
	shows "pins=$3"
}

wiring()
{
	lights shuffled 1 29.1,53.4
	lights shuffled L 54.1,79.4,80.1
	lights shuffled '~' 105.4
	lights shuffled ' 1' 30.2,30.3
	lights shuffled '  -' 28.3
}

mixed()
{
	renders mixed 8X8 '8[hjkm]8' '-−-' '-[g1g2]-'
	[ -e "$lcd/digits-mixed/map_seg7" ] && [ -e "$lcd/digits-mixed/map_seg14" ]
}

shared_strokes()
{
	lights shared '~' 40.1
	lights shared _ 40.1
	lights shared J 40.1,40.2,40.3
	lights shared 1 40.2,40.3
	lights shared ' |' 44.2
}

missing_stroke()
{
	lights shared "'" ''
	lights shared H 40.2,40.3,40.4,41.1
}

colons()
{
	lights clock '  :' 1.3,1.4
	lights marks '  .' 22.4
	lights marks '  :' 20.4,22.4
	lights marks '   .' 24.4
	lights marks '   :' 26.4
}

# The node cannot wait to see what follows a 0.
node_half_digit()
{
	for text in 09:30 9:30 ' 9:30'; do
		send /dev/seglcd/odd "\\f$text\\n25"
		glass clock ' 9:30' signed ' 25'
	done
	send /dev/seglcd/odd '\f12:30\n0.5'
	glass clock 12:30 signed '  .5'
}

begin
use odd
update=4
tap_check "without a digits node, the display has no message of its own" test ! -e "$lcd/message"
tap_check "reg places a digit, and each pair a stroke" wiring
tap_check "scrolling follows reg, not the wiring" scrolls shuffled 1234 123 234 341 412 123
tap_check "a field mixes 7 and 14 segments" mixed
tap_check "a shared pair is lit if any of its strokes is" shared_strokes
tap_check "a missing stroke lights nothing" missing_stroke
tap_check "a figure that would be deformed goes to the next digit" renders shared \
	7 ' 7' 4 ' [bcfg1g2]'
tap_check "a colon has one pair or two, and one may be the point's" colons
tap_check "10:30 has its colon, and 29.65 has none" renders marks \
	10:30 10.:30 29.65 29.65 29,65 29.65
tap_check "a digit's point and colon can both be lit" renders marks \
	123.4 123.4 123:4 123:4 123.:4 123.:4 123:.4 123.:4
tap_check "a mark that its digit lacks takes a digit" renders marks \
	A.2 'A .2 ' A:2 'A .:2 ' .1 '[e]1  ' :1 '[dg]1  ' ,1 '[e]1  '
tap_check "so does one that would hide behind another" renders marks \
	12..3 '12. .3' 12::3 '12.: :3' 12:.3 '12.: .3' 12.:3 '12. :3'
tap_check "a mark after the last digit is not put on another" renders marks 1234. 1234 12345. 1234
tap_check "a half digit shows 1" renders clock 12:30 12:30 10:00 10:00 1 '1   '
tap_check "it stays dark for a space or a leading 0" renders clock \
	' 9:30' ' 9:30' 09:30 ' 9:30' 00:30 ' 0:30' 01:30 ' 1:30'
tap_check "it hands anything else on" renders clock \
	9:30 ' 9:30' 25 ' 25 ' -5 ' -5 ' HL ' HL ' '°C' ' °C '
tap_check "0:30 and 1:30 keep their hour" renders clock 0:30 ' 0:30' 1:30 ' 1:30'
tap_check "a sign shows only -" renders signed \
	-5 '-5 ' '−2,5' -2.5 25 ' 25' 1 ' 1 ' ' 5' ' 5 ' 05 ' 5 '
tap_check "a zero that means something stays" renders signed 0.5 ' 0.5' 0 ' 0 ' -0.5 -0.5
tap_check "a sign and a half digit work together" renders meter \
	-1.23 -1.23 1.23 ' 1.23' 12.3 ' 12.3' -5.5 '- 5.5' 99 '  99' 005 '  5 '
tap_check "text that a sign pushes over the end scrolls" scrolls signed 234 \
	' 23' ' 34' ' 42' ' 23'
tap_check "the device node treats them alike, but for a lone 0" node_half_digit
tap_end
