#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
#
# Usage: radio-keys.sh [DISPLAY]
#
# Turns the volume bar of radio-keys.dtsi up and down from its keys. It needs only busybox.

set -eu
lcd=/sys/class/seglcd/${1:-lcd0}
bar=/sys/class/leds/${1:-lcd0}::volume
read -r volume <"$bar/brightness"
read -r loudest <"$bar/max_brightness"

# Each read gives one event, whose last four 16-bit words are its type, its code and the
# halves of its value. Type 1 is a key. The value is 1 for a press and 2 for a repeat.
while event=$(dd bs=24 count=1 2>/dev/null | od -An -v -tu2) && [ -n "$event" ]; do
	# shellcheck disable=SC2086 # the words are wanted one by one
	set -- $event
	shift $(($# - 4))
	case $1:$2:$(($3 + $4)) in
	1:115:[12]) volume=$((volume < loudest ? volume + 1 : loudest)) ;; # KEY_VOLUMEUP
	1:114:[12]) volume=$((volume > 0 ? volume - 1 : 0)) ;;             # KEY_VOLUMEDOWN
	*) continue ;;
	esac
	echo "$volume" >"$bar/brightness"
	echo "VOL $volume" >"$lcd/message"
done <"/dev/input/$(basename "$lcd"/device/input/input*/event*)"
