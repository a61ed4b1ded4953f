# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154,SC2034 # lib.sh and the tests share the variables
#
# For the tests whose board tests/rig/boards/rigs.sh makes from a table.

# Keys of the model's state, which look sets
m_bias='' m_discharge_ns='' m_frame_hz='' m_period_ns='' m_update_ns=''

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-chips.sh
. "$here/lib-chips.sh"

# each_row TITLE FUNCTION [TABLE]: a case for each row of the test's table. It
# runs with that display in use, and gets the columns after the properties.
each_row()
{
	title=$1 action=$2 table=${0##*/}
	table_rows "${3:-${table%.sh}}" >"$scratch/rows"
	while IFS='|' read -r label chip wiring properties first second third fourth <&3; do
		tap_check "$label: $title" on "$label" "$action" "$first" "$second" "$third" "$fourth"
	done 3<"$scratch/rows"
}

# on LABEL COMMAND...
on()
{
	use "$1"
	shift
	"$@"
}

# story [COMMAND...]: what reached the chip during COMMAND, or else so far. A
# transfer is its block's number, with :dark if it sets SC and :asleep if it
# saves power too. The other words are like vdd-on and inh-released.
story()
{
	m_time_ns=0
	if [ $# -gt 0 ]; then
		look
		("$@") >&2 || fail "$* failed"
	fi
	story_since "$m_time_ns"
}

story_since()
{
	decode --list 2>/dev/null | awk -v since="$1" '
	$1 * 1e9 <= since || $2 == "foreign" { next }
	$2 != "write" { printf "%s%s-%s", space, $2, $3; space = " "; next }
	{
		printf "%s%s%s", space, match($0, / block=./) ? substr($0, RSTART + 7, 1) : 1,
			/ (bu=1|s=3) / ? ":asleep" : / sc=1 / ? ":dark" : ""
		space = " "
	}'
}

# tells STORY [COMMAND...]
tells()
{
	wanted_story=$1
	shift
	same "$(story "$@")" "$wanted_story" "${*:-so far}"
}

# timed_pictures: for each update since restart_recording, print its time in ms
# and the D numbers of its first transfer; or "none", or "dark" if it sets SC.
timed_pictures()
{
	decode --list 2>/dev/null | awk '$2 == "write" && / block=1 / {
		match($0, / d=[^ ]*/)
		picture = RLENGTH > 3 ? substr($0, RSTART + 3, RLENGTH - 3) : "none"
		print int($1 * 1000), / sc=1 / ? "dark" : picture
	}'
}

pictures()
{
	timed_pictures | cut -d ' ' -f 2
}

uptime_ms()
{
	awk '{ print int($1 * 1000) }' /proc/uptime
}

# within LOW VALUE HIGH WHAT
within()
{
	if ! [ "$2" -ge "$1" ] || ! [ "$2" -le "$3" ]; then
		fail "$4 is $2, not $1 to $3"
	fi
}

# Every D number set, then patterns in which no two are alike: COMMAND follows each.
each_pattern()
{
	awk -v last="$(get num_segments)" 'BEGIN {
		print "1-" last
		for (run = 1; run <= last; run *= 2) {
			for (d = run; d <= last; d += 2 * run) {
				end = d + run - 1 < last ? d + run - 1 : last
				printf "%s%d%s", (d > run ? "," : ""), d, (end > d ? "-" end : "")
			}
			print ""
		}
	}' >"$scratch/patterns"
	while read -r pattern <&4; do
		put segments "$pattern"
		"$@"
	done 4<"$scratch/patterns"
}

lights_pattern()
{
	shows "lit=$pattern" ignored=0
}

# Unbinds whichever display has the bench; $1 is a pattern for their names.
clear_bench()
{
	# shellcheck disable=SC2231
	for bound in /sys/bus/platform/drivers/seglcd/$1; do
		[ ! -e "$bound" ] || unbind "${bound##*/}"
	done
}

# wire COMMAND...: the CCB transfers during COMMAND, as ADDRESS:PAYLOAD in hex.
wire()
{
	restart_recording
	("$@") >&2 || fail "$* failed"
	awk -f "$here/wire.awk" "$rec/vcd" | xargs
}
