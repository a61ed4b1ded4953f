#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The example overlay, applied and removed while the system runs.
#
# kernels: debug
# guest: --module tests/rig/overlay
# checks: leaks

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

loader=/sys/bus/platform/drivers/overlay-loader

# latched KEY: the board's tree has no display, so the model is told the wiring.
latched()
{
	seglcd-decode --chip lc75847 --cl gpio17 --di gpio27 --ce gpio22 --inh gpio23 \
		--cold --state "$rec/vcd" |
		tail -n 1 | tr ' ' '\n' | sed -n "s/^$1=//p"
}

shows_text()
{
	put message "$1"
	[ -n "$(get segments)" ] || fail "nothing is lit"
	same "$(latched lit)" "$(get segments)" "the glass"
}

# Everything that can outlive a display is in use when its nodes go.
removed_while_busy()
{
	put scroll_step_ms 20
	put message 'LONG ENOUGH TO SCROLL'
	put digits-clock/blink marks
	put /sys/class/leds/lcd0::alarm/trigger timer
	exec 3>/dev/seglcd/lcd0
	put "$loader/unbind" loader
	[ ! -e "$lcd" ] || fail "the display is still there"
	! echo late 2>/dev/null >&3 || fail "the device node still takes text"
	same "$(latched lit):$(latched inh):$(latched violations)" :1:0 "lit, INH and violations"
}

applied_again()
{
	put "$loader/bind" loader
	eventually test -e "$lcd/message"
	shows_text AGAIN
	put "$loader/unbind" loader
}

# The kernel complains if it frees a node to which a reference is still held.
no_node_is_kept()
{
	! dmesg | grep 'OF: .*ERROR'
}

begin
eventually test -e "$class/lcd0"
use lcd0
tap_check "an overlay gives a display" shows_text HELLO
tap_check "it can be removed while the display is busy" removed_while_busy
tap_check "it can be applied again" applied_again
tap_check "the driver keeps none of its nodes" no_node_is_kept
tap_end
