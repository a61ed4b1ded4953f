# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Loads for the displays of the board less-work, and counts of what they cost. The
# selftest and the benchmark share these, so they need nothing from lib.sh.

displays=/sys/class/seglcd
recorders=/sys/kernel/debug/gpio-recorder

# updates_during LABEL COMMAND...: an update is four transfers, so eight edges of CE.
updates_during()
(
	lines=$recorders/recorder-$1/lines
	shift
	{ read -r _ && read -r _ && read -r _ _ _ before; } <"$lines"
	"$@" >&2 || exit
	{ read -r _ && read -r _ && read -r _ _ _ after; } <"$lines"
	echo $((after / 8 - before / 8))
)

# expander_calls RAM: the calls for CL and DI in one update of 544 bits. Eight are for CE.
expander_calls()
(
	echo 01 >$displays/expander/ram || exit
	read -r before <$recorders/recorder-expander/calls
	echo "$1" >$displays/expander/ram || exit
	read -r after <$recorders/recorder-expander/calls
	echo $((after - before - 8))
)

# scroll_six STEP_MS: each of the six fields starts at another moment within the step.
scroll_six()
{
	for name in a b c d e f; do
		echo "$1" >$displays/six/digits-$name/scroll_step_ms &&
			echo '0123456789 ' >$displays/six/digits-$name/message &&
			usleep $(($1 * 1000 / 7)) || return
	done
}

# hidden_updates ATTRIBUTE: the updates in two seconds while that attribute is 1.
hidden_updates()
{
	echo 1 >"$displays/six/$1" && updates_during six sleep 2 && echo 0 >"$displays/six/$1"
}

# Scrolling, blinking and refresh, each as fast as it can be set
hurry()
{
	echo 1 >$displays/slow/digits-a/scroll_step_ms &&
		echo '0123456789 ' >$displays/slow/digits-a/message &&
		echo 8 >$displays/slow/digits-b/message &&
		echo 50 >$displays/slow/blink_ms &&
		echo all >$displays/slow/digits-b/blink &&
		echo 10 >$displays/slow/refresh_ms
}

# rest LABEL: stop all that it does in the background.
rest()
{
	echo 0 >"$displays/$1/refresh_ms" || return
	for name in "$displays/$1"/digits-*; do
		echo >"$name/message" && echo >"$name/blink" || return
	done
}
