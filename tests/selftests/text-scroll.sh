#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Long text scrolls.
# board: text
# guest: --icount

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# stands_still FIELD MESSAGE TEXT
stands_still()
{
	field "$1"
	put "$dir"/scroll_step_ms 1
	put "$dir"/message "$2"
	still sleep 0.2
	glass "$1" "$3"
}

held_still()
{
	renders . 0123456789 012345
	still sleep 0.2
}

# The steps keep to a fixed beat, but their updates do not all take equally long.
never_faster()
{
	put scroll_step_ms 100
	restart_recording
	await_updates 5 put message 9876543210
	put scroll_step_ms 0
	recorded_frames . | awk 'NR > 1 && $1 - last < 95e6 { print "a step took", $1 - last, "ns"; bad = 1 }
		{ last = $1 }
		END { exit bad || NR < 5 }'
}

# start_scrolling: return once the text has moved.
start_scrolling()
{
	put scroll_step_ms 20
	put message ''
	await_updates 3 put message 0123456789
}

new_step_at_once()
{
	put scroll_step_ms 4294967295
	put message 7654321
	still sleep 0.2
	await_updates 1 put scroll_step_ms 20
}

new_message_from_start()
{
	start_scrolling
	put scroll_step_ms 1000000
	put message 1234567890
	glass . 123456
}

# stopped_by PATH FORMAT
stopped_by()
{
	start_scrolling
	send "$@"
	still sleep 0.2
}

others_stay()
{
	put digits-clock/message 12:34
	put segments_set 56,160
	start_scrolling
	put scroll_step_ms 0
	glass clock 12:34
	shows icons=alarm,st
	reads message 0123456789
}

begin
use rows
update=2
tap_check "one character a step, round and round, with a gap" scrolls . 0123456 \
	012345 123456 '23456 ' '3456  ' '456   ' '56   0' '6   01' '   012' '  0123' ' 01234' 012345
tap_check "a colon joins afresh at each step, and a last space is the gap" scrolls clock '12:345 ' \
	12:34 '2 :34' '[dg]345' '345 ' '45 1' '5 12' ' 12[dg]' 12:34
tap_check "text that fits exactly stands still" stands_still . 123456 123456
put overflow scroll
tap_check "a step of 0 holds the start of the text" held_still
tap_check "steps are never shorter than scroll_step_ms" never_faster
tap_check "a new step does not wait for the old one" new_step_at_once
tap_check "a new message starts at its beginning" new_message_from_start
tap_check "a step of 0 stops it" stopped_by scroll_step_ms 0
tap_check "a short message stops it" stopped_by message 1
tap_check "a write to segments stops it" stopped_by segments 1
tap_check "a write to the device node stops it" stopped_by /dev/seglcd/rows '\f1'
tap_check "other fields and icons stay, and the message reads as written" others_stay
tap_end
