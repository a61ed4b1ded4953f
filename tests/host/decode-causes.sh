#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-decode names swapped wires and a wrong SPI mode before their consequences.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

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

# also_without_a_chip NAME OPTION...: no chip is named, and no node is made of garbled bits.
also_without_a_chip()
{
	name=$1
	shift
	run "$@"
	same "$status" 1 status
	grep -q ": $name: " err && ! grep -q 'would fit\|ccb-lcd' out
}

# swapped CHIP SCRIPT CL DI CE WORDS: those channels are given for the three lines.
swapped()
{
	wave "$bus; $2; $2"
	cause wires-swapped "$6" --chip "$1" --cl "$3" --di "$4" --ce "$5"
	[ "$1" = m8439 ] || also_without_a_chip wires-swapped --cl "$3" --di "$4" --ce "$5"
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
	[ "$chip" = m8439 ] || [ $# -gt 0 ] || also_without_a_chip spi-phase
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

tap_start
tap_check "CL and DI swapped" swapped lc75847 "$write" DI CL CE 'CL and DI look swapped'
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
tap_end
