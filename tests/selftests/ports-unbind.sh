#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Unbinding a display whose ports and icons are in use. Without INH, only the
# last update can lower the ports.
#
# guest: --cpus 2
# checks: leaks
# kernels: 6.12 debug 6.1 latest

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

leds=/sys/class/leds

consumers_work()
{
	put "$leds/dimmed/brightness" 16
	eventually ports_hold high 16 48 low
}

consumers_own_their_ports()
{
	pwm_is_busy 1
	gpio_is_busy 2
	gpio_is_busy 3
}

# The driver core unbinds most consumers with the display, but not gpio-leds.
rebind()
{
	bind
	for consumer in gpio-leds pwm-leds backlight; do
		bound=/sys/bus/platform/devices/$consumer/driver
		[ ! -e "$bound" ] || put "$bound/unbind" "$consumer"
		put /sys/bus/platform/drivers_probe "$consumer"
	done
	consumers_work
}

unbind_leaves_it_dark()
{
	unbind
	ports_show low low low low
	shows lit=
	still sleep 0.2
}

under_triggers()
{
	for led in switched dimmed lcd0::alarm; do
		put "$leds/$led/trigger" timer
		put "$leds/$led/delay_on" 10
		put "$leds/$led/delay_off" 10
	done
	will_show lit=13
	unbind_leaves_it_dark
	rebind
}

# under_writer FILE: a process toggles FILE until that fails. It slows down before
# it can overrun the recorder, since the model may fall behind.
under_writer()
{
	rounds=0
	while echo 0 && echo 1; do
		[ $((rounds += 1)) -lt 500 ] || sleep 0.05
	done >"$1" 2>/dev/null &
	writer=$!
	will_show p4=high
	unbind_leaves_it_dark
	wait "$writer"
	rebind
}

under_gpio_user()
{
	set_gpio 4 0
	under_writer "$gpio/value"
}

under_pwm_user()
{
	set_pwm 4 4266667 4266667
	under_writer "$pwm/enable"
}

# The PWM core's list has the state that a consumer last asked for.
dimmed_is_enabled()
{
	sed -n '/ pwm-1 /,/ pwm-2 /{/ pwm-2 \|actual/!p}' "$debugfs/pwm" | grep -qw enabled
}

# The LED core queues its work before it clears LED_SUSPENDED. If the work wins that
# race, leds-pwm asks for its PWM to stay off, and the LED has to be set again.
across_suspend()
{
	dimmed_is_enabled || fail "the PWM is not listed as enabled: $(cat "$debugfs/pwm")"
	log_mark
	suspend_resume
	settle
	! log_since | grep 'brightness failed' || fail "the driver refused the LED's request"
	dimmed_is_enabled || put "$leds/dimmed/brightness" 16
	eventually ports_hold high 16 48 low
}

begin
use lcd0
tap_check "gpio-leds, pwm-leds and pwm-backlight drive their ports" consumers_work
tap_check "their ports are EBUSY to others" consumers_own_their_ports
tap_check "their outputs come back after suspend" across_suspend
tap_check "unbind under blinking consumers" under_triggers
tap_check "unbind under a writer of /sys/class/gpio" under_gpio_user
tap_check "unbind under a writer of /sys/class/pwm" under_pwm_user
tap_end
