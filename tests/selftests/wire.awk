# SPDX-License-Identifier: GPL-2.0-only
#
# Prints each CCB transfer in a recorder's VCD as ADDRESS:PAYLOAD, knowing no
# layout. CL, DI and CE are on lines 0 to 2.

/^[01]ab$/ { di = substr($0, 1, 1) + 0 }
$0 == "1aa" && !ce { address = int(address / 2) + 128 * di }
$0 == "1aa" && ce {
	nibble = nibble * 2 + di
	if (++bits % 4 == 0) {
		printf "%x", nibble
		nibble = 0
	}
}
$0 == "1ac" { printf "%02x:", address; ce = 1; bits = 0 }
$0 == "0ac" && ce { print bits % 4 ? "+" : ""; ce = 0 }
