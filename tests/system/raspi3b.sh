#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boots the GPIO overlay on QEMU's Raspberry Pi 3, and judges it by what the
# chip model latches from the BCM2835's pins. The SPI overlay is there too, but QEMU's
# SPI controller moves no bits, so only its device is looked for.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

# The reboot at the end shuts the display down, so the script leaves a mark on
# the pins instead: it drives GPIO5 when the text is there.
boots()
{
	cat >script <<-'END'
	set -e
	[ "$(ls /sys/bus/spi/devices)" = spi0.0 ]
	cd /sys/class/seglcd/lcd0
	echo "HELLO PI" >message
	# The overlay's fields arrive in reverse, but the clock is still the second row.
	printf '\033[Ly1;12:34' >/dev/seglcd/lcd0
	echo 1 >/sys/class/leds/mark/brightness
	END
	# With --icount the four processors take turns, so those that wait to start do not spin.
	"$top/scripts/guest" --machine raspi3b --icount --dtb board.dtb --trace trace \
		--module bcm2835_wdt script
}

# state MARK: the model's state there, as variables.
state()
{
	line=$(grep "^mark=$1 " states) || fail "the model did not get to \"$1\""
	eval "$line"
}

decodes()
{
	awk -f "$top/tests/system/bcm2835-gpio.awk" trace |
		awk '{ print } $0 == "1p5" { print "$comment mark shown $end" }' |
		"$tools/seglcd-decode" --dtb board.dtb --cold --ignore timing --state - >states
}

# shellcheck disable=SC2154 # state sets them
shows_text()
{
	state shown
	same "$digits" bcefg1g2,adefg1,def,def,abcdef,-,abefg1g2,adil
	same "$digits_clock" bc,abdeg:,abcdg,bcfg
}

# shellcheck disable=SC2154 # state sets them
ends_dark()
{
	state end
	same "$inh:$lit" 1:
}

tools=$("$top/scripts/build-tools")
pi3=$(rpi_dtb 6.12 bcm2837-rpi-3-b)
cd "$tmp"
cat >mark.dtso <<'END'
/dts-v1/;
/plugin/;
&{/} {
	mark {
		compatible = "gpio-leds";
		led { label = "mark"; gpios = <&gpio 5 0>; };
	};
};
END
"$top/scripts/seglcd-overlay" -b "$pi3" -o pi3.dtb "$top/dt-bindings/examples/rpi-gpio.dtso"
"$top/scripts/seglcd-overlay" -b pi3.dtb -o marked.dtb mark.dtso
"$top/scripts/seglcd-overlay" -b marked.dtb -o board.dtb --no-check \
	"$top/dt-bindings/examples/rpi-spi.dtso"
fdtput -t s board.dtb /soc/spi@7e204000/display@0 compatible test,nothing
# With the Pi 4's compatible the GPIO controller has a name that spi-bcm2835 does not
# expect, so the SPI device appears only if the overlay gives cs-gpios.
fdtput -t s board.dtb /soc/gpio@7e200000 compatible brcm,bcm2711-gpio
# The guest's console is the UART that a real board gives to Bluetooth.
fdtput -r board.dtb /soc/serial@7e201000/bluetooth

tap_start
tap_check "the overlays boot, and give a display and an SPI device" boots
tap_check "the model finds no fault on the pins" decodes
tap_check "the glass shows the text" shows_text
tap_check "shutdown darkens the glass" ends_dark
tap_end
