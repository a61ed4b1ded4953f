#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# When the pins of an LC75847 move: in order at start-up, once for a change, and
# otherwise never.
#
# board: lc75847

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# The transfers' blocks, SC where they carry it, and the moves of INH.
history()
{
	decode --cold --list 2>/dev/null | awk '
	$2 == "inh" { printf "%s%s", gap, $3 }
	match($0, / block=[0-9]+/) { printf "%s%s", gap, substr($0, RSTART + 7, RLENGTH - 7) }
	/ sc=1/ { printf "-dark" }
	$2 == "inh" || / block=/ { gap = " " }'
}

loads_behind_inh()
{
	use glass
	same "$(history | sed 's/^asserted //')" "1 2 3 4 released"
	shows undefined= ram= inh=0 sc=0 bu=0
}

loads_dark()
{
	use bare
	same "$(history)" "1-dark 2 3 4 1 2 3 4"
	shows undefined= ram= sc=0
}

# changes TRANSFERS ATTRIBUTE VALUE
changes()
{
	sends "$1" put "$2" "$3"
	still put "$2" "$3"
}

# The same picture, said in other ways.
same_picture()
{
	put segments 1-4
	still put ram 0F
	still put segments_set 2
	still put segments_clear 5
	still put frame_frequency "$(get frame_frequency)"
	put message AB
	still put message "AB "
}

# Prints how often the kernel ran a work item of the driver during COMMAND.
work_during()
{
	: >"$tracing/trace"
	put "$tracing/events/workqueue/workqueue_execute_start/enable" 1
	"$@"
	put "$tracing/events/workqueue/workqueue_execute_start/enable" 0
	grep -c seglcd "$tracing/trace"
}

scrolls_on()
{
	look
	eventually has_moved "$m_edges"
}

has_moved()
{
	! holds "edges=$1"
}

# The scroller's step is short, so that one left running would show.
come_to_rest()
{
	put scroll_step_ms 20
	put message "TEXT THAT SCROLLS"
	scrolls_on
	put message RESTS
}

idle_pins()
{
	come_to_rest
	calls=$(get "$rec/calls")
	still sleep 1
	reads "$rec/calls" "$calls"
}

idle_cpu()
{
	tracing=/sys/kernel/tracing
	[ -e "$tracing/trace" ] || mount -t tracefs tracefs "$tracing" || skip "needs tracefs"
	[ "$(work_during come_to_rest)" -gt 0 ] || fail "the scroller's work was not traced"
	same "$(work_during sleep 1)" 0 "work items"
}

rebinds()
{
	put segments 1-8
	unbind
	shows lit= inh=1
	bind
	put segments 9
	shows lit=9
}

resumes()
{
	put segments 5,400
	look
	before=$m_transfers
	suspend_resume
	shows lit=5,400
	[ "$m_transfers" -gt "$before" ] || fail "nothing was sent"
}

begin
tap_check "start-up: everything is loaded before INH is released" loads_behind_inh
tap_check "start-up without INH: the first load is dark" loads_dark

use glass
for change in segments=1,420 segments_set=7 segments_clear=420 ram=ff bias=1/2 contrast=80 \
	frame_frequency=200 blank=1 blank=0 power_save=1 power_save=0 message=HELLO; do
	tap_check "$change sends one update, and none if repeated" \
		changes 4 "${change%=*}" "${change#*=}"
done
tap_check "inhibit sends no update" changes 0 inhibit 1
tap_check "nor does its end" changes 0 inhibit 0
tap_check "another way to say the same moves no pin" same_picture
tap_check "an idle display makes no GPIO call" idle_pins
tap_check "an idle display runs no work" idle_cpu
tap_check "unbind darkens, and bind starts afresh" rebinds
tap_check "the picture returns after suspend" resumes

use bare
tap_check "at 1/3 duty an update has three transfers" changes 3 duty 1/3
use third
tap_check "a duty that reaches unloaded bits is sent dark first" changes 8 duty 1/4
tap_end
