#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The example overlays' parameters, and several overlays on one Raspberry Pi.
# The Pi's firmware is not at hand, so the parameters are read as it documents them.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/rpi.sh"

# A parameter is a list of targets, each a phandle and then a string. Prints a
# line "PHANDLE STRING" for each.
targets()
{
	fdtget -t bu "$1" /__overrides__ "$2" | awk '{
		for (i = 1; i <= NF; i++) {
			printf "%d ", (($i * 256 + $(i + 1)) * 256 + $(i + 2)) * 256 + $(i + 3)
			for (i += 4; $i + 0; i++)
				printf "%c", $i + 0
			print ""
		}
	}'
}

# aims EXAMPLE PARAMETER TARGET...: at these properties of the display's node.
aims()
{
	overlay=rpi-$1.dtbo parameter=$2
	shift 2
	node=/$(fdtget -l "$overlay" / | grep ^fragment | tail -n 1)/__overlay__
	node=$node/$(fdtget -l "$overlay" "$node" | grep '^display')
	same "$(targets "$overlay" "$parameter")" \
		"$(printf "$(fdtget "$overlay" "$node" phandle) %s\n" "$@")" "the targets of $parameter"
}

# A GPIO's number is the second cell, which starts at byte 4.
on_gpios()
{
	for line in cl di ce inh; do
		aims "$1" "$line" "$line-gpios:4"
	done
	aims "$1" speed max-bus-frequency-hz:0
	# shellcheck disable=SC2086 # a list
	aims "$1" label $2
}

on_spi()
{
	for line in ce inh; do
		aims spi "$line" "$line-gpios:4"
	done
	aims spi speed spi-max-frequency:0
	aims spi label label
	aims spi cs reg:0
	same "$(targets rpi-spi.dtbo spidev1)" '0 !0'
	same "$(fdtget -l rpi-spi.dtbo /fragment@0/__overlay__)" spidev@1 "fragment 0"
}

# A running kernel refuses a phandle for a node that has one, as the Pi's spidev nodes do.
labels_only_its_own()
{
	same "$(fdtget -p rpi-spi.dtbo /__symbols__)" spi_lcd
	same "$(dtc -q -O dts rpi-spi.dtbo | grep -c phandle)" 1 "the number of phandles"
}

stay_apart()
{
	fdtoverlay -i "$(rpi_dtb 6.12 bcm2711-rpi-4-b)" -o all.dtb rpi-gpio.dtbo rpi-radio.dtbo \
		rpi-dash.dtbo || fail "they do not apply"
	same "$(fdtget -l all.dtb / | grep -c '^display')" 3 "displays"
}

need_packages cpp device-tree-compiler
cd "$tmp"
for example in gpio spi radio dash; do
	"$top/scripts/seglcd-overlay" --no-check "$top/dt-bindings/examples/rpi-$example.dtso"
done

tap_start
for example in gpio radio; do
	tap_check "rpi-$example takes pins, speed and label" on_gpios $example 'label name'
done
tap_check "rpi-dash takes pins, speed and label" on_gpios dash label
tap_check "rpi-spi takes pins, speed, label, cs and spidev1" on_spi
tap_check "rpi-spi gives no phandle to a node of the Pi's" labels_only_its_own
tap_check "three overlays give three displays" stay_apart
tap_end
