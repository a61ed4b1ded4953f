#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Messages on 7- and 14-segment digits, still and scrolling.
#
# board: lc75847

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

one=bc two=abdeg three=abcdg four=bcfg

seven_segments()
{
	reads digits-clock/num_chars 4
	put digits-clock/message 12:34
	shows "digits_clock=$one,$two:,$three,$four"
	reads digits-clock/message 12:34
	put digits-clock/message 4
	shows "digits_clock=$four,-,-,-"
}

fourteen_segments()
{
	reads num_chars 8
	put message HELL.
	shows digits=bcefg1g2,adefg1,def,def.,-,-,-,- "digits_clock=$four,-,-,-"
	put message ''
	shows digits=-,-,-,-,-,-,-,-
}

# Each update since the recording began, as the D bits of its second transfer,
# which holds the clock.
frames()
{
	decode --list 2>/dev/null | sed -n 's/.* block=2 \(.* \)\{0,1\}d=\([^ ]*\).*/\2/p'
}

has_frames()
{
	[ "$(frames | wc -l)" -ge "$1" ]
}

scrolls_in_order()
{
	put segments ''
	restart_recording
	for window in 1234 2345 3456 4561 5612 6123 1234 2345; do
		put digits-clock/message $window
	done
	wanted_frames=$(frames)
	same "$(echo "$wanted_frames" | sort -u | wc -l)" 6 "distinct pictures"

	put digits-clock/scroll_step_ms 30
	reads digits-clock/scroll_step_ms 30
	restart_recording
	put digits-clock/message 123456
	eventually has_frames 8
	reads digits-clock/message 123456
	same "$(frames | head -n 8)" "$wanted_frames"
}

# No load on the machine can make a step early.
keeps_its_step()
{
	put digits-clock/message ''
	put digits-clock/scroll_step_ms 300
	restart_recording
	read -r before _ </proc/uptime
	put digits-clock/message 123456
	eventually has_frames 4
	read -r after _ </proc/uptime
	took=$(echo "$before $after" | awk '{ printf "%d", ($2 - $1) * 1000 }')
	[ "$took" -ge 880 ] || fail "three steps took $took ms"
}

# stops ATTRIBUTE VALUE
stops()
{
	put digits-clock/scroll_step_ms 20
	put digits-clock/message 123456
	restart_recording
	eventually has_frames 2
	put "$1" "$2"
	still sleep 0.3
}

begin
use glass
start_model
tap_check "7-segment text" seven_segments
tap_check "14-segment text" fourteen_segments
tap_check "long text scrolls a digit at a time, and wraps" scrolls_in_order
tap_check "no step comes early" keeps_its_step
tap_check "a step of 0 stops it" stops digits-clock/scroll_step_ms 0
tap_check "short text stops it" stops digits-clock/message 12
tap_check "a new picture stops it" stops segments 1
tap_check "and empties the message" reads digits-clock/message ''
tap_end
