#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Icons with levels, blinking, hold and the text at boot. The cases list every
# update, and rest on the exact times of --icount. The board has the D numbers.
#
# guest: --icount

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-faults.sh
. "$here/lib-faults.sh"
# shellcheck source=tests/selftests/lib-pictures.sh
. "$here/lib-pictures.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"
# shellcheck source=tests/selftests/lib-trace.sh
. "$here/lib-trace.sh"

# fresh COMMAND...: run it on a display that has just been bound.
fresh()
{
	spi_host fail_message 0
	unbind
	bind
	"$@"
}

# Text at boot

first_update()
{
	same "$(pictures | head -n 1)" 2-3,8-11,18-19,25-28,32 "the first update"
	reads message 1.7
	reads digits-long/message 17
	level_is bar 4
	level_is dot 4
}

default_scrolls()
{
	will_show digits_long=abc
	will_show digits_long=bc
	put digits-long/message 1
	put message 11
	suspend_resume
	shows digits=bc,bc
	unbind
	bind
	shows digits=bc.,abc
	put digits-long/message ''
}

# Icons

longest_bar()
{
	put segments ''
	reads /sys/class/leds/boot::longest/max_brightness 64
	sends 4 level longest 64
	shows lit=81-144
	sends 4 level longest 29
	shows lit=81-109
	level_is longest 29
}

levels_follow_the_ram()
{
	put segments 59,66,72
	level_is rds 1
	level_is volume 3
	level_is disc 2
	paints 59,66-68,72 level volume 3
	paints 57,59,62,66-68,72 level rds 1
}

spinner()
{
	record spin
	pictures | awk '
	$1 != (NR % 3 == 1 ? 70 : NR % 3 == 2 ? 72 : 74) { print "step", NR, "is", $1; wrong = 1 }
	END { exit wrong || NR < 12 }' || fail "it did not turn step by step"
}

# Two entries with the same brightness make a step; else the trigger would fade.
spin()
{
	led disc trigger pattern
	led disc pattern '1 100 1 0 2 100 2 0 3 100 3 0'
	sleep 1.5
}

# The trigger is faster than the bus, so steps are skipped, but none is mixed. With seven
# steps, the updates cannot always meet the same one.
fast_spinner()
{
	led disc trigger pattern
	led disc pattern '1 1 1 0 2 1 2 0 3 1 3 0 1 1 1 0 2 1 2 0 3 1 3 0 2 1 2 0'
	sleep 0.1
	record sleep 0.7
	same "$(pictures | sort -u | xargs)" '70 72 74'
}

# Blinking. 1.1:11 is D10-11,16,18-19,24,26-27,34-35.

all=10-11,16,18-19,24,26-27,34-35

# blinks VALUE READS DARK_PICTURE
blinks()
{
	put message 1.1:11
	paints "$3 $all $3" after 1.7 put blink "$1"
	reads blink "$2"
	reads segments "$all"
	reads ram "$(printf '008686060600%094d' 0)"
	paints "$all" after 1.2 put blink ''
	reads blink ''
}

blink_defaults()
{
	reads blink ''
	reads digits-small/blink ''
	reads blink_ms 500
	reads hold 0
}

# phase_lasts MS SECONDS: watch it for that long.
phase_lasts()
{
	put message 1
	put blink_ms "$1"
	reads blink_ms "$1"
	record after "$2" put blink all
	timed_pictures | awk -v ms="$1" '
	NR > 1 && ($1 - last < ms - 2 || $1 - last > ms + 2) { print $1 - last, "ms"; wrong = 1 }
	{ last = $1 }
	END { exit wrong || NR < 4 }' || fail "the phases are not $1 ms: $(timed_pictures | xargs)"
}

blink_outlasts_messages()
{
	put message 1
	after 0.6 put blink 0
	paints '18-19 9-11,18-19' after 0.5 put message 71
	reads blink 0
}

fields_blink_in_step()
{
	put message 1
	put digits-small/message 1
	after 0.2 put blink all
	record after 2 put digits-small/blink all
	same "$(pictures | sort -u | xargs)" '10-11,42-43 none'
}

icons_do_not_blink()
{
	put message 1
	level st 1
	paints '77 10-11,77' after 1.2 put blink all
}

