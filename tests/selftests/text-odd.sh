#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Irregular glass: wiring in any order, shared and missing strokes, marks that
# exist in places, half digits, signs, split strokes and a spinner.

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

node_readings()
{
	for text in 09:30 9:30 ' 9:30'; do
		send /dev/seglcd/odd "\\f$text\\n+25"
		glass clock ' 9:30' signed ' 25'
	done
	send /dev/seglcd/odd '\f1:30\n0.5'
	glass clock ' 1:30' signed ' 0.5'
}

tree_settings()
{
	for setting in align=right overflow=dashes scroll_step_ms=200 stale_ms=3600000; do
		reads "digits-split/${setting%=*}" "${setting#*=}"
	done
	renders split 1 ' 1' 1.25 '[g1g2]-'
}

# The first digit's a and d have second halves, on 64.1 and 64.2. Its tail is 64.4.
split_strokes()
{
	lights split '7 ' 60.1,60.2,60.3,64.1
	lights split '_. ' 60.4,63.3,64.2
	lights split '_, ' 60.4,63.3,64.2,64.4

	put digits-split/message '_,1'
	put blink_ms 100
	put digits-split/blink 0
	will_show pins=63.3,64.4,65.2,65.3
	put digits-split/blink marks
	will_show pins=60.4,64.2,65.2,65.3
	put digits-split/blink ''
}

gap_spinner()
{
	put segments ''
	for step in 1=70.2,70.3 2=70.1,70.3 3=70.1,70.2 0=; do
		put /sys/class/leds/odd::disc/brightness "${step%=*}"
		will_show "pins=${step#*=}"
	done
}

begin
use odd
update=4
tap_check "without a digits node, the display has no message of its own" test ! -e "$lcd/message"
tap_check "reg places a digit, and each pair a stroke" wiring
tap_check "scrolling follows reg, not the wiring" scrolls shuffled 1234 123 234 '34 '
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
	A.2 'A .2 ' A:2 'A .:2 ' .A '[e]A  ' :1 '[dg]1  '
tap_check "so does one that would hide behind another" renders marks \
	12..3 '12. .3' 12::3 '12.: :3' 12:.3 '12.: .3' 12.:3 '12. :3'
tap_check "seven segments leave out a plus, which would read as -1" renders marks +12 '12  '
tap_check "a clock with a half digit" renders clock \
	12:30 12:30 09:30 ' 9:30' 1:30 ' 1:30' HL ' HL ' --:-- ' -:--'
tap_check "a meter with a sign and a half digit" renders meter \
	-1.23 -1.23 +12.3 ' 12.3' '−5,5' '- 5.5' 0.50 '  .50' 1.235 ' 1.24' 234 '- --'
tap_check "text that a sign pushes over the end scrolls" scrolls signed 234 ' 23' ' 34' ' 4 '
tap_check "the device node reads as a message does" node_readings
tap_check "the tree gives a field its settings" tree_settings
tap_check "split strokes and a comma's tail light and blink with their digit" split_strokes
tap_check "a spinner lights all but its gap" gap_spinner
use signs
tap_check "a sign that has a plus" renders plus +5 '[g1g2il]5 ' -5 '[g1g2]5 ' OL ' 0L'
tap_check "a sign and a half digit in one" renders both -1.2 '[bcg].2' -0.2 -.2 12 12
tap_end
