#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map's nodes compile and validate, whatever was typed.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"
# shellcheck source=tests/lib/dt.sh
. "$top/tests/lib/dt.sh"

dt_init

awkward_answers()
{
	{
		cat <<-'END'
			icon "; }; /* \
			icon */ $(reboot) `id` %s ??/
			icon ../..
			icon 闹钟
			icon bar
			icon bar
			icon bar-2
			icon linux
			icon a-name-that-is-much-longer-than-an-led-can-have-on-any-display-at-all
			icon a-name-that-is-much-longer-than-that-one
			64a
			11 point
			2h
			2a1
			2a2
			2d2
			2 comma
			2 colon
			2 colon point
			field 0-_ 3m
			field abcdefghijklmnopqrstuvwxyz012345 1g
		END
		printf 'icon \001\033[A\377\303\n'
	} | exits 1 ask session && exits 0 nodes session && dt_check out out.dtb || return
	pairs out | awk '$3 == "icon" && length($4) <= 30 { print $4 }' | sort -u >names
	[ "$(wc -l <names)" -eq 11 ] && mentions names bar-2 bar-3
}

# Neither dtc nor the schemas compare a unit address with its reg.
hex_addresses()
{
	printf '%s\n' 11a 'goto 97' 'icon ST' | exits 1 ask session && exits 0 nodes session &&
		dt_check out out.dtb && same "$(fdtget out.dtb /display/leds/led@19,1 reg)" '25 1' &&
		same "$(fdtget out.dtb /display/digits/digit@a reg)" 10
}

rows()
{
	printf '%s\n' 'field clock 1a' 1a | exits 1 ask session && exits 0 nodes session &&
		dt_check out out.dtb && same "$(fdtget out.dtb /display/digits row)" 0 &&
		same "$(fdtget out.dtb /display/digits-clock row)" 1
}

levels()
{
	{
		seq -f 'bar volume %g' 64
		printf '%s\n' 'part of RDS' 'part of RDS' 'spinner disc 2' 'spinner disc 1' \
			'gap tape 1' 'gap tape 2'
	} | exits 1 ask session && exits 0 nodes session && dt_check out out.dtb &&
		same "$(fdtget out.dtb /display/leds/led@1,1 reg | wc -w)" 128 &&
		same "$(fdtget out.dtb /display/leds/led@11,4 reg /display/leds/led@11,4 level-style)" \
			"$(printf '17 4 17 3\ndot')"
}

tap_start
check "awkward names, holes and limits" awkward_answers
check "unit addresses are hex" hex_addresses
check "several fields state their rows" rows
check "icons of several segments, bars and spinners" levels
tap_end
