#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Device trees at and past every limit. One at the limit is accepted. One past it
# is refused, not deferred, with the name and the allowed values, and no pin moves.
# seglcd-check says of each what the driver does.
#
# checks: leaks
# kernels: 6.12 debug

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
	cd -P "$1/of_node" || fail "no node"
	echo "${1##*/}|$verdict|$((edges - before))|$outcome|$title|${PWD#*/base}"
	cd "$OLDPWD" || exit
}

# Prints "title|complaint" for each attempt, given the log, the findings of
# seglcd-check and the attempts. The check may add a hint to what the driver says.
judge()
{
	awk -F '|' '
	function lacking(texts, message,    text, n, lacks)
	{
		for (n = split(texts, text, ";"); n; n--)
			if (!index(message, text[n]))
				lacks = lacks " \"" text[n] "\""
		return lacks ? "no" lacks " in: " message : ""
	}

	function probe_fault()
	{
		if ($4 != "ok")
			return $2 != "refused" ? $2 : $3 ? "pins moved" : lacking($4, reason[$1])
		return $2 != "accepted" ? $2 ": " reason[$1] : $3 ? "" : "no pin moved"
	}

	function differs(message, found)
	{
		if (message == "" ? found == "" : index(found, message))
			return ""
		return "the driver says \"" message "\", and seglcd-check \"" found "\""
	}

	FILENAME ~ /log$/ {
		if (match($0, /trying [^ ]*$/))
			device = substr($0, RSTART + 7)
		else if (sub(".*seglcd " device ": error [^ ]*: ", ""))
			reason[device] = $0
		next
	}
	# The displays share the lines of the bench, but are bound one at a time.
	FILENAME ~ /findings$/ {
		if (/^error/ && !/ has it as / && match($0, /\/(spi-[0-9]+\/)?display@[0-9]+/))
			finding[substr($0, RSTART, RLENGTH)] = $0
		next
	}
	{ print $5 "|" probe_fault() differs(reason[$1], finding[$6]) }' "$@"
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
seglcd-check /board.dtb >"$scratch/findings"
judge "$scratch/log" "$scratch/findings" "$scratch/attempts" >"$scratch/verdicts"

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
