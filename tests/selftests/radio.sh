#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The radio example's script turns the volume bar up and down from the keys.
#
# guest: --icount --file dt-bindings/examples/radio-keys.sh

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# turns LEVEL KEY...
turns()
{
	level=$1
	shift
	press "$@" || fail "press failed"
	if [ "$level" -gt 0 ]; then will_show "icons=volume#$level"; else will_show icons=; fi
	reads message "VOL $level"
}

held()
{
	listen lcd0
	hold_keys 11
	will_show icons=volume#8
	hold_keys ''
	sleep 0.5
	turns 7 12
}

ends_with_display()
{
	unbind
	eventually test -e "$scratch/ended"
	reads "$scratch/ended" 0
	bind
}

bad_presses()
{
	for keys in '' 0 31 1,,2 x '1 2' -d; do
		press "$keys" 2>/dev/null
		same $? 2 "the status for '$keys'"
	done
	press -d nothing 11 2>/dev/null
	same $? 1 "the status for an unknown display"
}

begin
use lcd0
{
	sh /radio-keys.sh
	echo $? >"$scratch/ended"
} &
tap_check "volume up" turns 3 11 11 11
tap_check "other keys leave the bar alone" turns 3 13 14 15 30
tap_check "volume down stops at 0" turns 0 12 12 12 12
tap_check "a held key repeats, and stops at the top" held
tap_check "the script ends when the display goes" ends_with_display
tap_check "press refuses what is not a key" bad_presses
tap_end
