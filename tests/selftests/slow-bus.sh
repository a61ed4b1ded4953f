#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# On an expander an update outlasts a key scan. No tap may be lost or repeated
# for that, and displays share the bus by what they really use.
#
# guest: --icount

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# scroll LABEL STEP_MS
scroll()
{
	put "$class/$1/scroll_step_ms" "$2"
	put "$class/$1/message" ABCDEFGHJ
}

# finger COUNT DOWN_MS UP_MS: tap the key by the clock, whether or not it is read.
finger()
{
	for _ in $(seq "$1"); do
		hold_keys 11
		usleep $(($2 * 1000))
		hold_keys ''
		usleep $(($3 * 1000))
	done
}

# counted COUNT: so many presses and releases came, and no repeat.
counted()
{
	sleep 0.5
	same "$(grep '^[-+=]' "$events" | sort | uniq -c | xargs)" "$1 +11 $1 -11" "the events"
	reads "$chip/bad_reads" 0
}

# taps LABEL SCROLLER DOWN_MS UP_MS
taps()
{
	listen "$1"
	scroll "$2" 10
	finger 6 "$3" "$4"
	put "$class/$2/message" ''
	counted 6
}

taps_among_writers()
{
	listen slow
	for n in 1 2 3 4; do
		while [ ! -e "$scratch/enough" ]; do
			put message "$n"
		done &
		writers="${writers:-} $!"
	done
	finger 3 150 350
	: >"$scratch/enough"
	# shellcheck disable=SC2086 # a list
	wait $writers
	counted 3
	[ "$(get "$chip/torn_updates")" -gt 0 ] || fail "no read came between two transfers"
}

# Neighbours that do nothing take nothing.
blinks_on_time()
{
	use quick
	put message 1
	restart_recording
	put blink all
	sleep 2.2
	put blink ''
	timed_pictures | awk '
	NR > 1 && NR < 5 && ($1 - last < 490 || $1 - last > 510) { wrong = 1 }
	{ last = $1 }
	END { exit wrong || NR < 4 }' || fail "the phases are not 500 ms: $(timed_pictures | xargs)"
}

hold_lapses_on_time()
{
	use quick
	scroll quick 100
	put hold 1
	sleep 1.2
	held=$(get hold)
	put message ''
	same "$held" 0 hold
}

# updates_of LINE: an update of a neighbour is four transfers, so eight edges of its CE.
updates_of()
{
	echo $(($(sed -n "s/^$1 .* //p" "$rec/lines") / 8))
}

# Half the time of 24 updates is 4 for each, and some may be due at the start.
busy_neighbours()
{
	use quick
	started=$(uptime_ms)
	put "$class/4/message" 1
	put "$class/5/message" 1
	update_ms=$((($(uptime_ms) - started) / 2))
	for name in 4 5 6; do
		scroll "$name" 1
	done
	set -- "$(updates_of 4)" "$(updates_of 5)" "$(updates_of 6)"
	usleep $((24 * update_ms * 1000))
	for name in 4 5 6; do
		within 3 $(($(updates_of "$name") - $1)) 6 "the number of updates of $name"
		shift
	done
}

begin
tap_check "taps at 4 a second on a 400 kHz expander, while text scrolls" taps quick quick 100 150
tap_check "the same while a neighbour's text scrolls" taps quick 4 100 150
tap_check "taps at 2 a second on a 100 kHz expander, and none repeats" taps slow slow 150 350
tap_check "a read does not queue behind writers" taps_among_writers
tap_check "blinking keeps its time beside three idle displays" blinks_on_time
tap_check "so does a hold" hold_lapses_on_time
tap_check "three busy displays take equal parts of half the bus" busy_neighbours
tap_end
