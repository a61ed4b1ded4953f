#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The waits on a board whose kernel stops keeping time by the cycle counter. The
# kernel takes jiffies as its clock only if it has no high-resolution timers.
#
# guest: --icount --append highres=off --append nohz=off

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

clock=/sys/devices/system/clocksource/clocksource0/current_clocksource

# The module has been loaded, and has measured the counter, by then.
demote()
{
	put "$clock" jiffies
	reads "$clock" jiffies
}

# lasts LABEL NS: no pulse is shorter than NS. Waits by the cycle counter would be.
lasts()
{
	use "$1"
	restart_recording
	start_model --min-pulse "$2"
	put segments 1,3,5-9
	shows lit=1,3,5-9 violations=0
}

begin
tap_check "the kernel gives up the counter" demote
tap_check "half a microsecond is rounded up, and one is added" lasts usual 2000
tap_check "five microseconds get one added" lasts slow 6000
tap_end
