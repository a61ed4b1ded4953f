#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# onnn,ccb-lcd with more than four commons, and the manual's LC75808.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

zeros=$(printf %026d 0)

# The model reads its layout from the tree, so these bytes were worked out by hand.
lc75808_bytes()
{
	same "$(wire put segments 1,120-121,360,480)" \
		"42:80${zeros}0100 42:80${zeros}0001 42:00${zeros}0102 42:00${zeros}0103 42:000004"
	same "$(wire put blank 1 | sed 's/.* //')" 42:000104 SC
	put blank 0
	same "$(wire put power_save 1 | sed 's/.* //')" 42:000084 SP
	put power_save 0
}

lc75808_pins()
{
	reads duty 1/8
	reads num_segments 480
	put segments 1,8-9,480
	shows duty=1/8 pins=1.1,1.8,2.1,60.8
	grep -x 'D480 S60 COM8' "$debugfs/seglcd/$label/segments" || fail "debugfs disagrees"
	each_pattern lights_pattern
}

ten_commons()
{
	reads duty_available 1/10
	put duty 1/10
	put message 0.
	put /sys/class/leds/ten::alarm/brightness 1
	will_show duty=1/10 digits=abcdef. icons=alarm lit=4-9,20,30
	put message -
	shows pins=1.10,2.10
}

begin
tap_check "the LC75808's pins and commons" on lc75808 lc75808_pins
tap_check "the LC75808's bytes" on lc75808 lc75808_bytes
tap_check "text and an icon on the tenth common" on ten ten_commons
tap_end
