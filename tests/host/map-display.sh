#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map: walking a map, leaving the display as it was, and usage.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"
# shellcheck source=tests/host/map/person.sh
. "$top/tests/host/map/person.sh"

seen()
{
	cat "$lcd/segments"
}

small_glass()
{
	cat >glass.dtsi <<-'END'
		#include <dt-bindings/leds/common.h>
		/* digits { digit@9 {
		 */
		clock: digits-clock { #address-cells = <1>;
			digit@a { reg = <0xa>; // segments = <9 9>;
				segments = <0 0>, <2 1>,
					   <2 1 0 0 0 0 0 0 0x10 4>;
				point = <3 1>; colon = <3 1>, <3 2>;
			};
		};
		leds { led@1,4 { reg = <1 4>; function = LED_FUNCTION_ALARM; }; };
	END
}

walks_nodes()
{
	small_glass
	converse person_walking map walk glass.dtsi &&
		holds "$work/dialogue" 'clock digit 11: b c = 5' 'clock digit 11: g = 64' \
			'clock digit 11: point colon = 9' 'clock digit 11: colon = 10' \
			'icon LED_FUNCTION_ALARM = 4' && holds "$lcd/segments" 2,5-7
}

walks_levels()
{
	echo 'leds { led@1,1 { reg = <1 1>, <2 1>; label = "rds"; };
		led@3,2 { reg = <3 2>, <3 1>; label = "vol"; level-style = "bar"; }; };' >glass.dtsi
	converse person_walking map walk glass.dtsi &&
		holds "$work/dialogue" 'icon rds, part 1 of 2 = 1' 'icon rds, part 2 of 2 = 5' \
			'bar vol, step 1 of 2 = 10' 'bar vol, step 2 of 2 = 9'
}

walks_extras()
{
	printf '%s\n' 1a1 1a2 1d2 1d1 1. 1, 'gap cd 1' 'gap cd 2' | exits 1 ask session &&
		converse person_walking map walk session &&
		holds "$work/dialogue" 'digit 1: a1 = 1' 'digit 1: a2 = 2' 'digit 1: d1 = 4' \
			'digit 1: d2 = 3' 'digit 1: point = 5' 'digit 1: comma = 6' \
			'gap cd, step 1 of 2 = 7' 'gap cd, step 2 of 2 = 8'
}

walks_session()
{
	mock lc75823 1/3 156
	converse person_walking map walk "$data/session-v1.txt" &&
		mentions "$work/dialogue" 'digit 1: i l = 5' 'preset digit 1: a d g = 8' 'icon ST = 1'
}

lists_wrong_strokes()
{
	small_glass
	printf '%s\n' n back '' what ' NO ' '' y '' | exits 1 walk glass.dtsi &&
		holds out 'wrong: clock digit 11: g (D64, S16 COM4)' &&
		echo | exits 1 walk glass.dtsi && mentions err 'stopped after 1 of 5'
}

refuses_maps()
{
	small_glass
	while IFS='|' read -r edit reason; do
		sed "$edit" glass.dtsi >bad.dtsi
		exits 1 walk bad.dtsi </dev/null && mentions err "$reason" || return
	done <<-'END'
		s/<1 4>/<106 1>/|no segment at S106 COM1
		s/<1 4>/<2 1>/|S2 COM1 belongs to both
		s/<0 0>, //|segments has the wrong number of cells
		s/0x10/PIN/|bad.dtsi:7: 'PIN' is not a plain number
		10d|ends inside a node
		11p|a second leds/led@1,4
		1,11d|neither a session nor
	END
}

# Runs in the background: signal the tool once it has asked its first question.
interrupt()
{
	while read -r line; do
		case $line in
		'['*)
			cat "$lcd/segments" "$lcd/blank" "$lcd/digits-clock/blink" >during
			: >"$lcd/digits-clock/message"
			kill -s "$signal" "$(cat pid)"
			;;
		esac
	done
}

exec_with_pid()
(
	sh -c 'echo $PPID' >pid
	exec "$tool" "$@"
)

# restores SIGNAL STATUS
restores()
{
	signal=$1
	mkdir "$lcd/digits-clock"
	printf '%s\n' ' a=b \n ' | tee message >"$lcd/digits-clock/message"
	echo 1 >"$lcd/blank"
	echo 2-3 >"$lcd/digits-clock/blink"
	converse interrupt exec_with_pid ask session
	[ $? -eq "$2" ] && holds during 1 0 '' && holds "$lcd/segments" 2,5-7 &&
		holds "$lcd/blank" 1 && holds "$lcd/digits-clock/blink" 2-3 &&
		cmp message "$lcd/digits-clock/message"
}

chooses_display()
{
	cp -R "$lcd" "${lcd%/*}/dash"
	echo lc75874 >"${lcd%/*}/dash/chip"
	exits 1 ask session && mentions err 'with -d: dash lcd0' &&
		exits 1 ask -d radio session && mentions err "no display 'radio'" &&
		[ ! -e session ] &&
		exits 1 ask --display dash session </dev/null && mentions session 'chip lc75874' &&
		rm -r sys && exits 1 ask session && mentions err 'no display in'
}

checks_usage()
{
	exits 0 --help && mentions out Usage: && exits 0 walk -h && mentions out Usage: &&
		exits 2 && exits 2 guess && exits 2 ask && exits 2 ask a b && exits 2 ask a -d &&
		exits 2 nodes --pins 1=1 a && exits 1 nodes absent && mentions err 'cannot read absent'
}

# A reading that can go stale must not come back as a fresh one.
steadies_instruments()
{
	echo 1 >"$lcd/lamp_test"
	echo 500 >"$lcd/stale_ms"
	echo 12.5 >"$lcd/message"
	{
		until grep -qs 'what is lit' err; do sleep 0.05; done
		cat "$lcd/lamp_test" "$lcd/stale_ms" >during
	} | exits 1 ask session && holds during 0 0 && holds "$lcd/lamp_test" 1 &&
		holds "$lcd/stale_ms" 500 && holds "$lcd/message" ''
}

# The tool leaves alone a signal that was ignored when it started, as SIGINT is
# in a background job.
if [ -z "${MAP_SIGNALS_RESET-}" ]; then
	rm -rf "$work"
	exec env --default-signal=INT,HUP MAP_SIGNALS_RESET=1 "$0"
fi

tap_start
check "walk lights what it says" walks_nodes
check "walk lights each segment of an icon or a bar" walks_levels
check "walk lights halves of strokes, tails and gap spinners" walks_extras
check "walk takes a session" walks_session
check "walk lists the wrong strokes" lists_wrong_strokes
check "walk refuses a map that does not fit" refuses_maps
check "Ctrl-C restores picture, message, blanking and blinking" restores INT 130
check "a lost terminal restores them too" restores HUP 129
check "the display is chosen, never guessed" chooses_display
check "help and usage errors" checks_usage
check "a lamp test and stale_ms are off meanwhile" steadies_instruments
tap_end
