#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# A display has the attributes that its chip and board can serve, and no others.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

common='blank blink_ms chip duty duty_available hold lamp_test num_segments partial_updates ram
	refresh_ms segments segments_clear segments_set uevent'

attributes()
{
	names=$common
	for name in $1; do
		names="$names $name"
		case $name in
		bias | contrast | frame_frequency) names="$names ${name}_available" ;;
		esac
	done
	# shellcheck disable=SC2086 # a list
	same "$(find "$lcd/" -maxdepth 1 -type f | sed 's|.*/||' | sort | xargs)" \
		"$(printf '%s\n' $names | sort | xargs)"
	reads chip "$chip"
	reads duty_available "$2"

	put segments 1,9
	for name in blank $1; do
		case $name in
		blank | inhibit | power_save)
			put "$name" 1
			shows lit=
			put "$name" 0
			shows lit=1,9
			;;
		esac
	done
}

begin
each_row "its attributes, and each way to darken it" attributes
tap_end
