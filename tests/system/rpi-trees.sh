#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The example overlays on the oldest and newest Raspberry Pi trees: Debian's 6.1,
# which has no labels, and the Pi 5 of the latest kernel, which has the header.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

# Where the header's GPIO controller hangs is up to that kernel.
applies_to_pi5()
{
	rpi_applies "$1" "$pi5" "$(fdtget "$pi5" /__symbols__ rp1_gpio)"
}

need_packages cpp device-tree-compiler
dt_build_check
pi5=$(rpi_dtb latest bcm2712-rpi-5-b)
cd "$tmp"

tap_start
for board in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	base=$(rpi_dtb 6.1 $board)
	for example in gpio spi; do
		tap_check "rpi-$example on $board of 6.1" rpi_applies $example "$base"
	done
done
tap_check "rpi-gpio on the latest Pi 5" applies_to_pi5 gpio
tap_end
