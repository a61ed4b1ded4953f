#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# An LC75847's pins, traced by QEMU, carry the bytes that a working clock sends:
# github.com/Marra3888/Arduino_LC75847_Working_3_Clock_1. Both the chip model and
# sigrok's SPI decoder read them.

. "$(dirname "$0")/../lib/host.sh"

# 12:34, and the icons TP, DISC and MP3
pictures='1,5,6,11,13,14,15,17,18,22,23,26,27,29,30,33,35 176 316 356'

# The load at start-up, then an update for each picture
cat >"$tmp/wanted" <<'END'
00000000000000000000000000000000
00000000000000000000000000000001
00000000000000000000000000000002
00000000000000000000000000000003
8C2EC66CA00000000000000000000000
00000000000000000000000000000001
00000000000000000000000000000002
00000000000000000000000000000003
00000000000000000000000000000000
00000000000000001000000000000001
00000000000000000000000000000002
00000000000000000000000000000003
00000000000000000000000000000000
00000000000000000000000000000001
00000000000000000000000001000002
00000000000000000000000000000003
00000000000000000000000000000000
00000000000000000000000000000001
00000000000000000000000000000002
00000000010000000000000000000003
END

# What follows the twentieth transfer is the shutdown.
as_wanted()
{
	head -n 20 | tr a-f A-F | diff "$tmp/wanted" -
}

by_model()
{
	"$decode" --chip lc75847 --format qemu --list "$tmp/trace" |
		sed -n 's/.* write address=85 .*hex=\([^ ]*\).*/\1/p' | as_wanted
}

# One tick for each edge of CL, DI and CE
trace_as_vcd()
{
	awk 'BEGIN {
		print "$timescale 1 us $end"
		split("CL DI CE", name)
		for (i = 1; i <= 3; i++)
			print "$var wire 1 " name[i] " " name[i] " $end"
		print "$enddefinitions $end\n#0 0CL 0DI 0CE"
	}
	$(NF - 2) < 3 { print "#" NR, $NF name[$(NF - 2) + 1] }
	END { print "#" NR + 1 }' "$tmp/trace"
}

# sigrok POLARITY: the bytes sent in each stretch of CE at that level.
sigrok()
{
	trace_as_vcd >"$tmp/vcd"
	sigrok-cli -I vcd -i "$tmp/vcd" -A spi=mosi-transfer \
		-P "spi:clk=CL:mosi=DI:cs=CE:cs_polarity=$1" | sed 's/^spi-1://; s/ //g; /^$/d'
}

by_sigrok()
{
	sigrok active-high | as_wanted
}

addresses()
{
	same "$(sigrok active-low | head -n 20 | uniq -c | tr -s ' ')" " 20 A1"
}

need_packages sigrok-cli
decode=$(scripts/build-tools)/seglcd-decode
tap_start
tap_check "the guest writes the pictures" in_guest \
	"for d in $pictures; do echo \$d >/sys/class/seglcd/lcd0/segments || exit; done" \
	--no-refresh --board scripts/qemu/boards/lc75847.dts --trace "$tmp/trace"
tap_check "the model reads the payloads bit for bit" by_model
tap_check "sigrok reads the same payloads" by_sigrok
tap_check "sigrok reads A1 before each" addresses
tap_end
