#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Text reads right on production glass: clocks, small fives and tied strokes.
# guest: --file dt-bindings/examples/glass-radio-glyphs.sh

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# lights DISPLAY MESSAGE LIST [MESSAGE LIST]...: each message lights these D numbers.
lights()
{
	use "$1"
	shift
	while [ $# -gt 0 ]; do
		put message "$1"
		shows "lit=$2"
		reads segments "$2"
		shift 2
	done
}

dark_colon()
{
	use clock
	put scroll_step_ms 1
	lights clock '11 11' 2-3,10-11,18-19,26-27 '1 11' 10-11,18-19,26-27
	put message '11 11'
	still sleep 0.2
	put scroll_step_ms 500
}

# ram_of MESSAGE...: print what the chip latches for each.
ram_of()
{
	states marked_messages "$@" | sed 's/.* ram=\([^ ]*\) .*/\1/'
}

marked_messages()
{
	for text; do
		put message "$text"
		mark text
	done
}

station()
{
	use radio
	put message 'FM 87.5'
	shows digits=aefg1,bcefhj,-,-,abcdefg1g2,abc.,acdfg1g2,-
}

glyph_script()
{
	use radio
	before=$(ram_of ahijmnyY "7;?'\"")
	sh /glass-radio-glyphs.sh "$lcd/map_seg14" || fail "the script failed"
	same "$(ram_of ahijmnyY "7;?'\"")" "$before"
	put message :
	shows digits=dg1,-,-,-,-,-,-,-
}

# The clock's eight pins make an update of one transfer.
alignment()
{
	use clock
	reads align left
	put message 7
	sends 1 put align right
	reads align right
	glass . '   7'
	renders . 42 '  42' '4 ' '  4 ' 9:05 ' 9:05' 12345 ---- -5 '  -5'
	put align left
	glass . '-5  '
}

dashes()
{
	use clock
	reads overflow auto
	put scroll_step_ms 1
	put overflow dashes
	reads overflow dashes
	put message 123:45
	glass . ----
	reads message 123:45
	still sleep 0.2
	put message 12:34
	glass . 12:34
	put overflow auto
}

dashes_follow_the_attribute()
{
	use clock
	update=1
	put scroll_step_ms 20
	put message 12345
	await_updates 3 put overflow scroll
	put overflow auto
	glass . ----
	still sleep 0.2
	await_updates 3 put message HELLO
	put message ''
}

dashes_leave_a_five_dark()
{
	use five
	put overflow dashes
	lights five 9.17 7,15
}

style_keeps_a_picture()
{
	use clock
	put segments 1,9
	still put align right
	still put overflow dashes
	shows lit=1,9
	put align left
	put overflow auto
}

bad_styles()
{
	use clock
	put message 7
	for bad in '' centre rightish 1 dashes; do
		still refuses EINVAL align "$bad"
	done
	for bad in '' dash 0 right; do
		still refuses EINVAL overflow "$bad"
	done
	reads align left
	reads overflow auto
}

begin
tap_check "1:11 meets the clock's colon" lights clock 1:11 10-11,16,18-19,26-27
tap_check "a space is a dark colon, and the time stands still" dark_colon
tap_check "a small five is lit for 5, and dark for 0 and a space" lights five \
	9.15 1-4,6-8,10-11,17 9.10 1-4,6-8,10-11 '9.1 ' 1-4,6-8,10-11
tap_check "7 and G avoid tied strokes" lights tied 7 1-3 6 1,3-7 G 1,3-6
tap_check "only the number moves to the radio's point" station
tap_check "the glyph script works, and is not needed" glyph_script
tap_check "align moves the message at once, and those that follow" alignment
tap_check "overflow=dashes shows no cut number" dashes
tap_check "overflow stops and starts the scrolling" dashes_follow_the_attribute
tap_check "dashes do not light a small five" dashes_leave_a_five_dark
tap_check "neither attribute draws over a picture" style_keeps_a_picture
tap_check "both refuse other values" bad_styles
tap_end
