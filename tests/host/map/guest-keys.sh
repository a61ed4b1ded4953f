# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Names the keys of an onnn,ccb-lcd. KD25 is already in the board's keymap, and the
# others are in none.

# shellcheck source=tests/host/map/guest-lib.sh
. /data/guest-lib.sh

names_keys()
{
	printf '%s\n' 'press 25' stop 'press 11' mute 'press 11' 'volume up' 'press 30' 6 '' \
		>"$work/actions"
	converse person_pressing seglcd-map keys >/out/keymap.dtsi || fail "$(cat "$work/dialogue")"
	same "$(grep -c 'its name' "$work/dialogue")" 4 questions
}

begin
tap_check "each press is asked about once" names_keys
tap_end
