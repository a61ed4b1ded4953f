#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The example SSDT on a machine without a device tree, and displays on other buses.
#
# suite: all
# kernels: 6.1 latest
# guest: --acpi tests/rig/boards/acpi.asl --acpi dt-bindings/examples/acpi-panel.asl

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# "use" finds a display's recorder through the device tree, so it is told here.
introduce()
{
	for display in "$class"/*; do
		echo "$(basename "$(readlink -f "$display/device")")" "$debugfs"/gpio-recorder/* \
			>"$scratch/${display##*/}.display"
	done
}

# Digit n has the D numbers from 8n + 1, for the strokes a to g and the point.
text()
{
	use lcd0
	shows lit=2-3,9-14,16,18-19,25-27
	put message 7
	shows lit=1-3
}

icons()
{
	use lcd0
	put message ''
	put /sys/class/leds/lcd0::st/brightness 1
	put /sys/class/leds/lcd0::volume/brightness 3
	will_show lit=33,37-39
}

keys()
{
	listen lcd0
	tap_keys 11 12
	reports +115 -115 +114 -114
	read_properly
}

on_spi()
{
	use second
	put segments 1,100
	shows lit=1,100 duty=1/3
	reads "$(echo "$debugfs"/spi-test-host/*)/speed_hz" 250000
}

# ACPI makes the child by itself, so its parent cannot remove it.
on_shared_lines()
{
	use third
	put segments 2,200
	shows lit=2,200
	driver=/sys/bus/platform/drivers/seglcd-ccb-gpio
	parent=$(basename "$(readlink -f "$lcd/device/..")")
	put "$driver/unbind" "$parent"
	[ ! -e "$lcd" ] || fail "the display outlives its lines"
	shows lit=
	put "$driver/bind" "$parent"
	eventually test -e "$lcd"
}

begin
introduce
tap_check "the kernel has no device tree" test ! -e /sys/firmware/devicetree/base
tap_check "the default message and a new one" text
tap_check "an icon and a bar" icons
tap_check "keys" keys
tap_check "a display on SPI, at its resource's speed" on_spi
tap_check "a display on shared lines comes and goes with them" on_shared_lines
tap_end
