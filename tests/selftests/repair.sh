#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# With nothing set, a chip that has lost its state gets it back: from the refresh,
# or sooner if its DO tells. Guest time is counted in instructions, so waits are exact.
#
# guest: --icount
# refresh: default

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# The chips' supply is this line, which the driver does not know of.
supply_line=31

export_supply()
{
	base=$(dirname "$(grep -l recorder /sys/class/gpio/gpiochip*/label)")/base
	supply=$(($(get "$base") + supply_line))
	put /sys/class/gpio/export $supply
	supply=/sys/class/gpio/gpio$supply
	put "$supply/value" 1
}

dip()
{
	put "$supply/value" 0
	sleep 0.05
	put "$supply/value" 1
}

scramble()
{
	put "$debugfs/seglcd/$label/raw" a5f0
	put "$debugfs/seglcd/$label/raw" fff1
}

first_periods()
{
	for pair in plain=5000 keyed=5000 latched=5000 two-wire=0 quad=0; do
		reads "$class/${pair%=*}/refresh_ms" "${pair#*=}"
	done
}

# refreshed COMMAND: that upsets the chip. The second transfer lies past the glass.
refreshed()
{
	put segments 2,7
	will_show lit=2,7 undefined=
	"$1"
	! holds ram=2,7 undefined= || fail "the chip was not upset"
	sleep 5
	shows ram=2,7 lit=2,7 undefined=
}

# An update of the glass alone is not everything, so it must not put the refresh off.
refreshed_despite_updates()
{
	dip
	for d in 1 2 3 4 5; do
		put segments "$d"
		sleep 1
	done
	shows lit=5 undefined=
}

# Each of these updates is whole, and starts the period afresh.
counts_from_last_whole()
{
	for d in 1 2 3; do
		put segments "$d"
		still sleep 4
	done
	sends 4 sleep 1.1
}

# keys_return: with the device open, neither the glass nor the keys wait for the refresh.
keys_return()
{
	listen keyed
	put segments 2,7
	put refresh_ms 0
	log_mark
	dip
	sleep 0.6
	shows lit=2,7 undefined=
	same "$(log_since)" '' "the log"
	tap_keys 11
	reports +11 -11
}

# This chip stays in reset until it has had all four transfers, however small its glass.
next_update_repairs()
{
	dip
	sends 4 put segments 3
	shows lit=3 undefined=
}

repeats()
{
	put segments 1
	put refresh_ms 200
	sends 20 sleep 1.1
	put refresh_ms 0
	still sleep 1
}

limits()
{
	for bad in 1 9 -10 4294967296 1s ''; do
		refuses EINVAL refresh_ms "$bad"
	done
	put refresh_ms 4294967295
	reads refresh_ms 4294967295
	still sleep 1
	put refresh_ms 0
}

partial()
{
	reads partial_updates 0
	put segments ''
	still put partial_updates 1
	sends 1 put segments_set 400
	sends 2 put segments_set 110,300
	sends 1 put blank 1
	still put segments_set 400
	shows ram=110,300,400 sc=1
	put partial_updates 0
	sends 4 put blank 0
}

begin
export_supply
for name in plain keyed; do
	on $name start_model --vdd gpio$supply_line --ignore unpowered,power-cut,garbage,power-wait
done
tap_check "the refresh is on at first, unless it would flicker or the tree says no" first_periods
use plain
tap_check "a chip is right again five seconds after a dip in its supply" refreshed dip
tap_check "so is one that was scrambled" refreshed scramble
tap_check "updates of a small glass do not put the refresh off" refreshed_despite_updates
use keyed
tap_check "a chip with keys is refreshed while nobody listens" refreshed dip
tap_check "the period counts from the last whole update" counts_from_last_whole
tap_check "a low DO has the chip loaded again, and the pull-up is not blamed" keys_return
tap_check "every update of a chip with keys repairs it" next_update_repairs
use quad
tap_check "everything is sent each period, until that is turned off" repeats
tap_check "the period is at least 10 ms" limits
tap_check "partial_updates sends the transfers that changed" partial
tap_end
