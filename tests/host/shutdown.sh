#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# A reboot darkens the glass, lowers the ports and powers down in order. Nothing
# in the guest outlives that, so the pins are traced from outside.

. "$(dirname "$0")/../lib/host.sh"

tools=$("$top/scripts/build-tools")

# The refresh is still running when the guest reboots.
echo 'cd /sys/class/seglcd/lcd0 && echo 9-20 >segments && echo 200 >refresh_ms' >"$tmp/script"

# shuts_down EVENTS [MACRO...]: these are the last that reach the chip.
shuts_down()
{
	events=$1
	shift
	for macro; do echo "#define $macro"; done >"$tmp/board.dts"
	echo '#include <tests/rig/boards/shutdown.dts>' >>"$tmp/board.dts"
	"$top/scripts/guest" --board "$tmp/board.dts" --trace "$tmp/trace" \
		--out "$tmp/out" "$tmp/script" || fail "the guest failed"
	"$tools/seglcd-decode" --dtb "$tmp/out/board.dtb" --format qemu --list \
		"$tmp/trace" >"$tmp/list" || fail "the model objects"

	same "$(awk '
		$2 != "write" { print $2 "-" $3 }
		/ block=1 / { for (i = 3; i <= NF; i++) if ($i ~ /^(d|sc|bu)=/) print $i }
	' "$tmp/list" | tail -n "$(echo "$events" | wc -w)" | xargs)" "$events"
}

lit='d=1,9-20 sc=0 bu=0'
down="$lit d= sc=1 bu=0 d= sc=1 bu=1 inh-asserted vlcd-off vdd-off"

tap_start
tap_check "shutdown on GPIOs" shuts_down "$down"
tap_check "shutdown on SPI" shuts_down "$down" ON_SPI
tap_check "retain-state-shutdown leaves picture, port and supplies" \
	shuts_down "$lit" ON_SPI RETAINED
tap_end
