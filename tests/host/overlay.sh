#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-overlay as a user meets it, and the example overlays on the Raspberry Pi
# trees of Debian's 6.12.

. "$(dirname "$0")/../lib/host.sh"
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
	dt_silent "$tool" --no-check 'my board/a b.dts' -I 'my headers' &&
		rpi_expect 'a b.dtbo' /fragment@0/__overlay__ pin 5 &&
		[ "$(fdtget -t x 'a b.dtbo' /fragment@0/__overlay__ cell)" = f0000000 ]
}

installed()
{
	install -D "$tool" usr/bin/seglcd-overlay
	mkdir -p usr/share/seglcd
	cp -R "$top/dt-bindings" usr/share/seglcd
	install "$checker" usr/bin
	ln -s usr/bin bin
	KDIR=$dt_kernel bin/seglcd-overlay -o installed.dtbo "$examples/rpi-dash.dtso" &&
		"$tool" "$examples/rpi-dash.dtso" && cmp installed.dtbo rpi-dash.dtbo || return
	same "$(bin/seglcd-overlay --version)" "seglcd-overlay $(project_version)"
	! KDIR=$dt_kernel bin/seglcd-overlay refused.dtso || fail "it did not check"
}

warns()
{
	"$tool" doubted.dtso 2>said && [ -s doubted.dtbo ] &&
		grep "^seglcd-overlay: warning: .*onnn,bais; did you mean onnn,bias?" said
}

unchecked()
{
	dt_silent "$tool" --no-check -o unchecked.dtbo refused.dtso && fdtget -l unchecked.dtbo /
}

over_included_file()
{
	echo "/* mine */" >mine.dtsi
	echo "#include \"mine.dtsi\"" | cat good.dtso - >includes.dtso
	refuses 1 "would overwrite" -o mine.dtsi includes.dtso
}

keeps_link_and_mode()
{
	echo earlier >real.dtbo
	chmod 640 real.dtbo
	ln -s real.dtbo link.dtbo
	"$tool" -o link.dtbo good.dtso && "$tool" good.dtso && [ -L link.dtbo ] &&
		cmp real.dtbo good.dtbo && same "$(stat -c %a real.dtbo)" 640
}

# cut_short COMMAND MESSAGE ARG...: COMMAND can write only 512 bytes, as on a full disk.
cut_short()
{
	mkdir -p "short-$1"
	printf "#!/bin/sh\nulimit -f 1\n%s \"\$@\"\n%s\n" "$(command -v "$1")" \
		"$([ "$1" = cat ] || echo exit 0)" >"short-$1/$1"
	chmod +x "short-$1/$1"
	PATH=$PWD/short-$1:$PATH
	shift
	refuses 1 "$@"
}

wrong_kdir()
(
	export KDIR="$PWD"
	refuses 1 "has no include/dt-bindings" good.dtso
)

dt_init
checker=$("$top/scripts/check/build")
pi3=$(rpi_dtb 6.12 bcm2837-rpi-3-b)
pi4=$(rpi_dtb 6.12 bcm2711-rpi-4-b)
pi5=$(rpi_dtb 6.12 bcm2712-rpi-5-b)
cd "$tmp"
vendor_tree "$pi4" | dtc -q -@ -o vendor.dtb -
cp "$examples/rpi-gpio.dtso" good.dtso
cp "$pi3" good.dtb
echo 'an earlier result' >typo.dtbo
printf '/dts-v1/;\n/plugin/;\n&{/} { a = <1> };\n' >typo.dtso
printf '/dts-v1/;\n/plugin/;\n#include <none.h>\n' >include.dtso
sed 's/compatible = /onnn,duty = <5>; &/' good.dtso >refused.dtso
sed 's/compatible = /onnn,bais = <2>; &/' good.dtso >doubted.dtso
echo 'an earlier result' | tee refused.dtbo >kept.dtbo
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
tap_check "output over an included file" over_included_file
tap_check "output to a full device" refuses 1 "cannot write /dev/full" -o /dev/full good.dtso
tap_check "a failed write keeps the earlier output" \
	cut_short cat "cannot write kept.dtbo" -o kept.dtbo good.dtso
tap_check "a failed write that dtc does not report" \
	cut_short dtc "cannot write in" --no-check -o kept.dtbo good.dtso
tap_check "an output that is a link keeps the link and its mode" keeps_link_and_mode
tap_check "what the probe would refuse is an error" \
	refuses 1 "onnn,duty must be 3 or 4" refused.dtso
tap_check "and so it is with --base" \
	refuses 1 "onnn,duty must be 3 or 4" -b good.dtb -o x refused.dtso
tap_check "what it would pass over is a warning" warns
tap_check "--no-check" unchecked
tap_check "KDIR without headers" wrong_kdir
tap_end
