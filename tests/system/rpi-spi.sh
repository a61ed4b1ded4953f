#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The SPI overlay gives an SPI device on a Raspberry Pi 4 with a mainline kernel.
# QEMU has only a Pi 3, so its GPIO controller is given the Pi 4's compatible,
# and with it the name that spi-bcm2835 does not expect.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/tests/lib/tap.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

spi=/soc/spi@7e204000

# has_devices DTB NAMES
has_devices()
{
	# shellcheck disable=SC2016 # for the guest
	echo 'echo "devices: $(ls /sys/bus/spi/devices)."' >script
	"$top/scripts/guest" --machine raspi3b --dtb "$1" --module bcm2835_wdt script >output ||
		fail "the guest failed"
	same "$(grep -a '^devices:' output)" "devices: $2."
}

pi3=$(rpi_dtb 6.12 bcm2837-rpi-3-b)
dt_scratch
"$top/scripts/seglcd-overlay" -b "$pi3" -o board.dtb "$top/dt-bindings/examples/rpi-spi.dtso"
fdtput -t s board.dtb /soc/gpio@7e200000 compatible brcm,bcm2711-gpio
# QEMU's SPI controller moves no bits, so no driver may bind to the display.
fdtput -t s board.dtb $spi/display@0 compatible test,nothing
# The guest's console is the UART that a real board gives to Bluetooth.
fdtput -r board.dtb /soc/serial@7e201000/bluetooth
cp board.dtb bare.dtb
fdtput -d bare.dtb $spi cs-gpios

tap_start
tap_check "the display's SPI device appears" has_devices board.dtb spi0.0
tap_check "without cs-gpios it would not" has_devices bare.dtb ''
tap_end
