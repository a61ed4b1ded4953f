#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The rules of the LC75843's PWMs: rounding, the shared period, the three
# channels, power save, and what a new user is told.
# kernels: 6.12 debug 6.1 latest armmp

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# 234.37 Hz
period=4266667

# dim PORT SIXTY-FOURTHS
dim()
{
	set_pwm "$1" "$period" $((period * $2 / 64))
}

# rounds PERIOD DUTY OUTPUT
rounds()
{
	set_pwm 1 "$1" "$2"
	shows "p1=$3"
}

# refused ERRNO PORT PERIOD DUTY: enabling that fails, and no pin moves.
refused()
{
	ready_pwm "$2" "$3" "$4"
	still refuses "$1" "$pwm/enable" 1
	reads "$pwm/enable" 0
}

# reports PORT ENABLED PERIOD DUTY: the PWM core asks the driver at each claim.
reports()
{
	free_pwm "$1"
	put "$pwm_chip/export" $(($1 - 1))
	reads "$pwm/enable" "$2"
	reads "$pwm/period" "$3"
	reads "$pwm/duty_cycle" "$4"
	reads "$pwm/polarity" normal
}

disabled_is_low()
{
	dim 1 20
	dim 2 64
	put "$pwm/enable" 0
	ports_show 20 low low low
	find_pwm 1
	put "$pwm/enable" 0
	ports_show low low low low
}

inverted()
{
	dim 1 20
	still refuses EINVAL "$pwm/polarity" inversed
	reads "$pwm/polarity" normal
}

shared_period()
{
	dim 1 20
	set_pwm 2 5120000 2133333
	ports_show 20 32 low low
	reports 2 1 "$period" 2133333
	refused EBUSY 3 $((period - 1)) 1000000
	set_pwm 4 1000 1000
	ports_show 20 32 low high
}

period_is_free_again()
{
	dim 1 20
	dim 2 64
	find_pwm 1
	put "$pwm/period" 2133334
	pwm_hz=468.75 ports_show 40 high low low
	put "$pwm/duty_cycle" 0
	set_pwm 3 5120000 80000
	pwm_hz=195.31 ports_show low high 1 low
}

fourth_duty()
{
	dim 2 20
	dim 3 30
	dim 4 40
	log_mark
	refused EBUSY 1 "$period" $((period * 10 / 64))
	log_since | grep "$device: P1: " || fail "the refusal was not logged"
	dim 1 40
	ports_show 40 20 30 40
	still refuses EBUSY "$pwm/duty_cycle" $((period * 10 / 64))
	reads "$pwm/duty_cycle" $((period * 40 / 64))
	dim 3 64
	dim 1 10
	ports_show 10 20 high 40
}

log_is_limited()
{
	for port in 1 2 3; do dim "$port" "$port"; done
	ready_pwm 4 "$period" 1000000
	log_mark
	for _ in $(seq 200); do
		! echo 1 2>/dev/null >"$pwm/enable" || fail "a fourth duty was accepted"
	done
	[ "$(log_since | grep -c "$device: P4: ")" -lt 100 ]
}

power_save()
{
	dim 1 10
	dim 2 64
	dim 3 30
	put power_save 1
	ports_show low high low low
	shows ps1=0 ps3=0
	dim 4 40
	refused EBUSY 2 "$period" $((period * 20 / 64))
	ports_show low low low low
	put power_save 0
	ports_show 10 low 30 40
}

# With CONFIG_PWM_DEBUG, the PWM core applies again whatever it reads back.
enabled_while()
{
	put "$1" 1
	dim 1 10
	dim 2 64
	put "$1" 0
	ports_show 10 high low low
}

# comes_back COMMAND...
comes_back()
{
	dim 1 10
	dim 2 64
	"$@"
	ports_show 10 high low low
}

display_writes()
{
	put segments all
	ports_show 10 high low low
	put ram 00
	put frame_frequency 200
	put blank 1
}

