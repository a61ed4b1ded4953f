#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A change sends one whole update; nothing else moves a pin.
#
# board: lc75847

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# one_update TRANSFERS ATTRIBUTE VALUE
one_update()
{
	sends "$1" put "$2" "$3"
	still put "$2" "$3"
}

rebind()
{
	put segments 1-8
	unbind
	shows lit=
	bind
	put segments 9
	shows lit=9
}

suspended()
{
	put segments 5,400
	look
	before=$m_transfers
	suspend_resume
	shows lit=5,400
	[ "$m_transfers" -gt "$before" ] || fail "nothing was sent"
}

begin
use bare
tap_check "segments: one update, and none for the same again" one_update 4 segments 1,420
tap_check "unbind darkens, bind starts afresh" rebind
tap_check "the picture returns after suspend" suspended
tap_end
