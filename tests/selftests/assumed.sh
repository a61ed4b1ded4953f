#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The driver warns once, and only when what it sends rests on an assumed position.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

warned()
{
	same "$(dmesg | grep -c "seglcd $device: .*assumed.*onnn,transfers")" "$1" "warnings $2"
}

# offer ATTRIBUTE VALUE: write it if the display has the attribute.
offer()
{
	[ ! -e "$lcd/$1" ] || put "$1" "$2"
}

warnings()
{
	warned "$1" "after the probe"
	put segments all
	warned "$1" "after a picture"
	offer bias 1/2
	offer frame_frequency 90
	warned "$2" "after settings"
	put blank 1
	offer power_save 1
	warned "$3" "at the end"
}

duty_changed()
{
	put duty 1/3
	warned 1 "at 1/3 duty"
	put duty 1/4
	put duty 1/3
	warned 1 "at 1/3 duty again"
}

begin
each_row "warnings" warnings
tap_check "a change to an assumed duty warns, once" on lc450029 duty_changed
tap_end
