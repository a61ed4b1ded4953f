#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Keys through power saving, system sleep, bus failures and unbinding.
#
# board: keys
# guest: --icount
# checks: leaks
# kernels: 6.12 debug latest

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

power_save()
{
	listen own
	put power_save 1
	tap_keys 1 30
	reports +1 -1 +30 -30
	shows s=3 sa=1
	put power_save 0
	put blank 1
	tap_keys 2
	reports +2 -2
	put blank 0
	read_properly
}

wakes()
{
	listen waker
	reads device/power/wakeup enabled
	put segments 1-9
	look
	since=$m_time_ns
	put "$chip/tap" '17 5000000'
	system_sleep 20
	same "$refused" '' "the suspend's error"
	within 4 "$slept" 7 "the sleep's length in seconds"
	reports +17 -17
	read_properly
	shows lit=1-9 s=0
	case $(story_since "$since") in
	*vdd-off*) fail "the chip lost its supply" ;;
	*:asleep*) ;;
	*) fail "the chip did not save power: $(story_since "$since")" ;;
	esac
}

# A tap that nobody read must neither refuse the suspend nor keep later ones from waking.
wakes_while_closed()
{
	use alarm
	put "$rec/keys-alarm/tap" 16
	sleep 0.1
	system_sleep 5
	same "$refused" '' "the suspend's error"
	within 4 "$slept" 7 "the sleep's length in seconds"
}

# Either the suspend is refused, or it ends at once.
held_key_wakes()
{
	listen waker
	hold_keys 17
	reports +17
	system_sleep 20
	within 0 "$slept" 5 "the sleep's length in seconds"
	hold_keys ''
	sleep 0.5
	same "$(grep '^[-+]' "$events" | tail -n 1)" -17 "the last event"
}

# sleeps_on LABEL: its key, after one second, does not end a sleep of five.
sleeps_on()
{
	listen "$1"
	put "$chip/tap" '3 1000000'
	system_sleep 5
	within 4 "$slept" 7 "the sleep's length in seconds"
}

# The chip keeps its power, and with it the tap, until it is read.
stale_tap()
{
	sleeps_on shared
	eventually taps_are_read
	reports
}

wakeup_disabled()
{
	put "$class/waker/device/power/wakeup" disabled
	(sleeps_on waker)
	put "$class/waker/device/power/wakeup" enabled
}

# The key stays down throughout, so it is pressed anew after the resume.
suspended()
{
	listen "$1"
	hold_keys 4
	reports +4
	suspend_resume
	reports -4 +4
	hold_keys ''
	reports -4
	tap_keys 5
	reports +5 -5
	read_properly
}

# fails_with LABEL FAULT: the fault's file makes the bus fail while a key is down.
fails_with()
{
	listen "$1"
	case $2 in /*) fault=$2 ;; *) fault=$rec/$2 ;; esac
	[ -e "$fault" ] || skip "a set cannot fail in this kernel"
	hold_keys 6
	reports +6
	log_mark
	put "$fault" -1
	sleep 2
	grep '^[-+]' "$events" >"$scratch/meanwhile"
	logged=$(log_since | wc -l)
	put "$fault" 0
	reports -6 +6
	same "$(cat "$scratch/meanwhile")" -6 "the events during the failure"
	within 0 "$logged" 12 "the number of lines logged"
	hold_keys ''
	reports -6
}

unbinding()
{
	listen "$1"
	hold_keys 8
	reports +8
	unbind
	eventually grep -qx gone "$events"
	calls_of sleep 0.5
	same "$calls" 0 "calls after the unbind"
	bind
	hold_keys ''
	sleep 0.5
	listen "$1"
	tap_keys 9
	reports +9 -9
}

# On Debian's kernels the keymap helper is a module, which insmod would not load.
plain_insmod()
{
	rmmod seglcd || fail "rmmod failed"
	! grep matrix_keymap /proc/modules || fail "the keymap helper is loaded"
	insmod "/lib/modules/$(uname -r)/seglcd.ko" || fail "insmod failed"
	eventually test -d "$class/own"
	settle
	listen own
	tap_keys 10
	reports +10 -10
}

begin
tap_check "keys work in power save, and while the glass is blank" power_save
tap_check "with wakeup-source a press wakes the system and is reported" wakes
tap_check "a press wakes it while nobody has the device open, too" wakes_while_closed
tap_check "a key that is down keeps the system awake" held_key_wakes
tap_check "without wakeup-source a press does not, and is not reported later" stale_tap
tap_check "nor with power/wakeup disabled" wakeup_disabled
for name in own shared spi polled; do
	tap_check "$name: a suspend releases the keys" suspended $name
done
tap_check "a failing SPI bus releases the keys" \
	fails_with spi "$debugfs/spi-test-host/spi-spi/fail_message"
tap_check "so does a DO that cannot be read" fails_with shared fail_get
tap_check "and a line that cannot be set" fails_with shared fail_set
for name in own spi polled expander; do
	tap_check "$name: unbinding while a key is down" unbinding $name
done
tap_check "a plain insmod gives keys" plain_insmod
tap_end
