#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Without a chip, seglcd-decode names those that fit the bus, or else writes a node.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

write='ccb 85 d1-108:1,5,6,20 0*20'
unaddressed='set CE=1; bits 1*52 0*4; wait 1000; set CE=0'

# fits STATUS SCRIPT LINE...: without a chip, the output has lines that match these.
fits()
{
	wave "$bus; $2"
	run
	same "$status" "$1" status
	shift 2
	same "$(wc -l <out)" $# lines
	for line; do
		grep -qx -e "$line" out || fail "wanted: $line"
	done
}

listed_without_a_chip()
{
	wave "$bus; $write"
	run --list
	grep -q ' foreign address=85 length=128 hex=8c001' out && grep -q 'fits:.* lc75847' out
}

# The node in the output must compile, and a chip built from it must take the whole capture.
node_works()
{
	sed -n '/^display {/,/^};/p' out >node
	tree '#include <dt-bindings/gpio/gpio.h>' "$(cat node)"
	run --state --dtb board.dtb
}

# hidden ADDRESS FIGURES: one update with every segment lit, from a listed chip's figures.
# The node must have the same D bits in the same places.
hidden()
{
	wave "$bus" "$(echo "$2" | tr / '\n' | awk -v address="$1" 'NF {
		for (i = 1; i <= NF; i++) {
			if (split($i, end, "-") == 2) {
				gsub(/[A-Z]/, "", end[1])
				$i = ($i ~ /^D[0-9]/ ? "1*" : "0*") (end[2] - end[1] + 1)
			} else if ($i ~ /^[A-Z]/) {
				$i = 0
			}
		}
		print "ccb", address, $0
	}')"
	run --chip ccb-lcd
	same "$status" 0 status
	same "$(sed -n 's/.*<SEGLCD_D(\([0-9]*\), \([0-9]*\)).*/D\1-\2/p' out)" \
		"$(echo "$2" | grep -o 'D[0-9]*-[0-9]*')" "display data"
	node_works
	at end violations=0 foreign=0 undefined= "transfers=$(echo "$2" | tr -cd / | wc -c)"
}

# unlisted SCRIPT TEXT...: no chip is named, and the output holds each TEXT.
unlisted()
{
	wave "$bus; time low=1500; $1"
	run
	same "$status $(cat err)" "1 " "status and messages"
	! grep 'fits.*lc' out || fail "a wrong chip is named"
	shift
	for text; do
		grep -qF -e "$text" out || fail "wanted: $text"
	done
}

lc75808()
{
	unlisted "$(for dd in 000 001 010 011; do echo "ccb 42 1*120 0*5 $dd"; done)
		ccb 42 0*9 1 0*11 100; ccb 43 0*32" 'key reads of the chip at 42h' \
		'<SEGLCD_D(361, 480) SEGLCD_FIXED(5, 0) SEGLCD_FIXED(3, 3) SEGLCD_END>,' \
		'<SEGLCD_FIXED(21, 0x800) SEGLCD_FIXED(3, 4) SEGLCD_END>;'
	node_works
	at end violations=0 transfers=5 reads=1 lit=1-480
}

no_address()
{
	unlisted "$unaddressed" 'no address: 1 of 56 bits' \
		'<SEGLCD_D(1, 52) SEGLCD_FIXED(4, 0) SEGLCD_END>;'
	node_works
	same "$status" 0 status
	at end violations=0 transfers=1 lit=1-52
	tree '#include <dt-bindings/gpio/gpio.h>' "$(sed 's/<0x00>/<0x41>/' node)"
	run --dtb board.dtb
	grep -q 'no-address: .* needs 41h' out err || fail "a chip with an address took the transfer"
}

tap_start
tap_check "the chips of one address and length" fits 0 "$write; $write" \
	'address 85h: 2 of 128 bits' '  fits:.* lc75847.*'
tap_check "lengths tell chips of one address apart" fits 0 'ccb 44 0*120; ccb 44 0*69 010' \
	'address 44h: 1 of 72 bits, 1 of 120 bits' '  fits: lc75843.*'
tap_check "a glitch spoils only one transfer" fits 0 "$write; $write 0; $write" \
	'address 85h: 2 of 128 bits, 1 of 129 bits' '  fits:.* lc75847.* (all but 1)'
tap_check "key reads" fits 0 'ccb 42 0*56; ccb 43 0*33' \
	'address 42h: 1 of 56 bits' '  fits:.* lc75853 lc75854.*' \
	'address 43h: 1 of 33 bits' '  fits the key reads of: lc75853 lc75854'
tap_check "a selector rules out a chip of the same length" fits 0 'ccb 42 0*54 11; ccb 43 0*32' \
	'address 42h: .*' '  fits: lc75854' 'address 43h: .*' '  fits the key reads of: lc75854'
tap_check "so does a block that never comes" fits 0 'ccb 42 0*56; ccb 42 0*54 01; ccb 42 0*56' \
	'address 42h: .*' '  fits: lc75853'
tap_check "a capture that begins as CE rises" fits 0 "$unaddressed; $write" \
	'address 85h: .*' '  fits:.*'
tap_check "short transfers" fits 0 'ccb 41 0*67' \
	'address 41h: 1 of 67 bits' '  fits short transfers to: lc75823'
tap_check "a reversed address" fits 1 'ccb a1 0*128' \
	'address A1h: 1 of 128 bits' '  with the address sent least .*, would fit:.* lc75847.*'
tap_check "an unknown chip" fits 1 'ccb 17 0*300' \
	'address 17h: 1 of over 256 bits' '  fits no known chip'
tap_check "a chain" fits 0 'shift 0*16 1*32 0*16; latch' \
	'no address: 1 of 64 bits, then a latch pulse' '  fits a chain of 2:.* m8439.*'
tap_check "a silent bus" fits 1 ''
tap_check "--list needs no chip" listed_without_a_chip

awk -f "$top/scripts/model/chips.awk" -v columns='name duty address transfer' -v having=address \
	"$top/scripts/model/chips.txt" >rows
while IFS='|' read -r chip duty address figures; do
	tap_check "a node for the $chip at 1/$duty duty, without its table" hidden "$address" "$figures"
done <rows
tap_check "an LC75808 and its keys" lc75808
tap_check "a control bit beside the selector is no part of it" unlisted \
	'ccb 41 1 0*47; ccb 41 0*9 1 0*37 1; ccb 41 0*46 10; ccb 41 0*47 1' \
	'transfer 1 that changed, perhaps SC or BU: 47 ' \
	'<SEGLCD_D(11, 20) SEGLCD_FIXED(37, 0) SEGLCD_FIXED(1, 1) SEGLCD_END>;'
tap_check "a transfer with no address" no_address
tap_end
