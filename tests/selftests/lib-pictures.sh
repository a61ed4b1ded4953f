# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # lib.sh sets the variables
#
# For tests that list every update of a glass. Source it after lib-rigs.sh.

# led FUNCTION ATTRIBUTE VALUE
led()
{
	put "/sys/class/leds/$label::$1/$2" "$3"
}

# level FUNCTION BRIGHTNESS: set it, and leave time for the update.
level()
{
	led "$1" brightness "$2"
	sleep 0.05
}

level_is()
{
	reads "/sys/class/leds/$label::$1/brightness" "$2"
}

# record COMMAND...: run it, with a recording that holds nothing else.
record()
{
	look
	restart_recording
	"$@" || fail "$* failed"
}

# paints 'PICTURE...' COMMAND...: these are the updates during COMMAND.
paints()
{
	wanted_pictures=$1
	shift
	record "$@"
	same "$(pictures | xargs)" "$wanted_pictures" "the updates during '$*'"
	holds
}

# after SECONDS COMMAND...: run it, then wait.
after()
{
	seconds=$1
	shift
	"$@"
	sleep "$seconds"
}

# levels FUNCTION MAXIMUM BRIGHTNESS=PICTURE...: each is one update, and reads back.
levels()
{
	name=$1 most=$2
	shift 2
	reads "/sys/class/leds/$label::$name/max_brightness" "$most"
	for step; do
		paints "${step#*=}" level "$name" "${step%=*}"
		level_is "$name" $((${step%=*} < most ? ${step%=*} : most))
	done
}

# rejects ATTRIBUTE GOOD BAD...
rejects()
{
	attribute=$1 good=$2
	shift 2
	put "$attribute" "$good"
	for bad; do
		still refuses EINVAL "$attribute" "$bad"
	done
	reads "$attribute" "$good"
}
