#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Writes to sysfs alone put the bits on the wire that a real head unit did.
# field-data: lc75853n-toyota-screens.tsv

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

screens=${SEGLCD_FIELD_DATA:-}/lc75853n-toyota-screens.tsv
icons=/sys/class/leds/lcd0

asleep()
{
	put blank 1
	put power_save 1
	shows lit= sc=1 s=3
}

awake()
{
	put power_save 0
	shows lit= sc=1 s=0
}

radio()
{
	put blank 0
	put message '   87.9'
	put digits-band/message 1
	put digits-preset/message ' 1'
	put "$icons"::fm/brightness 1
	put "$icons"::ch/brightness 1
	will_show icons=ch,fm
	glass . '   87.9 ' band 1 preset ' 1'
}

# bass LEVEL
bass()
{
	put segments ''
	put message "BAS $1"
	glass . "[abcdg1g2il]A5 $1  "
}

# as_captured NAME: the last update is that row of the capture.
as_captured()
{
	[ -r "$screens" ] || skip "needs lc75853n-toyota-screens.tsv in SEGLCD_FIELD_DATA"
	wanted=$(tr -d '\r' <"$screens" | awk -F '\t' -v name="$1" '$1 == name { print $2, $3, $4 }')
	[ -n "$wanted" ] || fail "the capture has no state '$1'"
	same "$(decode --list | sed -n 's/.* write address=42 .* bits=\([01]*\).*/\1/p' |
		tail -n 3 | xargs)" "$wanted"
}

# step NAME COMMAND...
step()
{
	title=$1
	shift
	tap_check "$title" "$@"
	tap_check "$title, bit for bit" as_captured "$title"
}

begin
use lcd0
# The head unit draws an S like a 5, as the kernel's map does.
default-map 14 | try_put map_seg14 >/dev/null
step asleep asleep
step 'awake, SC=1' awake
step 'FM 1 CH 1 87.9' radio
step 'BAS 0' bass 0
step 'BAS 1' bass 1
tap_end
