#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Seeded properties of text, on irregular glass. A mark holds its case's seed.
# board: text-odd

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

node=/dev/seglcd/odd

# Each field's D numbers, from its board
fields='clock:1-11,13-19,21-27 signed:29,33-47 meter:49,53-55,57-71 marks:73-104
	shuffled:105-113,117-123,212-213,316-317,420 mixed:125-131,133-146,149-155
	shared:157-161,165-177'

# Whole, byte by byte, and in pieces of up to 7.
play_streams()
{
	first=$(((${SEGLCD_SEED:-1} - 1) * 50))
	for seed in $(seq $((first + 1)) $((first + 50))); do
		for most in 0 1 7; do
			send "$node" '\033[LI'
			random-text "$seed" "$most" "$node" || fail "seed $seed"
			mark "$seed"
		done
	done
}

split_anywhere()
{
	states play_streams | sed 's/ .* \(ram=[^ ]*\) .* \(sc=.\) .*/ \1 \2/' | uniq -c | awk '
	$1 != 3 { print "the pieces matter:", $0; bad = 1 }
	!seen[$3]++ { pictures++ }
	END { print pictures, "pictures"; exit bad || NR != 50 || pictures < 35 }' && shows
}

# scribble PATH ROUNDS: mark a picture, and then the same with text on it. Every
# bit is 0 in some of the pictures, and 1 in others.
scribble()
{
	seed=0
	while [ "$seed" -lt "$2" ]; do
		for background in $backgrounds; do
			seed=$((seed + 1))
			put ram "$background"
			mark "$seed"
			random-text "$seed" 0 "$1" || fail "seed $seed"
			mark "$seed"
		done
	done
}

# confined PATH ROUNDS LIST: text changes some bits in the LIST, and no others.
confined()
{
	states scribble "$1" "$2" | sed 's/ .* ram=\([^ ]*\) .*/ \1/' |
		awk -v list="$3" -v rounds="$2" '
	function expand(text, set,    n, ranges, ends, last, d) {
		split("", set)
		for (n = split(text, ranges, ","); n; n--) {
			last = split(ranges[n], ends, "-")
			for (d = ends[1] + 0; d <= ends[last] + 0; d++)
				set[d] = 1
		}
	}
	BEGIN { expand(list, own) }
	NR % 2 { expand($2, before); next }
	{
		expand($2, after)
		for (d = 1; d <= 420; d++) {
			if ((d in before) == (d in after))
				continue
			changed++
			if (!(d in own)) {
				print $1, "changed D" d
				bad = 1
			}
		}
	}
	END { exit bad || !changed || NR != 2 * rounds }' && shows
}

begin
use odd
backgrounds="$(repeat 52 00)00 $(repeat 52 ff)0f $(repeat 52 55)05 $(repeat 52 aa)0a"
# Only the glass is compared, so the bus is spared the transfers that stay the same.
put partial_updates 1
tap_check "a stream gives the same glass however it is split" split_anywhere

all=
for entry in $fields; do
	name=${entry%:*} all=$all${all:+,}${entry#*:}
	put "digits-$name/scroll_step_ms" 0
	tap_check "a message keeps to the bits of digits-$name" \
		confined "$lcd/digits-$name/message" 8 "${entry#*:}"
done
tap_check "a stream keeps to the bits of the digits" confined $node 40 "$all"
tap_end
