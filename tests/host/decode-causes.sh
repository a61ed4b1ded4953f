#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-decode names swapped wires and a wrong SPI mode before their
# consequences, and names the chips that fit an unknown bus.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

captures=$top/tests/host/decode/captures
write='ccb 85 d1-108:1,5,6,20 0*20'
chain='shift 1011 0*27 1; latch'

# cause NAME WORDS OPTION...: this is the one diagnosis, and it comes first.
cause()
{
	name=$1 words=$2
	shift 2
	run --state "$@"
	same "$status" 1 status
	at end "why=$name"
	head -n 1 err | grep -q ": $name: .*$words" || fail "the cause is not first"
	same "$(sed 1d err | grep -cv ' s: \(setup\|hold\): ')" 0 "consequences"
	[ "$(wc -l <err)" -le 3 ] || fail "too much is said"
}

# sample FILE NAME WORDS: with the chip and without it.
sample()
{
	file=$captures/$1
	cause "$2" "$3" --chip lc75823 --cl D0 --di D1 --ce D2
	run --cl D0 --di D1 --ce D2
	same "$status" 1 status
	grep -q ": $2: " err && ! grep -q 'would fit' out
}

# swapped CHIP SCRIPT CL DI CE WORDS: those channels are given for the three lines.
swapped()
{
	wave "$bus; $2; $2"
	cause wires-swapped "$6" --chip "$1" --cl "$3" --di "$4" --ce "$5"
}

# edges LEVEL DELAY: DI changes so long after CL takes that level, and no longer at its own time.
edges()
{
	awk -v level="$1" -v delay="$2" '
		$1 > 0 && $2 ~ /w2$/ { held = $2; next }
		{ print }
		held && $2 == level "w1" { print $1 + delay, held; held = "" }' >events.new
	mv events.new events
	events_to_vcd
}

# late CHIP SCRIPT LEVEL DELAY MODES [OPTION...]
late()
{
	wave "$bus; $2"
	sort -s -n -k 1,1 events | edges "$3" "$4"
	chip=$1 modes=$5
	shift 5
	cause spi-phase "check the SPI mode (this chip needs $modes)" --chip "$chip" "$@"
}

# In mode 2 the bits arrive, and each is withdrawn as it is sampled.
mode_2()
{
	wave "wires CL=1 DI=0 CE=0; rest 1; time setup=1980; $write"
	cause spi-phase 'sampling edge' --chip lc75847
	at end lit=1,5-6,20
}

# not_that NAME CHIP SCRIPT
not_that()
{
	wave "$bus; $3"
	run --state --chip "$2"
	at end "why=$1"
}

# Other diagnoses come before their violations too, and those are not lost.
diagnosis_first()
{
	wave "$bus; $write 0"
	run --chip lc75847
	same "$(sed 's/.*: \([a-z-]*\): [^:]*$/\1/' err | tr '\n' ' ')" 'bit-count length '
}

# Tests that wait at a mark read the reports up to it.
reports_at_a_mark()
{
	wave "$bus; $write 0; mark one; $write 0"
	"$decode" --chip lc75847 --state capture.vcd 2>&1 | sed -n '1s/.* s: \([a-z]*\):.*/\1/p' >out
	same "$(cat out)" length
}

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

tap_start
tap_check "a capture with CL and DI swapped" sample cl-di-swapped.vcd wires-swapped \
	'CL and DI look swapped'
tap_check "CL and CE swapped" swapped lc75847 "$write" CE DI CL 'CL and CE look swapped'
tap_check "DI and CE swapped" swapped lc75847 "$write" CL CE DI 'DI and CE look swapped'
tap_check "all three moved on" swapped lc75847 "$write" DI CE CL \
	'CL seems to be on the wire of CE, DI on that of CL, and CE on that of DI'
tap_check "or back" swapped lc75847 "$write" CE CL DI \
	'CL seems to be on the wire of DI, DI on that of CE, and CE on that of CL'
tap_check "CL and DI swapped on a chain" swapped m8439 "$chain" DI CL CE 'CL and DI look swapped'
tap_check "DI and EL swapped on a chain" swapped m8439 "$chain" CL CE DI 'DI and EL look swapped'
tap_check "a chain without a latch pulse is not swapped" not_that no-transfers m8439 \
	'shift 0*40 11 0*40 1'

tap_check "a capture in SPI mode 1" sample wrong-spi-phase.vcd spi-phase 'check the SPI mode'
tap_check "mode 1 with no delay" late lc75847 "$write" 1 0 '0 or 3'
tap_check "as an analyser at 24 MHz sees it" late lc75847 "$write" 1 0 '0 or 3' --sample-rate 24M
tap_check "a program that sets DI after it raises CL" late lc75847 "$write" 1 300 '0 or 3'
tap_check "mode 2" mode_2
tap_check "mode 0 on a chain" late m8439 "time setup=500; $chain" 0 20 '1 or 2'
tap_check "a reversed 41h is not a wrong mode" not_that address-reversed lc75823 \
	'ccb 82 1010 0*156'
tap_check "nor is a short setup time" not_that pulses-short lc75847 "time setup=20; $write"
tap_check "nor a bus that is too fast" not_that pulses-short lc75847 \
	"time high=100 low=100 setup=180; $write"
tap_check "any diagnosis comes before its violations" diagnosis_first
tap_check "but a mark does not wait for it" reports_at_a_mark

tap_check "the chips of one address and length" fits 0 "$write; $write" \
	'address 85h: 2 of 128 bits' '  fits:.* lc75847.*'
tap_check "lengths tell chips of one address apart" fits 0 'ccb 44 0*120; ccb 44 0*72' \
	'address 44h: 1 of 72 bits, 1 of 120 bits' '  fits: lc75843.*'
tap_check "a glitch spoils only one transfer" fits 0 "$write; $write 0; $write" \
	'address 85h: 2 of 128 bits, 1 of 129 bits' '  fits:.* lc75847.* (all but 1)'
tap_check "key reads" fits 0 'ccb 42 0*56; ccb 43 0*33' \
	'address 42h: 1 of 56 bits' '  fits:.* lc75853 lc75854.*' \
	'address 43h: 1 of 33 bits' '  fits the key reads of:.* lc75853 lc75854.*'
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
tap_end
