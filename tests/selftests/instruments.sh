#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Stale readings, the lamp test, and icons that blink in step, alone and together.
# The cases list every update, and rest on the exact times of --icount.
#
# guest: --icount
# kernels: 6.12 debug
# checks: leaks

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"
# shellcheck source=tests/selftests/lib-pictures.sh
. "$here/lib-pictures.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

one=10-11 seven=9-11 dashes=15,23 everything=5-52

fresh()
{
	unbind
	bind
	"$@"
}

# shows_only 'PICTURE...' SECONDS: the updates of that time have these pictures and no other.
shows_only()
{
	record sleep "$2"
	same "$(pictures | sort -u | xargs)" "$1" "the pictures"
}

# Stale readings

# reading STALE_MS: a feeder writes 1, and dies.
reading()
{
	put message 1
	put stale_ms "$1"
}

goes_stale()
{
	reads stale_ms 0
	record after 0.8 reading 600
	# shellcheck disable=SC2046 # a time and a picture for each update
	set -- $(timed_pictures)
	same "${2:-} ${4:-} $#" "$one $dashes 4" "the updates"
	within 595 $(($3 - $1)) 615 "the time between them, in ms,"
	reads message 1
	still after 0.1 put stale_ms 0
	still after 0.1 put align right
	paints 18-19 put message 1
}

feed()
{
	for _ in 1 2 3 4; do
		after 0.3 "$@"
	done
}

same_text_feeds()
{
	reading 600
	still feed put message 1
	paints "$dashes" sleep 0.4
}

node_feeds()
{
	reading 600
	still feed put /dev/seglcd/dash "$(printf '\f1')"
	paints "$dashes" sleep 0.4
}

same_text_scrolls_on()
{
	put scroll_step_ms 500
	put message 71EEEE
	paints '10-11,17,20-23 9,12-15,17,20-23' feed put message 71EEEE
}

scrolling_ends()
{
	put scroll_step_ms 100
	put stale_ms 600
	after 0.7 put message 71EEEE
	shows "lit=$dashes"
	still sleep 1
}

never_fed()
{
	reads stale_ms 300
	reads blink_ms 250
	sleep 0.4
	shows "lit=$dashes"
}

stale_blinks()
{
	put blink all
	after 0.7 reading 600
	shows_only "$dashes none" 1.2
}

stale_is_held()
{
	reading 400
	put hold 1
	still sleep 0.6
	paints "$dashes" put hold 0
}

# asleep STALE_MS 'PICTURE...': these are the updates from a reading until after a sleep of 2 s.
asleep()
{
	reading "$1"
	paints "$2" system_sleep 2
	reads message 1
}

# The lamp test

lamp_test()
{
	reads lamp_test 0
	put message 1
	paints "$everything" put lamp_test 1
	shows "lit=$everything" p1=low
	still put message 7
	still level left 1
	reads segments "$seven,41"
	level_is right 0
	set_gpio 1 1
	put lamp_test 0
	shows "lit=$seven,41" p1=high
	free_gpio 1
}

lamp_test_is_steady()
{
	put message 71EEEE
	put blink all
	led left trigger timer
	put lamp_test 1
	still sleep 1.2
	put blank 1
	shows lit=
}

lamp_test_in_hold()
{
	put message 1
	put hold 1
	put message 7
	paints "$everything" put lamp_test 1
	paints "$one" put lamp_test 0
	paints "$seven" put hold 0
}

lamp_test_asleep()
{
	put message 1
	put lamp_test 1
	paints "dark dark $everything" suspend_resume
	paints "$one" put lamp_test 0
}

# Icons

in_step()
{
	put message 1
	after 0.2 led left trigger timer
	after 0.2 put blink all
	after 0.1 led right trigger timer
	shows_only "$one,41-42 none" 2
	reads /sys/class/leds/dash::right/delay_on 500
	led left trigger none
	level right 0
	shows_only "$one none" 1.2
	level right 1
	shows_only "$one,42 42" 1.2
}

# The LED core's own timer serves other delays, until both equal blink_ms again.
own_rhythm()
{
	put blink_ms 700
	led left trigger timer
	led right trigger timer
	led right delay_on 100
	led right delay_off 100
	shows_only '41 41-42 42 none' 1.5
	led right delay_on 700
	after 0.1 led right delay_off 700
	shows_only '41-42 none' 1.5
}

bar_blinks()
{
	level fuel 2
	after 0.1 led fuel trigger timer
	shows_only '45-46 none' 1.2
	level fuel 1
	shows_only '45 none' 1.2
	level_is fuel 1
}

blinks_through_writes()
{
	led left trigger timer
	put segments 9
	put segments_clear 41
	put ram ''
	shows_only '41 none' 1.2
}

all_at_once()
{
	put blink all
	led fuel trigger timer
	led left trigger timer
	put scroll_step_ms 50
	put stale_ms 400
	put message 71EEEE
	put hold 1
	after "$1" put lamp_test 1
}

# unbound_after SECONDS: that is before the field goes stale, or after.
unbound_after()
{
	all_at_once "$1"
	unbind
	shows lit=
	still sleep 1.2
	bind
	shows lit=
}

begin
use meter
tap_check "the tree's stale-ms gives dashes if no feeder ever starts" never_fed
use dash
tap_check "a reading goes stale on time, and stays so until the next write" goes_stale
tap_check "the same text counts as a write" fresh same_text_feeds
tap_check "so does text through the device node" fresh node_feeds
tap_check "the same text does not start its scrolling again" fresh same_text_scrolls_on
tap_check "a stale text stops scrolling" fresh scrolling_ends
tap_check "a stale field blinks its dashes" fresh stale_blinks
tap_check "a stale field is held like any change" fresh stale_is_held
tap_check "a reading that grew old in a sleep never shows again" \
	fresh asleep 1000 "dark dark $dashes"
tap_check "a younger one does" fresh asleep 60000 "dark dark $one"
tap_check "glass that stays lit sleeps with dashes" on kept asleep 60000 "$dashes $one"
tap_check "bad stale_ms" rejects stale_ms 0 '' -1 1s 4294967296

tap_check "the lamp test lights all, and loses nothing" fresh lamp_test
tap_check "it stands still over what moves, and blank hides it" fresh lamp_test_is_steady
tap_check "it shows during a hold" fresh lamp_test_in_hold
tap_check "it outlasts a suspend" fresh lamp_test_asleep
tap_check "bad lamp_test" rejects lamp_test 0 '' 2 maybe

tap_check "icons blink in step with each other and with a field" fresh in_step
tap_check "other delays keep their own rhythm" fresh own_rhythm
tap_check "writes to the picture leave a blinking icon alone" fresh blinks_through_writes
tap_check "a bar blinks at its level" fresh bar_blinks
tap_check "a gap spinner lights all but one" fresh levels disc 3 1=50-51 2=49,51 3=49-50 0=none
tap_check "an unbind in the middle of all that" fresh unbound_after 0.1
tap_check "and once the field is stale" unbound_after 0.6
tap_end
