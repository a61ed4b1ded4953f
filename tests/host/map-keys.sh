#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map keys, with a pipe for the event device. tests/system/map-guest.sh
# has the real one.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"
# shellcheck source=tests/host/map/person.sh
. "$top/tests/host/map/person.sh"

export SEGLCD_DEV="$work/case/dev"

mock_keys()
{
	mkdir -p dev/input "$lcd/device/input/input1/event1" "$lcd/device/input/input7/event3"
	echo 'lcd01 keys' >"$lcd/device/input/input1/name"
	echo 'lcd0 keys' >"$lcd/device/input/input7/name"
	mkfifo dev/input/event3
	exec 3<>dev/input/event3
}

# event TYPE CODE VALUE: a struct input_event of a little-endian machine, in one write.
event()
{
	head -c $(($(getconf LONG_BIT) / 4)) /dev/zero >event
	printf %b "$(printf '\\0%o' "$1" 0 "$2" 0 "$3" 0 0 0)" >>event
	cat event >&3
}

# press KD: the key goes down and comes up.
press()
{
	for _ in down up; do
		event 4 4 $(($1 - 1))
		event 0 0 0
	done
}

# names STATUS ACTION...: see person_pressing.
names()
{
	wanted=$1
	shift
	mock_keys
	printf '%s\n' "$@" >"$work/actions"
	converse person_pressing map keys >out
	same $? "$wanted" status
}

prints_keymap()
{
	names 0 'press 25' stop 'press 11' 'Volume Up' 'press 1' 1 'press 30' btn_0 '' &&
		mentions "$work/dialogue" 'KD25 (KS5 KI5)' 'KD11 is KEY_VOLUMEUP' && sed 1d out >keymap &&
		holds keymap 'linux,keymap = <MATRIX_KEY(0, 0, KEY_1)>,' \
			'	       <MATRIX_KEY(2, 0, KEY_VOLUMEUP)>,' \
			'	       <MATRIX_KEY(4, 4, KEY_STOP)>,' '	       <MATRIX_KEY(5, 4, BTN_0)>;'
}

takes_corrections()
{
	names 0 undo 'press 7' eject-cd 'press 7' volume mute 'press 7' '' 'press 8' play undo \
		'press 9' powe '' stop quit && ! grep KEY_POWER "$work/dialogue" &&
		mentions "$work/dialogue" 'no name to take back' 'was KEY_MUTE (Enter keeps' \
			"'volume' is not in" KEY_VOLUMEDOWN 'Press the key first' &&
		same "$(sed 1d out)" 'linux,keymap = <MATRIX_KEY(1, 1, KEY_MUTE)>;'
}

manual_example()
{
	sed -n '/^# seglcd-map keys/,/^```/p' "$top/Documentation/seglcd-map.md" |
		grep -v '^[#>`]' >shown
	names 0 'press 25' mute '' && sed 1d "$work/dialogue" | cat - out | diff shown -
}

needs_a_key()
{
	names 1 '' && mentions "$work/dialogue" 'no key was named' && [ ! -s out ]
}

# hides CHIP SEGMENTS TEXT...
hides()
{
	mock "$1" 1/4 "$2"
	shift 2
	exits 1 keys </dev/null && grep -v '^Name each\|^Press a\|no key was' err >said
	printf '%s\n' "$@" | grep . | diff - said
}

names_hidden_rows()
{
	advice='If the glass ends earlier, describe it first, or add onnn,last-segment-pin = <39>.'
	mock_keys
	hides lc75854 164 \
		'Rows KS1 and KS2 cannot be seen, since S40 and S41 drive segments.' "$advice" &&
		hides lc75854 160 'Row KS1 cannot be seen, since S40 drives segments.' \
			"$advice" && hides lc75854 156 && hides ccb-lcd 164
}

explains_absence()
{
	exits 1 keys && mentions err 'lcd0 has no keys' do-gpios && mock_keys &&
		rm dev/input/event3 && exits 1 keys && mentions err 'cannot read' &&
		rmdir "$lcd/device/input/input7/event3" && exits 1 keys && mentions err evdev &&
		exits 2 keys file
}

tap_start
check "keys that are pressed and named make a keymap" prints_keymap
check "a name can be corrected, kept, skipped and taken back" takes_corrections
check "the manual's example" manual_example
check "rows that drive segments are named" names_hidden_rows
check "an empty keymap is an error" needs_a_key
check "a display without keys or without evdev is explained" explains_absence
tap_end
