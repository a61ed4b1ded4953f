#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# A failure at each SPI message of an update, and a bus that stays dead.
#
# board: faults
# guest: --icount
# checks: leaks
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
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

# pwm-backlight would drop an error, and then read a level that the port does not have.
pwm()
{
	set_pwm 2 4266667 1066667
	for n in 1 2 3 4; do
		spi_host fail_message "$n"
		put "$pwm/duty_cycle" $((n * 533334))
		will_show p2=pwm:$((n * 8))/64@234.37
	done
	keeps p2=low put "$pwm/enable" 0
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
	put message '1234 '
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

# Each enable that was left behind would keep the clock on after a clean unbind.
clock_is_enabled_once()
{
	for _ in 1 2; do
		bind
		put segments 3
		spi_host fail_message -1
		unbind
		spi_host fail_message 0
		shows lit=3 clock=on
	done
	bind
	unbind
	shows lit= clock=off
}

# A write that succeeds on a dead bus must reach the chip once that works.
hidden_write()
{
	set_gpio 1 0
	put inhibit 1
	keeps ram=21 put segments 21
	put inhibit 0
	shows lit=21
}

# backed_off [put]: the bus is dead, and the next resend is more than a second away.
# Under INH the write that finds it dead is accepted.
backed_off()
{
	spi_host fail_message -1
	${1:-refuses EIO} contrast 70
	sleep 2.7
}

inhibit_on_dead_bus()
{
	put segments 20
	backed_off
	put inhibit 1
	reads inhibit 1
	shows inh=1 lit=
	refuses EIO inhibit 0
	reads inhibit 1
	spi_host fail_message 0
	eventually is_resent
	shows inh=1 lit=
	put inhibit 0
	shows inh=0 lit=20
}

# A failed write leaves a resend due, which the next write has to send.
inhibit_around_resend()
{
	look
	restart_recording
	backed_off
	spi_host fail_message 0
	tells 'inh-asserted 1 2 3 4' put inhibit 1
	backed_off put
	spi_host fail_message 0
	tells '1 2 3 4 inh-released' put inhibit 0
}

# Each level must be latched when its write returns, or the pulse is lost.
pulse_after_recovery()
{
	set_gpio 2 0
	backed_off
	spi_host fail_message 0
	put "$gpio/value" 1
	shows p2=high
	put "$gpio/value" 0
	shows p2=low
}

# Claiming an output could always fail; setting its value can since Linux 6.17.
gpio_reports()
{
	set_gpio 2 0
	spi_host fail_message -1
	reported=$(raise_gpio 1 2>&1)
	set_reported=$(write-once "$gpio/value" 1)
	spi_host fail_message 0
	same "${reported##*: }" 'Input/output error' "claiming P1"
	[ ! -e "$rec/fail_set" ] || same "$set_reported" EIO "setting P2"
	will_show p1=high p2=high
}

# The last update of a resume enables P2 again.
pwm_after_resume()
{
	set_pwm 2 2133334 1066667
	messages=$(get "$debugfs/spi-test-host/spi-$label/messages")
	suspend_resume
	spi_host fail_message $(($(get "$debugfs/spi-test-host/spi-$label/messages") - messages - 3))
	errors=$(counter errors)
	suspend_resume
	has_failed || fail "no message failed"
	reads "$pwm/enable" 1
	will_show p2=pwm:32/64@468.75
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
tap_check "a GPIO gives the error, and keeps what was asked" gpio_reports
tap_check "a GPIO's pulse is sent during the back-off" pulse_after_recovery
tap_check "a dead bus neither floods the log nor spins" dead_bus
tap_check "a bus that is dead at resume is tried again" resume
tap_check "a raw transfer that fails is followed by a resend" raw
tap_check "inhibit works on a dead bus, and is not lifted on one" inhibit_on_dead_bus
tap_check "what is written under INH on a dead bus arrives later" hidden_write
tap_check "INH is asserted before an update, and released after it" inhibit_around_resend
use dimmer
start_model --ignore length
tap_check "a PWM reaches the level that it reads, whichever message fails" pwm
tap_check "so does one whose update fails at a resume" pwm_after_resume
use driven
tap_check "glass that cannot be darkened keeps its clock through a suspend" clock_stays
tap_check "and through an unbind, after which the next bind takes it over" clock_is_enabled_once
tap_end
