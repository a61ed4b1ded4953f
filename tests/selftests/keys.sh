#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Keys that are pressed on the rig's scanner arrive at the input device, on every bus.
#
# guest: --icount

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

described()
{
	listen own
	reads "$input/name" 'own keys'
	same "$(readlink -f "$input/device")" "$(readlink -f "$lcd/device")" "the parent"
	listen spi
	same "$(readlink -f "$input/device")" "$(readlink -f "$lcd/device")" "the parent on SPI"
}

# each_key LABEL FIRST: every key from that one on. Each tap is over before its read.
each_key()
{
	listen "$1"
	first=$2
	reads_before=$(get "$chip/reads")
	# shellcheck disable=SC2046 # numbers
	tap_keys $(seq "$first" 30)
	set --
	for key in $(seq "$first" 30); do
		set -- "$@" "s$((key - 1))" "+$key" "s$((key - 1))" "-$key"
	done
	reports "$@"
	reads "$chip/reads" $((reads_before + 31 - first))
	read_properly
	# The chip has no slowest clock, and the calls of an expander or of spi-gpio set its pace.
	slowest=100000
	case $label in expander | bang) slowest=1000000 ;; esac
	within 3000 "$(get "$chip/read_period_ns")" "$slowest" "the read's period"
	# The chip model, which shares nothing with the scanner, judges the same reads.
	shows kd=30 sa=0
}

only_s41()
{
	each_key s41 6
	shows k=1
}

# Every key reports its number, so that an unknown faceplate can be mapped.
unmapped()
{
	listen bare
	hold_keys 1-10
	reports
	hold_keys ''
	tap_keys 11 30
	reports s10 s10 s29 s29
	listen toyota
	tap_keys 1
	reports s0 s0
}

# In the capture each request comes 15.84 ms after the read, and 2.5 s part the keys.
toyota()
{
	listen toyota
	put "$chip/period_ns" 19800
	reads_before=$(get "$chip/reads")
	for tap in 25 25 25 25 '20 2488000' 20 20 20; do
		echo "$tap" >"$chip/tap"
	done
	eventually taps_are_read
	reports +385 -385 +373 -373
	reads "$chip/reads" $((reads_before + 8))
}

# The slowest oscillator, and two scans for each request: 64 ms of silence each time.
slowest_chip()
{
	listen "$1"
	put "$chip/period_ns" 40000
	put "$chip/bounces" 1
	hold_keys 7
	sleep 2
	hold_keys ''
	reports +7 -7
}

# The pairs follow one another with no release between, so only their changes are reported.
any_two()
{
	listen own
	awk -v stride="${SEGLCD_STRIDE:-1}" 'BEGIN {
		for (a = 1; a < 30; a++)
			for (b = a + 1; b <= 30; b++)
				if (count++ % stride == 0)
					print a "," b
	}' >"$scratch/pairs"
	while read -r pair; do
		until echo "$pair" 2>/dev/null >"$chip/tap"; do
			usleep 500000
		done
	done <"$scratch/pairs"
	eventually taps_are_read
	usleep $((2 * key_gap_us))
	# A pair is down when a report ends, and "." marks that.
	awk '/^\+/ { down[substr($0, 2)] = 1 } /^-/ { delete down[substr($0, 2)] }
	$0 == "." {
		keys = ""
		for (key = 1; key <= 30; key++)
			if (key in down)
				keys = keys (keys ? "," : "") key
		print keys
	}' "$events" >"$scratch/seen"
	echo >>"$scratch/pairs"
	diff "$scratch/pairs" "$scratch/seen"
}

# KD1, KD2 and KD6 are three corners, and make KD7 appear.
ghost()
{
	listen own
	hold_keys 1,2
	reports +1 +2
	hold_keys 1,2,6
	reports
	hold_keys 1,6
	reports -2 +6
	hold_keys ''
	reports -1 -6
	tap_keys 11,15,30
	reports
}

