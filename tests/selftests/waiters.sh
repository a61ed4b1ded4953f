#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Whoever waits for a busy display can be killed, stopped and frozen. An update
# takes seconds here, which are cheap and exact with --icount.
#
# guest: --icount
# suite: all
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

node=/dev/seglcd/slow icon=/sys/class/leds/slow:icon
waiters='' busy=slow crowd_size=70

# occupy: start an update of the display $busy, in the process $holder.
occupy()
{
	case $(get "$class/$busy/segments") in
	*94) verb=segments_clear ;;
	*) verb=segments_set ;;
	esac
	write-once "$class/$busy/$verb" 94 >/dev/null &
	holder=$!
	sleep 0.1
}

# waiter COMMAND...: start it, and add it to $waiters.
waiter()
{
	"$@" >>"$scratch/printed" 2>&1 &
	waiters="$waiters $!"
	echo "$*" >"$scratch/waiter.$!"
}

# state_of PID: set $run_state to its letter, or to Z once it has ended.
state_of()
{
	run_state=Z
	read -r _ _ run_state _ 2>/dev/null <"/proc/$1/stat" || :
}

# all_are STATES WHAT: every waiter is in one of these, while the update goes on.
all_are()
{
	sleep 0.2
	stuck=
	for pid in $waiters; do
		state_of "$pid"
		case $1 in
		*"$run_state"*) ;;
		*) stuck="$stuck; $(cat "$scratch/waiter.$pid")" ;;
		esac
	done
	state_of "$holder"
	if [ -n "$stuck" ] || [ "$run_state" = Z ]; then
		# shellcheck disable=SC2086 # a list
		kill -KILL $waiters 2>/dev/null
		wait
		fail "not $2${stuck:-; the update was over too soon}"
	fi
}

# The entries. Each function calls occupy, and starts its waiters.

# Everything can be read while the update goes on, but for debugfs's account of the bus.
readers_do_not_wait()
{
	occupy
	for file in "$lcd"/* "$icon/brightness" "$gpio/value"; do
		case $file in
		*/segments_set | */segments_clear) ;;
		*) [ ! -f "$file" ] || waiter cat "$file" ;;
		esac
	done
	waiter write-once "$icon/brightness" 0
	all_are Z ended
	wait
}

picture_writers()
{
	occupy
	for pair in segments=70 segments_set=71 segments_clear=72 ram=0000ff; do
		waiter write-once "$lcd/${pair%=*}" "${pair#*=}"
	done
}

setting_writers()
{
	occupy
	for pair in blank=1 power_save=1 inhibit=1 frame_frequency=200 duty=1/4 refresh_ms=900000 \
		partial_updates=1 blink_ms=900 hold=1; do
		[ ! -e "$lcd/${pair%=*}" ] || waiter write-once "$lcd/${pair%=*}" "${pair#*=}"
	done
}

text_writers()
{
	for map in map_seg7 map_seg14; do
		{ printf x && tail -c +2 "$lcd/$map"; } >"$scratch/$map"
	done
	occupy
	for pair in message=7 scroll_step_ms=0 align=right overflow=dashes blink=1; do
		[ ! -e "$lcd/${pair%=*}" ] || waiter write-once "$lcd/${pair%=*}" "${pair#*=}"
	done
	for map in map_seg7 map_seg14; do
		waiter dd "if=$scratch/$map" "of=$lcd/$map" status=none
	done
}

node_opener()
{
	occupy
	waiter write-once "$node" 4
}

# This one has the node open before the update begins, and has to close it.
node_writer()
{
	waiter sh -c "exec >$node; sleep 0.15; printf '\\f5'"
	occupy
	sleep 0.1
}

raw_writer()
{
	payload=$(sed -n 's/^1: //p' "$debugfs/seglcd/$label/transfers")
	occupy
	waiter write-once "$debugfs/seglcd/$label/raw" "$payload"
}

gpio_writer()
{
	level=$((!$(get "$gpio/value")))
	occupy
	waiter write-once "$gpio/value" "$level"
}

pwm_writer()
{
	put "$pwm/duty_cycle" 533334
	occupy
	waiter write-once "$pwm/duty_cycle" 1066667
}

crowd()
{
	occupy
	for d in $(seq 21 "$((20 + crowd_size))"); do
		waiter write-once "$lcd/segments_set" "$d"
	done
}

# It has its own display, but the lines are in use.
bus_sharer()
{
	busy=neighbour
	[ "$label" != spi ] || busy=spi-neighbour
	occupy
	waiter write-once "$lcd/segments_set" 92
}

# A case that failed must not take the next ones with it.
tidy()
{
	for attribute in blank power_save inhibit partial_updates; do
		put "$attribute" 0
	done
	: >"$scratch/printed"
}

