#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Supplies, clock, data and INH come and go in the datasheets' order. The model
# judges the waits, and that no line feeds a chip without power.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

cycle()
{
	tells "$1"
	put segments all
	tells "$2" unbind
	shows lit= ram=
	same "$(awk '$2 { print $1 }' "$rec/lines")" "" "lines left high"
	tells "$1" bind
	put segments 20
	shows lit=20 undefined=
}

discharges()
{
	unbind
	shows power=off
	[ "$m_discharge_ns" -ge 700000000 ] || fail "dark for only $m_discharge_ns ns"
}

# leaves FAILING_MESSAGE KEY=VALUE...: an unbind on a faulty bus ends so. The
# first update has eight messages; the one that saves power follows.
leaves()
{
	put segments 3
	put "$debugfs/spi-test-host/spi-$label/fail_message" "$1"
	shift
	unbind
	shows "$@"
}

# The clock may stop only once VDD has gone, and so feeds the chip for a moment.
cut_while_lit()
{
	start_model --ignore power-cut,unpowered
	leaves -1 power=off clock=off
}

# objects VIOLATION [OPTION...]
objects()
{
	violation=$1
	shift
	decode --state "$@" >"$scratch/state"
	same $? 1 "the model's status"
	grep -q "violated=[^ ]*$violation" "$scratch/state" || fail "$(cat "$scratch/state")"
}

begin
each_row "up, down and up again" cycle
tap_check "the glass discharges before the supplies go" on discharge discharges
tap_check "the clock stays if power save is not reached" on no-vdd leaves 9 sc=1 bu=0 clock=on
tap_check "or if the layout has no BU" on no-bu leaves 0 lit= clock=on
tap_check "or if the bus is dead and VDD stays on" on shared-vdd leaves -1 lit=3 clock=on
tap_check "it stops after a VDD that does go" on own-vdd cut_while_lit
tap_check "the model fails a board that raises VLCD first" on crossed objects supply-order
tap_check "it fails swapped supplies" on lc75847 objects supply-order --vdd gpio6 --vlcd gpio5
tap_check "it fails an INH that is tied to VLCD" on lc75847 objects garbage --inh gpio6
tap_check "it fails a clock that never runs" on lc75843 objects clock-stopped --osc gpio6
tap_end
