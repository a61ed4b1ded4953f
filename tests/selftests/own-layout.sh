#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Layouts and addresses from the board, up to the largest, and onnn,ccb-lcd.
#

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

payloads()
{
	same "$(wire put segments "$1")" "$2"
}

repeated_bit()
{
	same "$(wire put blank 1)" "ff:d401 ff:81"
}

fixed_duty()
{
	still refuses EBUSY duty 1/3
	reads duty 1/4
}

largest()
{
	reads num_segments 2048
	zeros=$(printf %060d 0)
	same "$(wire put segments 1,512-513,2048)" \
		"$(printf "46:%s${zeros}%s\n" 80 00 00 01 80 00 00 00 00 00 00 00 00 00 00 01 | xargs)"
	refuses EINVAL segments 2049
}

largest_latched()
{
	put ram "$(printf %0504d 0 | tr 0 f)"
	shows lit=1-2016
	sends 8 put segments 252-253,2016
	shows pins=63.4,64.1,504.4
}

begin
each_row "the bits on the wire" payloads
tap_check "a control bit may repeat" on falling repeated_bit
tap_check "a layout fixes the duty" on fixed-duty fixed_duty
tap_check "8 transfers of 256 bits hold D1 to D2048" on largest largest
tap_check "a chip latches 8 transfers of 256 bits" on largest-dd largest_latched
tap_end