# The first digit of the scrolling field is dark in every other phase.
blink_and_scroll()
{
	put digits-small/scroll_step_ms 1000
	put digits-small/overflow scroll
	put digits-small/message 1717
	record after 2.2 put digits-small/blink 0
	same "$(pictures | sort -u | xargs)" '41-43,50-51 42-43,49-51 49-51 50-51'
}

# pauses_under ATTRIBUTE
pauses_under()
{
	# With an odd number of steps, each is seen in a lit phase.
	put message '717171 '
	put blink all
	put "$1" 1
	still sleep 2
	put "$1" 0
	will_show digits=-,-,-,-
	will_show digits=abc,bc,abc,bc
}

blink_on_dead_bus()
{
	put message 1
	put blink_ms 50
	put blink all
	errors=$(counter errors)
	spi_host fail_message -1
	sleep 10
	within 5 $(($(counter errors) - errors)) 15 "the number of tries in 10 s"
	spi_host fail_message 0
	will_show lit=
	will_show lit=10-11
}

# Hold

every_writer()
{
	put segments 100
	put segments_set 101
	put ram "$(get ram | sed 's/^0000000000000000000000/0000000000000000000001/')"
	put segments_clear 100
	put digits-small/message 7
	printf '1' >/dev/seglcd/panel
	level rds 1
	level volume 2
}

one_update()
{
	put hold 1
	reads hold 1
	still every_writer
	picture=10-11,41-43,57,59,62,67-68,81,101
	reads segments "$picture"
	reads digits-small/message 7
	level_is volume 2
	paints "$picture" put hold 0
	reads hold 0
}

# An icon is otherwise sent a moment after its write.
icon_just_before_release()
{
	put hold 1
	put message 1
	led st brightness 1
	paints 10-11,77 after 0.1 put hold 0
}

nothing_to_send()
{
	put hold 1
	put message 1
	put message ''
	put hold 0
	put hold 0
}

# lapses: it is set now, and falls back a second later.
lapses()
{
	after 0.9 put message 1
	shows lit=
	reads hold 1
	sleep 0.2
	shows lit=10-11
	reads hold 0
}

hold_lapses()
{
	put hold 1
	lapses
}

hold_restarts()
{
	after 0.7 put hold 1
	hold_lapses
}

settings_pass()
{
	put message 7
	put hold 1
	put message 1
	put contrast 80
	set_gpio 1 1
	put refresh_ms 20
	sleep 0.1
	shows lit=9-11 contrast=80 p1=high
	put hold 0
	shows lit=10-11 contrast=80 p1=high
}

blink_passes()
{
	put message 7
	put blink_ms 200
	put blink all
	put hold 1
	paints 'none 9-11' after 0.5 put message 1
}

scrolling_is_held()
{
	put scroll_step_ms 50
	put message '17171 '
	put hold 1
	still sleep 0.5
}

long_message_waits()
{
	put scroll_step_ms 300
	put hold 1
	after 0.7 put message '71111 '
	record after 0.4 put hold 0
	# shellcheck disable=SC2046 # a time and a picture for each update
	set -- $(timed_pictures)
	same "${2:-} ${4:-}" '9-11,18-19,26-27,34-35 10-11,18-19,26-27,34-35' "the first two updates"
	within 298 $(($3 - $1)) 330 "the time between them, in ms,"
}

failed_release()
{
	put hold 1
	put message 1
	spi_host fail_message -1
	refuses EIO hold 0
	reads hold 1
	reads message 1
	spi_host fail_message 0
	sleep 0.5
	shows lit=
	sleep 0.6
	shows lit=10-11
	reads hold 0
}

lapse_on_dead_bus()
{
	put hold 1
	spi_host fail_message -1
	after 1.5 put message 1
	reads hold 0
	spi_host fail_message 0
	will_show lit=10-11
}

# Sleep. The first of two updates comes before it, and the second is the resend.

sleep_ends_hold()
{
	put hold 1
	put message 1
	paints '10-11 10-11' suspend_resume
	reads hold 0
}

icon_then_sleep()
{
	put /sys/module/suspend/parameters/pm_test_delay 0
	put /sys/power/pm_test devices
	led st brightness 1
	put /sys/power/state freeze
	put /sys/power/pm_test none
}

port_stays_high()
{
	set_gpio 1 1
	paints 1 suspend_resume
}

sleep_leaves_digits_lit()
{
	put message 1
	after 0.6 put blink all
	shows lit=
	paints '10-11 10-11' suspend_resume
	will_show lit=
}

