#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The driver does no more than the picture needs. These are counts, in a guest whose
# time is its instructions, so the host's speed plays no part.
#
# guest: --icount

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"
# shellcheck source=tests/selftests/lib-trace.sh
. "$here/lib-trace.sh"
# shellcheck source=tests/selftests/lib-work.sh
. "$here/lib-work.sh"

# between LOW HIGH WHAT COMMAND...: it prints a number in that range.
between()
{
	low=$1 high=$2 what=$3
	shift 3
	count=$("$@") || fail "$* failed"
	if [ "$count" -lt "$low" ] || [ "$count" -gt "$high" ]; then
		fail "there were $count $what, not $low to $high"
	fi
}

# Each of the eight bursts of clocks may need one call more, to set its first bit.
# Each of the four transfers may need another, to lower DI as it gives up the lines.
two_calls_a_bit()
{
	use expander
	between $((2 * 544)) $((2 * 544 + 12)) "calls" expander_calls "$1"
	shows "ram=$2"
}

six_fields()
{
	use six
	scroll_six 100 || fail "the fields do not scroll"
	sleep 0.2
	look
	restart_recording
	between 9 11 "updates in ten steps" updates_during six sleep 1
	rest six
	for name in a f; do
		same "$(recorded_frames "$name" | head -n 9 | cut -d ' ' -f 2- | uniq | wc -l)" 9 \
			"different pictures of field $name in nine updates"
	done
}

# The message comes at various moments of the other fields' step. It may wait a second
# step to fall in with them, and the timer may be a frame late.
stands_a_step()
{
	use six
	for delay in 0.01 0.05 0.09; do
		put digits-a/scroll_step_ms 100
		put digits-b/scroll_step_ms 100
		put digits-a/message '0123456789 '
		sleep "$delay"
		look
		restart_recording
		put digits-b/message '23456789 '
		sleep 0.25
		rest six
		between 99 210 "ms for the first picture" first_picture_ms
	done
}

first_picture_ms()
{
	recorded_frames b | awk '$2 == 2 && !from { from = $1 }
	$2 == 3 { print int(($1 - from) / 1e6); found = 1; exit } END { exit !found }'
}

# hidden ATTRIBUTE
hidden()
{
	use six
	put digits-a/message '0123456789 '
	put digits-b/message 8
	put digits-b/blink all
	put blink_ms 70
	between 0 0 "updates while it was hidden" hidden_updates "$1"
	between 2 10 "updates afterwards" updates_during six sleep 0.3
	rest six
}

# A gap of more than 100 us between two edges is a rest.
busy_percent()
{
	awk '/^#/ && ++stamps > 2 { now = substr($0, 2)
		if (stamps == 3) first = now; else if (now - last < 100000) busy += now - last
		last = now
	} END { print int(100 * busy / (last - first)) }' "$scratch/hurried"
}

half_of_the_bus()
{
	use slow
	hurry || fail "the display cannot be hurried"
	restart_recording
	sleep 0.2
	cat "$rec/vcd" >"$scratch/hurried"
	rest slow
	# The recording may begin and end with an update, which adds half a rest in 16.
	between 10 52 "percent of the bus's time in use" busy_percent
}

# At 1 ms, steps that change no segment would otherwise keep the timer running without a rest.
idle_steps()
{
	can_trace || skip "needs the kernel's trace events"
	use six
	put digits-a/scroll_step_ms 1
	put digits-a/message '     '
	counts=$(count_wakeups sleep 0.5)
	rest six
	same "${counts#* }" 0 "GPIO calls"
	# The timer and its work are a wake-up each.
	between 1 110 "wake-ups in half a second" echo "${counts% *}"
}

# Once a key has been released, all is as quiet as before the first.
idle_keys()
{
	listen panel
	tap_keys 11
	reports +115 -115
	before=$(cat "$rec/edges" "$rec/calls" "$rec/gets" "$rec/interrupts")
	sleep 10
	same "$(cat "$rec/edges" "$rec/calls" "$rec/gets" "$rec/interrupts")" "$before" \
		"edges, calls, reads of DO and interrupts"
}

no_wakeups()
{
	can_trace || skip "needs the kernel's trace events"
	listen panel
	counts=$(count_wakeups press -d panel 11)
	[ "${counts% *}" -gt 0 ] || fail "even the work for a key went unseen"
	same "$(count_wakeups sleep 10)" '0 0' "wake-ups and GPIO calls"
}

begin
update=4
tap_check "an expander takes two calls a bit: dark" two_calls_a_bit 00 ''
tap_check "an expander takes two calls a bit: striped" \
	two_calls_a_bit "$(repeat 52 55)" "$(seq -s , 1 2 415)"
tap_check "six fields that scroll are one update a step" six_fields
tap_check "a new message stands for a whole step" stands_a_step
for attribute in blank inhibit power_save; do
	tap_check "$attribute stops the updates of scrolling and blinking" hidden $attribute
done
tap_check "background work takes at most half of a slow bus" half_of_the_bus
tap_check "scrolling that changes no segment runs once in a frame" idle_steps
tap_check "idle keys move no line and raise no interrupt" idle_keys
tap_check "idle keys cause no wake-up" no_wakeups
tap_end
