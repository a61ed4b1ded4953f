#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LC75883's RES is released between power-on and the first transfer, and
# asserted before power-off. Its glass and its keys work in between.

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

up='vdd-on res-released 1:dark 2 3 1 2 3'
down='1:dark 2 3 1:asleep 2 3 res-asserted vdd-off'

# These bytes were worked out by hand from the figure. They have K0 K1 = 01.
bytes()
{
	zeros=$(printf %012d 0)
	same "$(wire put segments 1,57-58,168)" "42:80${zeros}8040 42:80${zeros}0001 42:${zeros}040002"
}

works()
{
	listen lcd0
	put segments 1,168
	tap_keys 6 30
	reports +6 -6 +30 -30
	shows res=0 pins=1.1,56.3 scan=2-6 kd=30
	read_properly
}

unbinds()
{
	tells "$down" unbind
	shows res=1 power=off
	tells "$up" bind
}

begin
use lcd0
tap_check "the probe releases RES before it sends" tells "$up"
tap_check "the glass and the keys work" works
tap_check "suspend asserts it, and resume releases it" tells "$down $up" suspend_resume
tap_check "so do unbind and bind" unbinds
tap_check "the glass and the keys work again" works
tap_check "the bytes on the wire" bytes
tap_end
