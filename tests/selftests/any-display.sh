#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# For a real board: tries every display that is there, and puts it back as it
# was. Without the recorder it can judge only what reads back. It leaves duty,
# bias, ports and INH alone, and never raises the contrast.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# In the order in which to restore them: writing the RAM empties the messages.
saved_attributes()
{
	(cd "$lcd" && ls -d frame_frequency contrast blank power_save 2>/dev/null)
	echo ram
	(cd "$lcd" && ls -d message digits-*/message 2>/dev/null)
}

snapshot()
{
	for attribute in $(saved_attributes); do
		printf '%s %s\n' "$attribute" "$(get "$attribute")"
	done
}

# An empty message would wipe what was drawn on its digits by other means. Text
# that does not scroll may have been drawn over, too.
restore()
{
	[ -e "$scratch/saved" ] || return 0
	while IFS= read -r line; do
		case ${line%% *}=${line#* } in
		message= | digits-*/message=) ;;
		*) put "${line%% *}" "${line#* }" ;;
		esac
	done <"$scratch/saved"
	put segments_clear all
	put segments_set "$saved_segments"
}

identifies()
{
	[ -n "$(get chip)" ] || fail "chip is empty"
	bytes=$((($(get num_segments) + 7) / 8))
	same "$(get ram | tr -d '\n' | wc -c)" $((2 * bytes)) "digits of ram"
}

# An LED trigger may change an icon at any time, so one read need not match.
lights()
{
	put "$1" "$2"
	[ "$(get segments)" = "$3" ]
}

segments()
{
	put segments all
	first=$(get segments | sed 's/[-,].*//')
	[ -n "$first" ] || fail "nothing is lit"
	eventually lights segments "$first" "$first"
	picture=$(get ram)
	eventually lights segments '' ''
	eventually lights ram "$picture" "$first"
}

text()
{
	[ -e "$lcd/message" ] || skip "has no digits"
	put segments ''
	put message 18
	reads message 18
	[ -n "$(get segments)" ] || fail "the text lit nothing"
}

# switch ATTRIBUTE
switch()
{
	[ -e "$lcd/$1" ] || skip "has no $1"
	for value in 1 0; do
		put "$1" "$value"
		reads "$1" "$value"
	done
}

# choices ATTRIBUTE [HIGHEST]
choices()
{
	[ -e "$lcd/$1" ] || skip "has no $1"
	for value in $(get "$1_available"); do
		[ $# -eq 1 ] || [ "$value" -le "$2" ] || continue
		put "$1" "$value"
		reads "$1" "$value"
	done
}

bad_values()
{
	refuses EINVAL segments $(($(get num_segments) + 1))
	refuses EINVAL ram xyz
	refuses EINVAL blank maybe
}

on_the_pins()
{
	need_recorder
	put blank 0
	put segments all
	shows "ram=$(get segments)"
}

# Scrolling and triggers move the RAM on.
restored()
{
	restore
	same "$(snapshot | grep -v '^ram ')" "$(grep -v '^ram ' "$scratch/saved")"
}

tap_start
[ "$(id -u)" -eq 0 ] || skip "needs root"
[ -d "$class" ] || modprobe -q seglcd
set -- "$class"/*
[ -d "$1" ] || skip "there is no display"
trap '(restore); clean_up' EXIT

for display; do
	use "${display##*/}"
	saved_segments=$(get segments)
	snapshot >"$scratch/saving" && mv "$scratch/saving" "$scratch/saved"
	tap_check "$label: identifies itself" identifies
	tap_check "$label: segments and ram" segments
	tap_check "$label: text" text
	tap_check "$label: blank" switch blank
	tap_check "$label: power_save" switch power_save
	tap_check "$label: frame_frequency" choices frame_frequency
	tap_check "$label: contrast" choices contrast "$(sed -n 's/^contrast //p' "$scratch/saved")"
	tap_check "$label: bad values" bad_values
	tap_check "$label: the chip latches the RAM" on_the_pins
	tap_check "$label: restored" restored
	rm "$scratch/saved"
done
tap_end