inhibited()
{
	put inhibit 1
	ports_show low low low low
	put inhibit 0
}

# The PWM core enables them again one by one, P1 first.
shared_period_after_suspend()
{
	set_pwm 2 2133334 1066667
	set_pwm 1 5120000 533333
	suspend_resume
	pwm_hz=468.75 ports_show 16 32 low low
	set_pwm 2 2133334 0
	set_pwm 1 5120000 2560000
	pwm_hz=195.31 ports_show 32 low low low
}

steady_port_resumes_first()
{
	dim 2 16
	dim 3 16
	set_pwm 1 1000 1000
	suspend_resume
	pwm_hz=234.37 ports_show high 16 16 low
}

# stays_disabled ATTRIBUTE
stays_disabled()
{
	dim 1 10
	dim 2 20
	put "$1" 1
	reports 1 0 "$period" 0
	put "$1" 0
	ports_show low 20 low low
}

state_is_what_the_pin_does()
{
	set_pwm 1 5000000 2500000
	reports 1 1 4693334 $((4693334 * 34 / 64))
	set_pwm 2 1000 1000
	reports 2 1 4693334 4693334
	put power_save 1
	reports 1 0 4693334 0
	reports 2 1 4693334 4693334
	put inhibit 1
	reports 2 0 4693334 0
}

one_user()
{
	dim 1 10
	set_gpio 2 1
	still gpio_is_busy 1
	still pwm_is_busy 2
	still free_pwm 1
	still free_gpio 2
	ports_show 10 high low low
	set_gpio 1 0
	set_pwm 2 2560000 1280000
	pwm_hz=390.62 ports_show low 32 low low
}

periods_follow_the_clock()
{
	use clocked
	rounds 5000000 1250000 pwm:16/64@200.00
	reports 1 1 5000000 1250000
	refused EINVAL 1 999999 500000
}

begin
use typical
tap_check "a fourth duty is EBUSY, is logged and disturbs no port" fourth_duty
tap_check "a period is rounded down, and the pulse kept" \
	afresh rounds 5000000 2500000 pwm:34/64@213.07
tap_check "a long period gives the longest" rounds 1000000000000 2560000 pwm:32/64@195.31
tap_check "a pulse longer than that is high" rounds 1000000000000 500000000000 high
tap_check "a pulse below one step is low" rounds "$period" 66665 low
tap_check "0 % fits any period" rounds 1 0 low
tap_check "100 % fits any period" rounds 1 1 high
tap_check "a period below the shortest is EINVAL" refused EINVAL 1 853333 400000
tap_check "disabled is low" afresh disabled_is_low
tap_check "inverted polarity is EINVAL" afresh inverted
tap_check "another port's period is kept, or it is EBUSY" afresh shared_period
tap_check "steady ports do not hold the period" afresh period_is_free_again
tap_check "refusals do not flood the log" afresh log_is_limited
tap_check "in power save modulated ports are low, and keep their channels" afresh power_save
tap_check "a port that is enabled in power save runs afterwards" afresh enabled_while power_save
tap_check "so does one that is enabled under INH" afresh enabled_while inhibit
tap_check "writes to the display leave the ports alone" afresh comes_back display_writes
tap_check "ports come back after INH" afresh comes_back inhibited
tap_check "ports come back after suspend" afresh comes_back suspend_resume
tap_check "so do two that asked for different periods" afresh shared_period_after_suspend
tap_check "a steady port's period does not replace theirs" afresh steady_port_resumes_first
tap_check "get_state tells what the pin does" afresh state_is_what_the_pin_does
tap_check "a port that is claimed in power save stays disabled" afresh stays_disabled power_save
tap_check "so does one that is claimed under INH" afresh stays_disabled inhibit
tap_check "a port is GPIO or PWM, and keeps its output when freed" afresh one_user
tap_check "periods follow an external clock" periods_follow_the_clock
tap_end
