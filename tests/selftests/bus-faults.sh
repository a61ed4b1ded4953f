#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# A failure at each SPI message of an update, and a bus that stays dead.
#
# board: faults
# guest: --icount
# checks: leaks

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-faults.sh
. "$here/lib-faults.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# What the chip holds and puts out, without the counts.
chip_state()
{
	echo "$state" | tr ' ' '\n' | grep -E '^(ram|lit|inh|sc|bu|dr|fc|ct|pf|p[1-4])='
}

# each_message TRANSFERS FILE INPUT: a transfer is two messages. Had CE stayed
# high, the resend's first transfer would be lost, and the count one short.
each_message()
{
	before=$(readings)
	look
	held=$(chip_state)
	for n in $(seq $(($1 * 2))); do
		healed=$((m_transfers + (n - 1) / 2 + $1))
		spi_host fail_after_bytes $((n % 4 ? 0 : 3))
		spi_host fail_message "$n"
		same "$(try_put "$2" <"$3")" EIO "the write that failed at message $n"
		# shellcheck disable=SC2086 # a list
		will_show transfers=$healed $held
	done
	same "$(readings)" "$before" "what can be read"
}

# each_message_of TRANSFERS FILE VALUE
each_message_of()
{
	printf '%s\n' "$3" >"$scratch/input"
	each_message "$1" "$2" "$scratch/input"
}

map()
{
	head -c 256 /dev/zero >"$scratch/input"
	each_message 4 map_seg14 "$scratch/input"
}

# The cursor must not have moved either.
node()
{
	each_message_of 4 /dev/seglcd/quad 77
	printf - >/dev/seglcd/quad
	shows digits=g1g2,bc
}

pwm()
{
	set_pwm 2 4266667 1066667
	each_message_of 2 "$pwm/duty_cycle" 3200000
	reads "$pwm/duty_cycle" 1066667
	shows p2=pwm:16/64@234.37
}

has_failed()
{
	[ "$(counter errors)" -gt "$errors" ]
}

# keeps STATE COMMAND...: what COMMAND asks of a dead bus arrives once it works.
keeps()
{
	wanted_state=$1 errors=$(counter errors)
	shift
	spi_host fail_message -1
	"$@"
	eventually has_failed
	spi_host fail_message 0
	will_show "$wanted_state"
}

# Scrolling, a blinking icon and the refresh all want the bus all the time.
dead_bus()
{
	put scroll_step_ms 10
	put message 1234
	put refresh_ms 10
	put /sys/class/leds/quad:icon/trigger timer
	put /sys/class/leds/quad:icon/delay_on 10
	put /sys/class/leds/quad:icon/delay_off 10
	sleep 6 # for the log's rate limit
	log_mark
	errors=$(counter errors)
	spi_host fail_message -1
	sleep 10
	tries=$(($(counter errors) - errors))
	lines_are_low 2
	refuses EIO blank 1
	same "$(log_since | grep -c 'update failed')" 1 "lines in the log"
	if [ "$tries" -lt 5 ] || [ "$tries" -gt 15 ]; then
		fail "$tries tries in 10 s"
	fi

	put /sys/class/leds/quad:icon/trigger none
	put scroll_step_ms 0
	put refresh_ms 0
	spi_host fail_message 0
	will_show "lit=$(get segments)" sc=0
}

# INH stays asserted until the chip has been loaded.
resume()
{
	put segments 20,400
	spi_host fail_message -1
	suspend_resume
	shows inh=1 lit=
	spi_host fail_message 0
	will_show inh=0 lit=20,400
}

# The model objects to lit segments without the clock.
clock_stays()
{
	put segments 3
	spi_host fail_message -1
	suspend_resume
	spi_host fail_message 0
	put segments 4
	shows lit=4
	unbind
	shows lit= clock=off
}

raw()
{
	look
	spi_host fail_message 2
	refuses EIO "$debugfs/seglcd/quad/raw" ff
	will_show lit=20,400 transfers=$((m_transfers + 4))
}

begin
use quad
start_model --ignore length,power-cut
put message 81
tap_check "segments: the error, no change, and the glass heals" each_message_of 4 segments 9,420
tap_check "message: the same" each_message_of 4 message 'A B C D'
tap_check "a setting: the same" each_message_of 4 contrast 80
tap_check "a glyph map: the same" map
tap_check "the device node: the same" node
tap_check "an icon keeps what was asked" keeps icons=icon put /sys/class/leds/quad:icon/brightness 1
tap_check "a GPIO keeps what was asked" keeps p2=high set_gpio 2 1
tap_check "a dead bus neither floods the log nor spins" dead_bus
tap_check "a bus that is dead at resume is tried again" resume
tap_check "a raw transfer that fails is followed by a resend" raw
use dimmer
start_model --ignore length
tap_check "a PWM: the error, no change, and the port heals" pwm
use driven
tap_check "glass that cannot be darkened keeps its clock" clock_stays
tap_end
