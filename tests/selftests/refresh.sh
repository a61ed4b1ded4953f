#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# refresh_ms heals a chip behind the driver's back, and partial_updates sends
# only what changed. Guest time is counted in instructions, so waits are exact.
#
# board: faults
# guest: --icount

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# The model takes this spare line for the supply of a display that has none.
supply_line=31

export_supply()
{
	base=$(dirname "$(grep -l recorder /sys/class/gpio/gpiochip*/label)")/base
	supply=$(($(get "$base") + supply_line))
	put /sys/class/gpio/export $supply
	supply=/sys/class/gpio/gpio$supply
	put "$supply/value" 1
}

power_cycle()
{
	put "$supply/value" 0
	put "$supply/value" 1
}

scramble()
{
	put "$debugfs/seglcd/plain/raw" a5f0
	put "$debugfs/seglcd/plain/raw" fff1
}

# healed_within_a_period COMMAND: the period starts anew with each write to it.
healed_within_a_period()
{
	put segments 2,7
	put refresh_ms 1000
	"$1"
	! holds ram=2,7 undefined= || fail "the chip was not upset"
	# The kernel's timers may be late by an eighth.
	sleep 1.13
	put refresh_ms 0
	shows ram=2,7 lit=2,7 undefined= transfers=$((m_transfers + 2))
}

repeats()
{
	look
	put refresh_ms 200
	sleep 1.1
	put refresh_ms 0
	shows transfers=$((m_transfers + 10))
	still sleep 1
}

limits()
{
	reads refresh_ms 0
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
use plain
export_supply
start_model --vdd gpio$supply_line --ignore unpowered,power-cut,garbage,power-wait
tap_check "off by default, and at least 10 ms" limits
tap_check "a chip that lost power is right within a period" healed_within_a_period power_cycle
tap_check "a scrambled chip is right within a period" healed_within_a_period scramble
tap_check "everything is sent each period, until it is turned off" repeats
use quad
tap_check "partial_updates sends the transfers that changed" partial
tap_end
