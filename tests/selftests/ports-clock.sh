#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LC75843's P1 as a clock.
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# puts_out LABEL OUTPUT HZ [NAME]
puts_out()
{
	use "$1"
	shows "p1=$2"
	reads "$debugfs/clk/${4:-$1-p1}/clk_rate" "$3"
}

# 150 kHz divided by 1536 is the setting nearest to 100 Hz.
consumer()
{
	use follower
	reads "$debugfs/clk/half-p1/clk_enable_count" 1
	reads frame_frequency 97.66
	shows oc=1 exf=0 fc=11
}

p1_is_taken()
{
	gpio_is_busy 1
	pwm_is_busy 1
}

other_ports()
{
	set_pwm 2 4266667 1066666
	set_pwm 3 4266667 2133333
	set_pwm 4 4266667 3200000
	put segments all
	ports_show clock/2 16 32 48
}

# while_on ATTRIBUTE OUTPUT
while_on()
{
	put "$1" 1
	shows "p1=$2"
	put "$1" 0
	shows p1=clock/2
}

# The consumer goes first, so its glass is not left without a clock.
unbound()
{
	unbind
	shows p1=low
	[ ! -e "$debugfs/clk/half-p1" ] || fail "the clock is still registered"
	[ ! -e "$class/follower" ] || fail "the consumer is still bound"
	bind
	puts_out half clock/2 150000
}

begin
tap_check "divided by 2" puts_out half clock/2 150000
tap_check "divided by 8, with the board's frequency and name" puts_out eighth clock/8 40000 beeper
tap_check "a consumer gets the clock and its rate" consumer
use half
tap_check "P1 is EBUSY as GPIO and as PWM" p1_is_taken
tap_check "the other ports have all three channels" other_ports
tap_check "it runs while the glass is blank" while_on blank clock/2
tap_check "it is low in power save" while_on power_save low
tap_check "it is low under INH" while_on inhibit low
tap_check "it goes with the display, and comes back" unbound
tap_end
