#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display leaves alone what it does not name, and may hang on another's ports
# unless that would make it wait for its own bus.
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

others_never_moved()
{
	same "$(head -n 3 "$rec/lines" | cut -d ' ' -f 4 | xargs)" '0 0 0' \
		"edges of the other devices' VDD, VLCD and clock"
}

leaves_others_alone()
{
	put segments 9
	shows lit=9
	others_never_moved
}

others_go_first()
{
	for rail in other-vdd other-vlcd; do
		put /sys/bus/platform/drivers/reg-fixed-voltage/unbind "$rail"
	done
	for name in no-supplies no-vlcd-pin; do
		on "$name" unbind
	done
	others_never_moved
}

# inh_on_port DISPLAY PORT
inh_on_port()
{
	on host shows "$2=high"
	on "$1" put inhibit 1
	on host shows "$2=low"
	on "$1" put inhibit 0
	on host shows "$2=high"
}

# Raising and lowering CE are an update of the host each.
ce_on_other_bus()
{
	sends 4 put "$class/ce-on-other-bus/segments" 9
	shows p3=low
}

# refused DEVICE PROPERTY NEIGHBOUR: and the neighbour still has its bus.
refused()
{
	probe_fails "$1" "$2"
	use "$3"
	put segments_clear 40
	put segments_set 40
	shows lit=40
}

ports_after_suspend()
{
	suspend_resume
	will_show p1=high p2=high p3=low
}

long_labels()
{
	probe_fails long-labels 'led@1,' label
	! log_since | grep -e ENOMEM -e 'error -12' || fail "it blames the memory"
}

begin
tap_check "without supplies, it takes none by their names" on no-supplies leaves_others_alone
tap_check "nor does a chip that has no VLCD pin" on no-vlcd-pin leaves_others_alone
tap_check "those supplies may go before the display" others_go_first
tap_check "INH on the port of a chip on another bus" inh_on_port inh-on-other-bus p2
tap_check "INH on the port of a chip on the same bus" inh_on_port inh-on-same-bus p1
tap_check "CE on the port of a chip on another bus" on host ce_on_other_bus
tap_check "those lines are back after a suspend" on host ports_after_suspend
tap_check "CE on a port of the same bus is refused" refused ccb:ce-on-same-bus ce-gpios host
tap_check "so is EL" refused ccb:el-on-same-bus el-gpios host
tap_check "so is CE behind the same SPI controller" refused spi0.1 ce-gpios expander
tap_check "two long labels that collide are refused by name" long_labels
tap_end
