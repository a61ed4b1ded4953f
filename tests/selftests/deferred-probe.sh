#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display waits, untouched, for a supply or clock that is late. Device links
# would keep the driver from being asked at all.
#
# guest: --append fw_devlink=off

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

platform=/sys/bus/platform

# waits_for PROVIDER PROPERTY
waits_for()
{
	provider=${rec##*/}-$1
	provider_driver=$(readlink -f "$platform/devices/$provider/driver")
	unbind
	put "$provider_driver/unbind" "$provider"

	still put "$platform/drivers_probe" "$device"
	[ ! -e "$lcd" ] || fail "$label did not wait"
	grep -q "^$device.*$2" "$debugfs/devices_deferred" ||
		fail "no word of $2: $(cat "$debugfs/devices_deferred")"

	put "$provider_driver/bind" "$provider"
	eventually test -e "$lcd"
	put segments 4
	shows lit=4 power=on
}

begin
tap_check "VDD is late" on supplies waits_for vdd vdd-supply
tap_check "VLCD is late" on supplies waits_for vlcd vlcd-supply
tap_check "the clock is late" on clocked waits_for osc clocks
tap_end