# Idle

# idle_after COMMAND...: work that was already due gets a second.
idle_after()
{
	can_trace || skip "needs the kernel's trace events"
	counts=$(count_wakeups after 1.1 "$@")
	[ "${counts% *}" -gt 0 ] || fail "even the work of '$*' went unseen"
	sleep 1
	same "$(count_wakeups sleep 100)" '0 0' "wake-ups and GPIO calls in 100 s"
}

blink_briefly()
{
	put message 1
	after 0.6 put blink all
	put blink ''
}

animate_then_blank()
{
	put message '17171 '
	after 0.6 put blink all
	put blank 1
}

begin
use boot
tap_check "default-message and default-state are in the first update" first_update
tap_check "a long default-message scrolls; it is back after a bind alone" default_scrolls
tap_check "a bar of 64 segments" longest_bar
unbind

use panel
start_model --ignore length
tap_check "nothing blinks or is held at first" blink_defaults
tap_check "an icon's segments light together" levels rds 1 1=57,59,62 0=none 255=57,59,62 0=none
tap_check "a bar lights its first segments" \
	levels volume 4 1=68 3=66-68 4=65-68 2=67-68 255=65-68 0=none
tap_check "a dot lights one segment" levels disc 3 1=70 3=74 2=72 255=74 0=none
tap_check "a level reads as its last lit segment, and a write mends it" levels_follow_the_ram
tap_check "the pattern trigger turns a spinner" fresh spinner
tap_check "a fast spinner never shows two steps or none" fresh fast_spinner

tap_check "blink: all" fresh blinks all all none
tap_check "blink: marks" blinks marks marks 10-11,18-19,26-27,34-35
tap_check "blink: a range of digits" blinks 2-3 2-3 10-11,16,18-19,24
tap_check "blink: digits, without their marks" blinks ' 3 1,0 ' 0-1,3 16,24,26-27
tap_check "blink_ms: the shortest" fresh phase_lasts 50 0.4
tap_check "blink_ms: the longest" fresh phase_lasts 60000 250
tap_check "blinking outlasts a new message" fresh blink_outlasts_messages
tap_check "fields blink in step" fresh fields_blink_in_step
tap_check "icons do not blink with the digits" fresh icons_do_not_blink
tap_check "a field blinks and scrolls at once" fresh blink_and_scroll
for attribute in blank power_save inhibit; do
	tap_check "blinking and scrolling pause under $attribute" fresh pauses_under $attribute
done
tap_check "blinking does not spin on a dead bus, and goes on afterwards" fresh blink_on_dead_bus
tap_check "bad blink" fresh rejects blink 1-2 4 0-4 3-2 -1 1- 1,x mark 'all marks' 4294967296
tap_check "bad blink_ms" rejects blink_ms 300 '' 0 49 60001 -50 0.5 fast 4294967796
tap_check "bad hold" rejects hold 0 '' 2 -1 maybe

tap_check "hold makes one update of every kind of change" fresh one_update
tap_check "that update has an icon that was set just before" fresh icon_just_before_release
tap_check "a hold that changes nothing moves no pin" fresh still nothing_to_send
tap_check "a hold lapses after a second" fresh hold_lapses
tap_check "another 1 starts the second again" fresh hold_restarts
tap_check "settings, ports and the refresh pass, with the old picture" fresh settings_pass
tap_check "the old picture goes on blinking" fresh blink_passes
tap_check "scrolling is not shown" fresh scrolling_is_held
tap_check "a long message starts to scroll a step after the release" fresh long_message_waits
tap_check "a release that fails gives the error, and the hold lapses" fresh failed_release
tap_check "a hold that lapses on a dead bus is sent later" fresh lapse_on_dead_bus

tap_check "sleep ends a hold" fresh sleep_ends_hold
tap_check "an icon that is set just before sleep is on the glass" \
	fresh paints '77 77' icon_then_sleep
tap_check "a port stays high" fresh port_stays_high
tap_check "a blinking digit sleeps lit, and blinks again" fresh sleep_leaves_digits_lit

tap_check "no wake-up once blinking has stopped" fresh idle_after blink_briefly
tap_check "nor once a hold has lapsed" fresh idle_after put hold 1
tap_check "nor while the glass is blank" fresh idle_after animate_then_blank
tap_end
