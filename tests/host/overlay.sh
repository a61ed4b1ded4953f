#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-overlay as a user meets it, and the example overlays on the Raspberry Pi
# trees of Debian's 6.12.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/tests/lib/tap.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

tool=$top/scripts/seglcd-overlay
examples=$top/dt-bindings/examples

# refuses STATUS MESSAGE ARG...: and leaves the directory as it was.
refuses()
{
	wanted=$1 message=$2 status=0
	shift 2
	before=$(find . -type f -exec cksum {} + | sort)
	output=$("$tool" "$@" 2>&1) || status=$?
	echo "status $status: $output"
	[ "$status" -eq "$wanted" ] && echo "$output" | grep -qF -e "$message" &&
		[ "$(find . -type f -exec cksum {} + | sort)" = "$before" ]
}

helps()
{
	"$tool" --help >help && grep -q '^Usage: seglcd-overlay' help
}

# As a boot loader does it, with no help from --base.
loads_as_overlay()
{
	dt_silent "$tool" "$examples/rpi-$1.dtso" &&
		fdtoverlay -i "$2" -o merged.dtb "rpi-$1.dtbo" &&
		"rpi_wired_$1" merged.dtb /soc/gpio@7e200000
}

# A stand-in for a tree of Raspberry Pi OS: its labels, and spidev on SPI0.
vendor_tree()
{
	dtc -q -I dtb -O dts "$1"
	cat <<-'END'
	spi0_pins: &{/soc/gpio@7e200000/spi0-gpio7} { };
	spi0: &{/soc/spi@7e204000} {
		spidev@0 { compatible = "spidev"; reg = <0>; status = "okay"; };
	};
	END
}

includes()
{
	mkdir 'my board' 'my headers'
	echo '#define PIN 5' >'my headers/pin.h'
	echo 'cell = <SEGLCD_END>;' >'my board/cell.dtsi'
	cat >'my board/a b.dts' <<-'END'
	/dts-v1/; /plugin/;
	#include <dt-bindings/auxdisplay/seglcd.h>
	#include <pin.h>
	&{/} { pin = <PIN>;
	#include "cell.dtsi"
	};
	END
	dt_silent "$tool" 'my board/a b.dts' -I 'my headers' &&
		rpi_expect 'a b.dtbo' /fragment@0/__overlay__ pin 5 &&
		[ "$(fdtget -t x 'a b.dtbo' /fragment@0/__overlay__ cell)" = f0000000 ]
}

installed()
{
	install -D "$tool" usr/bin/seglcd-overlay
	mkdir -p usr/share/seglcd
	cp -R "$top/dt-bindings" usr/share/seglcd
	ln -s usr/bin bin
	KDIR=$dt_kernel bin/seglcd-overlay -o installed.dtbo "$examples/rpi-dash.dtso" &&
		"$tool" "$examples/rpi-dash.dtso" && cmp installed.dtbo rpi-dash.dtbo
}

wrong_kdir()
(
	export KDIR="$PWD"
	refuses 1 "has no include/dt-bindings" good.dtso
)

dt_init
pi3=$(rpi_dtb 6.12 bcm2837-rpi-3-b)
pi4=$(rpi_dtb 6.12 bcm2711-rpi-4-b)
pi5=$(rpi_dtb 6.12 bcm2712-rpi-5-b)
dt_scratch
vendor_tree "$pi4" | dtc -q -@ -o vendor.dtb -
cp "$examples/rpi-gpio.dtso" good.dtso
cp "$pi3" good.dtb
echo 'an earlier result' >typo.dtbo
printf '/dts-v1/;\n/plugin/;\n&{/} { a = <1> };\n' >typo.dtso
printf '/dts-v1/;\n/plugin/;\n#include <none.h>\n' >include.dtso
printf '/dts-v1/;\n/ { };\n' >tree.dts

tap_start
for example in gpio spi radio dash; do
	tap_check "rpi-$example on a Pi 3" rpi_applies $example "$pi3"
	tap_check "rpi-$example on a Pi 4" rpi_applies $example "$pi4"
done
tap_check "the Pi 5 of 6.12, which has no header GPIOs, is refused" \
	refuses 1 "no node labelled gpio" -b "$pi5" -o pi5.dtb good.dtso
tap_check "rpi-gpio.dtbo loads on a Pi 3" loads_as_overlay gpio "$pi3"
tap_check "rpi-gpio.dtbo loads on a Pi 4" loads_as_overlay gpio "$pi4"
tap_check "rpi-spi.dtbo takes the chip select from spidev" loads_as_overlay spi vendor.dtb

tap_check "--help" helps
tap_check "-I, local includes and names with spaces" includes
tap_check "installed outside the checkout" installed
tap_check "no file" refuses 2 "no FILE"
tap_check "two files" refuses 2 "more than one FILE" good.dtso typo.dtso
tap_check "unknown option" refuses 2 "unknown option --fast" --fast good.dtso
tap_check "option without a value" refuses 2 "-o needs a value" good.dtso -o
tap_check "missing file" refuses 1 "cannot read none.dtso" none.dtso
tap_check "a syntax error is located" refuses 1 "typo.dtso:3." typo.dtso
tap_check "missing header" refuses 1 "none.h" include.dtso
tap_check "not an overlay" refuses 1 "is not an overlay" tree.dts
tap_check "base that is no tree" refuses 1 "not a compiled device tree" -b tree.dts -o x good.dtso
tap_check "output over the source" refuses 1 "would overwrite" -o ./good.dtso good.dtso
tap_check "output over the base" refuses 1 "would overwrite" -b good.dtb good.dtso
tap_check "output in a missing directory" refuses 1 "cannot write" -o none/x.dtbo good.dtso
tap_check "KDIR without headers" wrong_kdir
tap_end
