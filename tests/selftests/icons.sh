#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Icons as LEDs. Counted time makes a burst equally dense on any host.
#
# guest: --icount
# kernels: 6.12 debug 6.1 latest

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

leds=/sys/class/leds
alarm=$leds/radio::alarm

# default-on may be a module that is loaded after the display.
starts_as_described()
{
	will_show lit=9,420
	reads "$leds/radio:RDS/brightness" 1
	reads "$leds/radio::d10/brightness" 0
	reads "$leds/radio::loud/brightness" 0
	decode --list | grep -m 1 ' write ' | grep ' d=9 ' || fail "the first transfer lacks D9"
	put "$leds/radio::power/trigger" none
	will_show lit=9
}

# cleared COMMAND...
cleared()
{
	put segments ''
	"$@"
}

# icon NAME D PAIR
icon()
{
	reads "$leds/$1/max_brightness" 1
	put "$leds/$1/brightness" 255
	will_show "lit=$2" "pins=$3"
	reads segments "$2"
	put "$leds/$1/brightness" 0
	will_show lit=
}

brightness_reads_the_ram()
{
	put segments 8
	reads "$alarm/brightness" 1
	put ram 7f
	reads "$alarm/brightness" 0
	put "$alarm/brightness" 1
	will_show lit=1-8
}

text_and_icons_are_apart()
{
	put "$alarm/brightness" 1
	put message 1
	shows lit=2-3,8
	put "$alarm/brightness" 0
	will_show lit=2-3
	reads message 1
}

last_writer_wins()
{
	put "$alarm/brightness" 1
	put segments 1
	shows lit=1
	still sleep 0.2
	reads segments 1
}

same_again()
{
	put "$alarm/brightness" 0
	sleep 0.2
}

# A timer trigger fires in softirq context.
blinks()
{
	put "$alarm/trigger" "$1"
	for _ in 1 2; do
		will_show lit=8
		will_show lit=
	done
	put "$alarm/trigger" none
	will_show lit=
	reads "$rec/atomic_calls" 0
}

# This one fires from the idle loop, with interrupts off.
cpu_trigger()
{
	put "$alarm/trigger" cpu0
	will_show lit=8
	put "$alarm/trigger" none
	will_show lit=
	reads "$rec/atomic_calls" 0
}

burst()
{
	look
	before=$m_transfers
	for _ in $(seq 500); do
		echo 0
		echo 1
	done >"$alarm/brightness"
	will_show lit=8
	updates=$(((m_transfers - before) / 4))
	[ "$updates" -le 100 ] || fail "1000 changes took $updates updates"
}

in_power_save()
{
	put power_save 1
	put "$alarm/brightness" 1
	will_show ram=8 lit=
	put power_save 0
	shows lit=8
}

across_suspend()
{
	put "$alarm/brightness" 1
	suspend_resume
	will_show lit=8
}

begin
use radio
tap_check "default-state and the default trigger" starts_as_described
tap_check "named by function" cleared icon radio::alarm 8 2.4
tap_check "named by label" cleared icon radio:RDS 9 3.1
tap_check "named by D number" cleared icon radio::d10 10 3.2
tap_check "named by colour, function and number" cleared icon radio:red:status-2 176 44.4
tap_check "brightness reads the RAM" cleared brightness_reads_the_ram
tap_check "text and icons leave each other alone" cleared text_and_icons_are_apart
tap_check "a later write to the RAM wins" cleared last_writer_wins
tap_check "no change moves no pin" cleared still same_again
tap_check "the timer trigger" cleared blinks timer
tap_check "the cpu trigger" cleared cpu_trigger
tap_check "a burst is coalesced" cleared burst
tap_check "a change in power save shows on waking" cleared in_power_save
tap_check "an icon survives suspend" cleared across_suspend
tap_end