settings()
{
	(cd "$lcd" && cat blank power_save inhibit frame_frequency refresh_ms message map_seg*) |
		md5sum
}

kill_waiters()
{
	"$1"
	sleep 0.2
	# shellcheck disable=SC2086 # a list
	kill -KILL $waiters 2>/dev/null
	all_are Z killed
	wait
}

# killed ENTRY [TRANSFERS]: only the update that was under way is sent.
killed()
{
	tidy
	before=$(settings)
	sends "${2:-2}" kill_waiters "$1"
	same "$(settings)" "$before" "the settings"
}

# A consumer may drop an error, so its change is made even if its process is killed.
port_outlasts_kill()
{
	tidy
	gpio_writer
	sleep 0.2
	# shellcheck disable=SC2086 # a list
	kill -KILL $waiters
	wait
	if [ "$level" = 1 ]; then shows p1=high; else shows p1=low; fi
}

all_succeeded()
{
	for pid in $waiters; do
		wait "$pid" || fail "$(cat "$scratch/waiter.$pid") failed: $(cat "$scratch/printed")"
	done
	wait
	! grep -vx OK "$scratch/printed" || fail "a write failed"
}

# A signal that does not kill interrupts the wait too, and the write goes on later.
stopped()
{
	tidy
	occupy
	waiter write-once "$lcd/message" 1
	waiter write-once "$lcd/segments_set" 93
	all_are SD waiting
	# shellcheck disable=SC2086 # a list
	kill -STOP $waiters
	all_are T stopped
	# shellcheck disable=SC2086
	kill -CONT $waiters
	all_succeeded
	shows digits=bc,-
	# shellcheck disable=SC2154 # look sets it
	reads segments "$m_lit"
}

# frozen ENTRY [KEY=VALUE...]: the freezer waits for the update under way, and for that
# of a port, but for no other.
frozen()
{
	[ -e /sys/power/pm_test ] || skip "needs CONFIG_PM_DEBUG"
	tidy
	log_mark
	put /sys/module/suspend/parameters/pm_test_delay 0
	put /sys/power/pm_test freezer
	"$1"
	sleep 0.2
	write-once /sys/power/state freeze >"$scratch/froze"
	put /sys/power/pm_test none
	all_succeeded
	reads "$scratch/froze" OK
	elapsed=$(log_since |
		sed -n 's/.*(elapsed \([0-9]*\)\.\([0-9]*\) .*/\1\2/p' | head -n 1)
	[ "$1" != pwm_writer ] || update_ms=$((2 * update_ms))
	within 100 "$elapsed" "$update_ms" "the time to freeze user space, in ms,"
	shift
	[ $# -eq 0 ] || will_show "$@"
}

# These updates take longer than the 20 s after which the freezer gives up.
crowd_frozen()
{
	put segments ''
	crowd_size=20
	frozen crowd lit=21-40,94
}

# The driver may finish one update, and then sends two to darken the glass.
unbind_while_scrolling()
{
	for field in "$lcd"/scroll_step_ms "$lcd"/digits-*/scroll_step_ms; do
		put "$field" 0
		put "${field%/*}/message" '0123456789 '
	done
	for field in "$lcd"/scroll_step_ms "$lcd"/digits-*/scroll_step_ms; do
		put "$field" 1
	done
	sleep 10
	before=$(sed -n 's/^7 .* //p' "$rec/lines")
	unbind
	within 2 $((($(sed -n 's/^7 .* //p' "$rec/lines") - before) / 4)) 4 "the number of updates"
	shows lit=
}

begin
on spi start_model
use slow
start_model
set_gpio 1 0
set_pwm 2 4266667 533334
started=$(uptime_ms)
put segments 70
update_ms=$(($(uptime_ms) - started))
tap_check "readers and icons do not wait" readers_do_not_wait
for entry in picture_writers setting_writers text_writers node_opener node_writer raw_writer crowd; do
	tap_check "killed: $entry" killed $entry
done
tap_check "killed: bus_sharer" killed bus_sharer 0
tap_check "killed: bus_sharer on SPI" on spi sends 0 kill_waiters bus_sharer
tap_check "killed: gpio_writer, whose level is sent" port_outlasts_kill
tap_check "stopped and continued, writers finish" stopped
tap_check "frozen: pwm_writer" frozen pwm_writer p2=pwm:16/64@234.37
tap_check "frozen: node_writer" frozen node_writer digits=acdfg,-
tap_check "frozen: raw_writer" frozen raw_writer
tap_check "frozen: picture_writers" frozen picture_writers
tap_check "frozen: text_writers" frozen text_writers
tap_check "frozen: crowd" crowd_frozen
tap_check "frozen: setting_writers" frozen setting_writers sc=1 bu=1 inh=1
tap_check "an unbind under eight scrolling fields takes a few updates" \
	on scrollers unbind_while_scrolling
tap_end
