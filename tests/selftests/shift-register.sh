#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The M8439 and AY0438: chains, EL tied high, a driven backplane, blank without SC.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

chain()
{
	reads num_segments "$1"
	shows undefined= lit=
	each_pattern lights_pattern

	sends 1 put segments "1,$1"
	sends 1 put blank 1
	shows ram=
	reads segments "1,$1"
	still put segments_set 3
	sends 1 put blank 0
	shows "lit=1,3,$1"
}

# The farthest chip's SEG32 goes first, and the nearest chip's SEG1 last.
wire_order()
{
	put segments 1,33,63-64
	same "$(decode --list | sed -n '$s/.* hex=\([^ ]*\).*/\1/p')" c000000100000001
}

suspended()
{
	put segments 2,96
	suspend_resume
	shows lit=2,96
}

backplane()
{
	put segments all
	shows clock=on frame_hz=64.00
	tells "1 clock-off" unbind
	shows ram=
	bind
	put segments 7
	shows clock=on lit=7
}

unbound()
{
	put segments all
	unbind
	shows ram=
}

begin
each_row "every pin, and blank" chain
tap_check "the order on the wire" on two wire_order
tap_check "a two-wire chain has its picture after suspend" on two-wire-chain suspended
tap_check "the backplane stops only once the glass is dark" on driven backplane
tap_check "unbind darkens with EL tied high" on two-wire unbound
tap_check "and on SPI" on two-wire-spi unbound
tap_end
