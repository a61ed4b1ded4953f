#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map, seeded: a random glass comes back from answers and from a table.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"
# shellcheck source=tests/host/map/person.sh
. "$top/tests/host/map/person.sh"

# What the lit bits show, on a chip with the usual order of pins.
seen()
{
	awk -v lit="$(cat "$lcd/segments")" -v commons="$commons" '{
		d = ($1 - 1) * commons + $2
		for (i = split(lit, range, ","); i > 0; i--) {
			n = split(range[i], end, "-")
			if (d >= end[1] + 0 && d <= end[n] + 0)
				print substr($0, length($1 $2) + 3)
		}
	}' typed
}

# new_glass SEED
new_glass()
{
	commons=$(($1 / 2 % 10 + 1))
	randomly "$1" "$commons" random-glass >glass
}

# recovered SEED
recovered()
{
	pairs out >got
	sort glass | diff - got && return
	echo "seed $1"
	tail err
	return 1
}

from_answers()
{
	for seed; do
		new_glass "$seed"
		randomly "$seed" "$commons" typist <glass >typed
		mock ccb-lcd "$(echo "1/$commons" | sed s,1/1,static,)" $((40 * commons))
		converse person_mapping map ask "session$seed" >out
		cp "$work/dialogue" err
		recovered "$seed" || return
	done
}

# A table with an even seed has a slip. Rarely, phrases and gaps allow two readings of another.
may_be_refused()
{
	[ ! -s out ] && grep -q ': cell [A-Z]*[0-9]*, ' err &&
		{ [ $(($1 % 2)) -eq 0 ] || grep -q 'than they count to' err; }
}

from_tables()
{
	for seed; do
		new_glass "$seed"
		randomly "$seed" "$commons" random-table <glass >table
		map convert --strokes G,K,H,J,M,N,R,S table >out 2>err
		may_be_refused "$seed" && continue
		recovered "$seed" || return
	done
}

tap_start
first=${SEGLCD_SEED:-1}
# shellcheck disable=SC2046 # lists of numbers
{
	check "random glasses from answers" from_answers $(seq "$first" $((first + 2)))
	check "random glasses from tables" from_tables $(seq "$first" $((first + 199)))
}
tap_end
