# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154,SC2034 # lib.sh and the tests share the variables
#
# Presses the keys of a key scanner, and follows the input device. Source it after
# lib.sh. KEYS is a list of KD numbers such as 1,5-7.

# Longer than the driver needs to infer a release
key_gap_us=120000

# listen LABEL: use that display, and collect its input events until the case ends.
# Sets $chip to the scanner's directory and $input to the input device's.
listen()
{
	use "$1"
	chip=$rec/keys-$label
	input=$(echo "$lcd"/device/input/input*)
	[ -d "$input" ] || fail "$label has no input device"
	events=$scratch/$label.events
	[ -z "${listener:-}" ] || kill "$listener" 2>/dev/null
	: >"$events"
	listener=$(key-log "/dev/input/$(basename "$input"/event*)" "$events") || fail "cannot listen"
	trap stop_listening EXIT
}

# A case that failed must not leave a key down, or the chip slow, for the next.
stop_listening()
{
	kill "$listener" 2>/dev/null
	echo >"$chip/hold"
	echo >"$chip/tap"
	echo 0 >"$chip/stuck"
	echo 0 >"$chip/bounces"
	echo 20000 >"$chip/period_ns"
}

# hold_keys KEYS: these keys are down from now on, and all others are up.
hold_keys()
{
	put "$chip/hold" "$1"
}

# tap_keys KEYS...: each goes down in its turn, and is up again before the chip is read.
tap_keys()
{
	for keys; do
		put "$chip/tap" "$keys $key_gap_us"
	done
	usleep $(($# * key_gap_us))
	eventually taps_are_read
}

taps_are_read()
{
	read -r unread <"$chip/tap" && [ "$unread" = 0 ]
}

has_events()
{
	[ "$(grep -cv "$unwanted" "$events")" -ge "$1" ]
}

# reports EVENT...: these came since the last call, and no more follow. +7 is a press
# of the key with code 7 and -7 its release. MSC_SCAN counts only if one, like s6, is named.
reports()
{
	unwanted='^[s.]'
	case " $*" in *" s"*) unwanted='^\.' ;; esac
	tries=250
	until has_events $# || [ $((tries -= 1)) -eq 0 ]; do
		usleep 20000
	done
	usleep $key_gap_us
	same "$(grep -v "$unwanted" "$events" | tr '\n' ' ')" "${*:+$* }" "the events"
	: >"$events"
}

# The driver has read only when it was asked, with 32 clocks, and never within an update.
read_properly()
{
	reads "$chip/bad_reads" 0
	reads "$chip/torn_updates" 0
}

seconds()
{
	read -r uptime _ </proc/uptime
	echo "${uptime%.*}"
}

# system_sleep SECONDS: suspend to idle, for real. If nothing else has ended that after
# SECONDS, a key of the display "alarm" does. Sets $slept and $refused.
system_sleep()
{
	alarm=$debugfs/gpio-recorder/recorder-alarm/keys-alarm/tap
	put "$alarm" "30 ${1}000000"
	slept=$(seconds)
	refused=$(write-once /sys/power/state freeze | grep -vx OK)
	slept=$(($(seconds) - slept))
	put "$alarm" ''
}
