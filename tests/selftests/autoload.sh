#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The alias that udev is given loads the module, for every compatible on both buses.
# kernels: 6.12 6.1 latest

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

# names_module DIRECTORY: that of a device.
names_module()
{
	alias=$(sed -n 's/^MODALIAS=//p' "$1/uevent")
	modprobe -D "$alias" | grep -q '/seglcd\.ko' || fail "nothing is loaded for $alias"
}

# served CHIP
served()
{
	names_module "$lcd/device"
	reads chip "$1"
	put segments 1,8
	shows lit=1,8
}

reloads()
{
	names_module "$lcd/device"
	rmmod seglcd || fail "cannot unload"
	[ ! -e "$lcd" ] || fail "$label is still there"
	modprobe "$alias" || fail "cannot load $alias"
	eventually test -e "$lcd"
	put segments 3
	shows lit=3
}

begin
chip_names >"$scratch/names"
while IFS='|' read -r name chip _ <&3; do
	tap_check "$name on GPIOs" on "$name" served "$chip"
	tap_check "$name on SPI" on "$name-spi" served "$chip"
done 3<"$scratch/names"
tap_check "onnn,ccb-gpio" names_module /sys/bus/platform/devices/ccb
tap_check "a clone's alias brings it back on GPIOs" on pt6524 reloads
tap_check "and on SPI" on sc75823-spi reloads
tap_end
