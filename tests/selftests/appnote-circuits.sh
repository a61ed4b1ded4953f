#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The application circuits of the LC75843's application note.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# circuit LABEL LIT KEY=VALUE...: with all segments on, the chip is set as the
# note says.
circuit()
{
	use "$1"
	lit=$2
	shift 2
	put segments all
	reads segments "$lit"
	shows "lit=$lit" duty=1/3 dt=1 dn=1 "$@"
}

# Three button LEDs at 50 % and 79.69 %
dim_buttons()
{
	set_pwm 1 4266667 2133333
	set_pwm 2 4266667 2133333
	set_pwm 3 4266667 3400000
}

with_66_segments()
{
	circuit 66-segments 13-78 p=4 oc=0 frame_hz=97.66
	dim_buttons
	set_pwm 4 4266667 1066666
	ports_show 32 32 51 16
	put segments 73,78
	shows pins=25.1,28.3
}

with_69_segments()
{
	circuit 69-segments 10-78 p=3 oc=0 frame_hz=97.66
	dim_buttons
	reads "$pwm_chip/npwm" 3
	ports_show 32 32 51 segment
	shows ps4=0 lit=10-78
}

with_78_segments()
{
	circuit 78-segments 1-78 p=0 oc=0 frame_hz=97.66 ps1=0 ps2=0 ps3=0 ps4=0 w1=0 w2=0 w3=0 pf=0
	ports_show segment segment segment segment
	has_no_pwm
	! grep -x "$label" /sys/class/gpio/gpiochip*/label
}

with_300_khz()
{
	circuit 300-kHz 13-78 p=4 oc=1 exf=0 frame_hz=97.66
	dim_buttons
	ports_show 32 32 51 low
}

with_38_khz()
{
	circuit 38-kHz 1-78 p=0 oc=1 exf=1 frame_hz=98.96
	has_no_pwm
}

with_38_khz_and_leds()
{
	circuit 38-kHz-leds 13-78 p=4 oc=1 exf=1 frame_hz=98.96
	has_no_pwm
	set_gpio 4 1
	ports_show low low low high
	shows ps4=0 ram=10,13-78
	set_gpio 4 0
	ports_show low low low low
}

begin
tap_check "66 segments and four dimmed LEDs" with_66_segments
tap_check "69 segments and three dimmed LEDs" with_69_segments
tap_check "78 segments and no ports" with_78_segments
tap_check "external clock of 300 kHz" with_300_khz
tap_check "external clock of 38 kHz" with_38_khz
tap_check "external clock of 38 kHz: LEDs are only on or off" with_38_khz_and_leds
tap_end