no_rectangle()
{
	listen own
	tap_keys 1-5 1,7,8,14
	reports +1 +2 +3 +4 +5 -1 -2 -3 -4 -5 +1 +7 +8 +14 -1 -7 -8 -14
}

twins()
{
	listen twin
	hold_keys 3
	reports +3
	press -d shared 4 || fail "the other chip was not read"
	hold_keys ''
	reports -3
	read_properly
}

# A key that is held for a second repeats from 250 ms on, every 33 ms.
repeats()
{
	listen s41
	hold_keys 8
	sleep 1
	hold_keys ''
	sleep 0.2
	within 19 "$(grep -cx =8 "$events")" 23 "the number of repeats"
	listen own
	hold_keys 8
	sleep 1
	reports +8
}

# A held key is read every 16 ms, and a stuck DO must cost no more than a few of those.
stuck()
{
	listen "$1"
	log_mark
	reads_before=$(get "$chip/reads")
	put "$chip/stuck" 1
	sleep 2
	within 1 $(($(get "$chip/reads") - reads_before)) 500 "the number of reads in 2 s"
	updates_before=$(get "$chip/updates")
	sleep 1
	reads "$chip/updates" "$updates_before"
	put segments 3
	shows lit=3
	put segments 4
	shows lit=4
	reports
	same "$(log_since | grep -c pull-up) $(log_since | wc -l)" '1 1' "the lines logged"

	put "$chip/stuck" 0
	sleep 1
	# The line may have come free in the middle of a read.
	put "$chip/bad_reads" 0
	: >"$events"
	tap_keys 9
	reports +9 -9
}

# polls LOW HIGH: how often DO is looked at in two seconds.
polls()
{
	gets=$(get "$rec/gets")
	calls_of sleep 2
	within "$1" $(($(get "$rec/gets") - gets)) "$2" "the number of polls"
	same "$calls" 0 "calls that set a line"
}

polls_while_open()
{
	listen "$1"
	sleep 0.1
	polls "$2" "$3"
}

# The release is inferred from the line's level, not from the rhythm of the polls.
lazy_polls()
{
	polls_while_open lazy 8 11
	hold_keys 7
	sleep 2
	hold_keys ''
	sleep 0.5
	reports +7 -7
}

# The chip keeps a tap until it is read, which may be hours later.
while_closed()
{
	use "$1"
	put "$rec/keys-$1/tap" 15
	polls 0 0
	listen "$1"
	tap_keys 16
	reports s15 s15
}

held_at_open()
{
	use toyota
	put "$rec/keys-toyota/hold" 25
	sleep 0.1
	listen toyota
	reports +385
}

begin
tap_check "the input device has the display's name and parent" described
for name in own shared one-ce spi bang expander polled; do
	tap_check "$name: all 30 keys, each tap over before its read" each_key $name 1
done
tap_check "an LC75853 with S41 wired keeps 25 keys" only_s41
tap_check "a keymap entry on a segment pin fails the probe" \
	probe_fails display-segment-row onnn,last-segment-pin
tap_check "a key without a code reports MSC_SCAN; segment pins scan nothing" unmapped
tap_check "the Toyota's eight requests are two presses and two releases" toyota
tap_check "the slowest chip's pauses are no release" slowest_chip own
tap_check "nor are they when DO is polled" slowest_chip polled
tap_check "any two keys" any_two
tap_check "a report with a ghost is dropped" ghost
tap_check "many keys that make no rectangle are reported" no_rectangle
tap_check "two chips on one bus keep their keys apart" twins
tap_check "keys repeat only with autorepeat" repeats
for name in bare unheard; do
	tap_check "$name: DO rests while the device is closed, and a tap is not kept" while_closed $name
done
tap_check "a key that is held when it is opened is reported" held_at_open
tap_check "a line with an interrupt is not polled" polls_while_open own 0 0
tap_check "a line without one is polled every 20 ms" polls_while_open polled 65 101
tap_check "or as poll-interval says" lazy_polls
for name in own spi polled; do
	tap_check "$name: a stuck DO neither floods the log nor starves the display" stuck $name
done
tap_end
