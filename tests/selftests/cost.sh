#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What an update costs, in counts. Its speed is the benchmark's matter.
# board: lc75847
# guest: --icount
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# shellcheck source=tests/selftests/lib-trace.sh
. "$here/lib-trace.sh"

need_trace()
{
	can_trace || skip "needs the kernel's trace events"
}

one_transfer()
{
	put partial_updates 1
	put segments ''
	sends 1 put segments_set 176
	sends 1 light_icon
	put partial_updates 0
}

light_icon()
{
	put /sys/class/leds/glass::tp/brightness 1
	will_show icons=tp
}

# calls_a_bit RAM: an update is 544 bits. CL and DI are lines 0 and 1.
calls_a_bit()
{
	put ram 01
	get "$rec/lines" >"$scratch/before"
	sends 4 put ram "$1"
	paste -d ' ' "$scratch/before" "$rec/lines" | awk '
	$1 < 2 { calls[$1] = $7 - $3; edges[$1] = $8 - $4; print "line", $1, calls[$1], edges[$1] }
	END { exit !(calls[0] >= 2 * 544 - 1 && calls[0] <= 2 * 544 && calls[1] == edges[1]) }'
}

settings()
{
	put ram ff
	put segments 1-20
	put segments_set 200
	put segments_clear 200
	put contrast 80
	put contrast 100
	for attribute in blank power_save inhibit; do
		put "$attribute" 1
		put "$attribute" 0
	done
}

no_allocations()
{
	need_trace
	same "$(count_memory settings)" '0 0 0' "allocations, own bytes, all bytes"
	unbind
	counts=$(count_memory bind)
	[ "${counts%% *}" -gt 0 ] || fail "even the probe's allocations went unseen"
}

# Starts everything that works in the background, and waits to see it work.
get_busy()
{
	put segments ''
	put scroll_step_ms 50
	put message 'LONG ENOUGH TO SCROLL'
	put refresh_ms 50
	await_updates 5 put /sys/class/leds/glass::fm/brightness 1
}

calm_down()
{
	put message IDLE
	put refresh_ms 0
	put /sys/class/leds/glass::fm/brightness 0
	will_show icons=
}

no_calls()
{
	get_busy
	calm_down
	calls=$(get "$rec/calls")
	still sleep 1
	reads "$rec/calls" "$calls"
}

# Work that was already due gets one second. Idle time costs nothing with --icount.
no_wakeups()
{
	need_trace
	counts=$(count_wakeups get_busy)
	[ "${counts% *}" -gt 0 ] || fail "even the scroller went unseen"
	calm_down
	sleep 1
	same "$(count_wakeups sleep 100)" '0 0' "wake-ups and GPIO calls in 100 s"
}

never_atomic()
{
	get_busy
	settings
	calm_down
	reads "$rec/atomic_calls" 0
	uname -v | grep -q PREEMPT || skip "interrupts were on, but this kernel cannot count preemption"
}

begin
use glass
update=4
tap_check "one icon is one transfer with partial_updates" one_transfer
tap_check "a bit is two GPIO calls, and one more if DI changes: dark" calls_a_bit 00
tap_check "a bit is two GPIO calls, and one more if DI changes: striped" \
	calls_a_bit "$(repeat 52 55)"
tap_check "RAM and control updates allocate nothing" no_allocations
tap_check "an idle display makes no GPIO call" no_calls
tap_check "an idle display causes no wake-up" no_wakeups
tap_check "no line is set with interrupts or preemption disabled" never_atomic
tap_end
