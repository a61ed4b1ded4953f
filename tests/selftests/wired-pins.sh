#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# onnn,last-segment-pin shortens updates and sets DN and K; some pins are skipped
# or lost.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

wired()
{
	# Only a power-up that sent every transfer leaves no bit undefined.
	shows undefined= ram=
	reads num_segments "$1"
	tells "$2" put segments all
	# shellcheck disable=SC2086 # a list
	shows $3
	still refuses EINVAL segments $(($1 + 1))
}

# lands D PIN.COMMON
lands()
{
	put segments "$1"
	shows "pins=$2"
}

lost_pin()
{
	put segments 201-208
	reads segments 201-204
	shows pins=52.1,52.2,52.3,52.4
	still put segments_set 205
}

resumed()
{
	shows
	same "$(story suspend_resume)" "1:dark 1:asleep 1:dark 2 3 4 1"
}

begin
each_row "a whole load, then only what is wired" wired
tap_check "the LC450029 skips S51 at 1/4 duty" on lc450029 lands 200,201,208 50.4,52.1,53.4
tap_check "it has S51 at 1/3 duty" on lc450029-d3-s52 lands 151,154 51.1,52.1
tap_check "its external clock takes S53" on lc450029-clock lost_pin
tap_check "the LC75843's last pin is S28" on lc75843-d3-s28 lands 75,76 25.3,28.1
tap_check "resume is a power-up too" on lc75847-s27 resumed
tap_end
