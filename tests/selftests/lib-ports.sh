# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154,SC2034 # lib.sh and the tests share the variables
#
# The ports of the display in use, through /sys/class/gpio and /sys/class/pwm.
# A PORT counts from 1, as in P1.

# find_gpio PORT: set $gpio_chip, $gpio_number, and $gpio to the line's directory.
find_gpio()
{
	gpio_chip=$(grep -lx "$label" /sys/class/gpio/gpiochip*/label) ||
		fail "no gpio_chip is labelled $label"
	gpio_chip=${gpio_chip%/label}
	read -r gpio_number <"$gpio_chip/base"
	gpio_number=$((gpio_number + $1 - 1))
	gpio=/sys/class/gpio/gpio$gpio_number
}

# set_gpio PORT VALUE: claim the port if need be, and set it.
set_gpio()
{
	find_gpio "$1"
	[ -d "$gpio" ] || put /sys/class/gpio/export $gpio_number
	put "$gpio/value" "$2"
}

# raise_gpio PORT: claim it as a high output through the GPIO character device.
raise_gpio()
{
	for gpio_node in "$lcd"/device/gpiochip*; do
		raise-gpio "/dev/${gpio_node##*/}" $(($1 - 1))
	done
}

free_gpio()
{
	find_gpio "$1"
	put /sys/class/gpio/unexport $gpio_number
}

# gpio_is_busy PORT, pwm_is_busy PORT
gpio_is_busy()
{
	find_gpio "$1"
	refuses EBUSY /sys/class/gpio/export $gpio_number
}

pwm_is_busy()
{
	find_pwm "$1"
	refuses EBUSY "$pwm_chip/export" $(($1 - 1))
}

has_no_pwm()
{
	[ ! -e "$lcd/device/pwm" ] || fail "$label has a pwm_chip"
}

# find_pwm PORT: set $pwm_chip, and $pwm to the PWM's directory.
find_pwm()
{
	for pwm_chip in "$lcd"/device/pwm/pwmchip*; do
		pwm=$pwm_chip/pwm$(($1 - 1))
	done
	[ -d "$pwm_chip" ] || fail "$label has no pwm_chip"
}

# ready_pwm PORT PERIOD DUTY: claim the port if need be; set it up, but disabled.
ready_pwm()
{
	find_pwm "$1"
	[ -d "$pwm" ] || put "$pwm_chip/export" $(($1 - 1))
	put "$pwm/enable" 0
	put "$pwm/duty_cycle" 0
	put "$pwm/period" "$2"
	put "$pwm/duty_cycle" "$3"
}

# set_pwm PORT PERIOD DUTY
set_pwm()
{
	ready_pwm "$@"
	put "$pwm/enable" 1
}

free_pwm()
{
	find_pwm "$1"
	put "$pwm_chip/unexport" $(($1 - 1))
}

# ports_hold OUTPUT...: a condition on what P1, P2, ... put out. A number stands
# for that many 64ths at $pwm_hz.
ports_hold()
{
	outputs='' n=0
	for output; do
		case $output in
		[0-9]*) output=pwm:$output/64@${pwm_hz:-234.37} ;;
		esac
		outputs="$outputs p$((n += 1))=$output"
	done
	# shellcheck disable=SC2086 # a list
	holds $outputs
}

ports_show()
{
	ports_hold "$@" || fail "wanted$outputs, but the model says: $state"
}

# afresh COMMAND...: run COMMAND on a display that has just been bound.
afresh()
{
	unbind
	bind
	"$@"
}
