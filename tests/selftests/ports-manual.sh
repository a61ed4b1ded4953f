#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The shell examples in Documentation/ports.md.
#
# guest: --file Documentation/ports.md

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-manual.sh
. "$here/lib-manual.sh"

bar_and_spinner()
{
	use cd
	example ports.md 3 lit=1-3,5
	will_show lit=1-3,7
	put /sys/class/leds/cd::disc/trigger none
}

begin
use lcd0
tap_check "the product" example ports.md 1 digits=bc,abdeg:,abcdg,bcfg,-,- \
	p1=pwm:32/64@234.37 p4=pwm:51/64@234.37
tap_check "icons" example ports.md 2 icons=fuel,alarm
tap_check "a bar and a spinner" bar_and_spinner
tap_check "GPIO" example ports.md 4 p3=high
tap_check "PWM" example ports.md 5 p2=pwm:16/64@234.37
tap_check "no example is left out" examples_in ports.md 5
tap_end
