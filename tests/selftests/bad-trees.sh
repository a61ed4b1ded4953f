#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Device trees at and past every limit. One at the limit is accepted. One past it
# is refused, not deferred, with the name and the allowed values, and no pin moves.
#
# checks: leaks

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

count_edges()
{
	read -r edges <"$recorder/edges"
}

# try DIRECTORY: bind that device and unbind it, with shell built-ins alone, as
# there are hundreds. Prints what came of it.
try()
{
	find_driver "${1##*/}"
	recorder=$debugfs/gpio-recorder/bench
	[ "${1#/sys/bus/spi/}" = "$1" ] || recorder=$(find_recorder "$1/of_node")
	[ ! -e "$1/driver" ] || unbind "${1##*/}"

	count_edges
	before=$edges
	echo "trying ${1##*/}" >/dev/kmsg
	if echo "${1##*/}" 2>/dev/null >"$driver/bind"; then
		unbind "${1##*/}"
		verdict=accepted
	else
		verdict=refused
	fi
	count_edges
	read -r title <"$1/of_node/seglcd,title"
	read -r outcome <"$1/of_node/seglcd,outcome"
	echo "${1##*/}|$verdict|$((edges - before))|$outcome|$title"
}

# Prints "title|complaint" for each attempt, given the log and then the attempts.
judge()
{
	awk -F '|' '
	NR == FNR {
		if (match($0, /trying [^ ]*$/))
			device = substr($0, RSTART + 7)
		else if (sub(".*seglcd " device ": ", "") && !/^probe with/)
			said[device] = said[device] $0 " "
		next
	}
	$4 == "ok" { print $5 "|" ($2 != "accepted" ? $2 ": " said[$1] : $3 ? "" : "no pin moved"); next }
	$2 != "refused" { print $5 "|" $2; next }
	$3 { print $5 "|pins moved"; next }
	{
		lacks = ""
		for (n = split($4, text, ";"); n; n--)
			if (!index(said[$1], text[n]))
				lacks = lacks " \"" text[n] "\""
		print $5 "|" (lacks ? "no" lacks " in: " said[$1] : "")
	}' "$@"
}

slowest()
{
	[ "$1" -eq 0 ] || fail "unbind failed"
	shows power=off
	[ "$m_discharge_ns" -ge 10000000000 ] || fail "dark for only $m_discharge_ns ns"
}

begin
(use slowest && put segments 1 && unbind) &
unbinding=$!

clear_bench 'display@*'
log_mark
for node in /sys/bus/platform/devices/display@* /sys/bus/spi/devices/*; do
	try "$node"
done >"$scratch/attempts"
log_since >"$scratch/log"
judge "$scratch/log" "$scratch/attempts" >"$scratch/verdicts"

while IFS='|' read -r title complaint; do
	if [ -z "$complaint" ]; then
		tap_pass "$title"
	else
		tap_note "$complaint"
		tap_fail "$title"
	fi
done <"$scratch/verdicts"
tap_check "every tree was judged" within 300 "$(wc -l <"$scratch/verdicts")" 1000 "their number"

wait $unbinding
tap_check "the longest discharge delay is kept" on slowest slowest $?
tap_end
