#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# When nothing would show, seglcd-decode says why, and gives no other reason.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

# diagnoses NAME CHIP SCRIPT...
diagnoses()
{
	name=$1 chip=$2
	shift 2
	wave "$@"
	run --state --draw --chip "$chip"
	same "$status" 1 status
	at end "why=$name"
	same "$(sed -n 's/^capture.vcd: [a-z ]*: \([a-z-]*\): .*/\1/p' err)" "$name" explained
	tail -n 1 out | grep -q " $name " || fail "not in the drawing"
}

good()
{
	wave "$@"
	clean --chip lc75847
}

says()
{
	text=$1
	shift
	diagnoses "$@"
	grep -qF -e "$text" err || fail "wanted: $text"
}

outlasts_the_supply()
{
	wave "$bus VDD=1; ccb a1 $picture 0000; wait 9; set VDD=0"
	run --state --chip lc75847
	at end why=no-power,address-reversed
}

too_long_to_know()
{
	says "(168; the chip takes 160, and what it makes of more is not known)" bit-count lc75823 \
		"$bus; ccb 41 1*168"
	! grep 'nothing shows\|dark' err out
}

hints_at_a_chain()
{
	wave "$bus; shift 1*256; latch"
	run --chip ay0438
	same "$status" 0 status
	grep 'note: 256 bits .* #daisy-chained-devices = <8>' err
}

picture='d1-108:1,5 0*16'
write="ccb 85 $picture 0000"
undivided="bits ha1 $picture 0000; wait 1000"

tap_start
tap_check "a good capture triggers none" good "$bus INH=0; $write; wait 10000; set INH=1"
tap_check "nor does one that starts within a transfer" good \
	"wires CL=0 DI=0 CE=1; bits 1*20; wait 1000; set CE=0; $write"
tap_check "or within an address" good \
	"$bus; bits 101; wait 1000; set CE=1; bits 0*128; wait 1000; set CE=0; $write"
tap_check "or within an update at 1/3 duty" good \
	"$bus; ccb 85 1*105 0*21 01; ccb 85 $picture 0000"
tap_check "nor a neighbour's transfers" good "$bus; ccb a1 0*128; ccb 44 0*56; $write"
tap_check "nor a display that is switched off later" good "$bus; $write; ccb 85 $picture 1100"
tap_check "nor one that is only ever blank" good "$bus; ccb 85 0*128"

tap_check "address reversed" diagnoses address-reversed lc75847 "$bus; ccb a1 $picture 0000"
tap_check "another address" says "for 41h; this chip is 85h" wrong-address lc75847 \
	"$bus; ccb 41 $picture 0000"
tap_check "no address" says "(a transfer of 56 bits; " no-address lc75847 \
	"$bus; set CE=1; bits 1*56; wait 1000; set CE=0"
tap_check "CE as a chip select, active low" diagnoses ce-chip-select lc75847 \
	"wires CL=0 DI=0 CE=1; set CE=0; $undivided; set CE=1; wait 1000" \
	"set CE=0; $undivided; set CE=1"
tap_check "CE as a chip select, active high" diagnoses ce-chip-select lc75847 \
	"$bus; set CE=1; $undivided; set CE=0; wait 1000; set CE=1; $undivided; set CE=0"
tap_check "CE as a chip select around a whole update" diagnoses ce-chip-select lc75847 \
	"wires CL=0 DI=0 CE=1; set CE=0; $undivided; $undivided; set CE=1"
tap_check "or around the address, and again around the data" diagnoses ce-chip-select lc75847 \
	"wires CL=0 DI=0 CE=1; set CE=0; bits ha1; wait 1000; set CE=1; wait 1000" \
	"set CE=0; bits $picture 0000; wait 1000; set CE=1"
tap_check "CE inverted" diagnoses ce-chip-select lc75847 \
	"wires CL=0 DI=0 CE=1; bits ha1; wait 1000; set CE=0; bits $picture 0000; wait 1000; set CE=1"
tap_check "a neighbour of the same address does not look like that" diagnoses bit-count lc75847 \
	"$bus; $undivided; ccb 85 0 $picture 0000"
tap_check "nor does a capture that ends after the address" diagnoses no-transfers lc75847 \
	"$bus; bits ha1; wait 1000; set CE=1"
tap_check "one bit too many" says "(129; the chip takes 128)" bit-count lc75847 \
	"$bus; ccb 85 0 $picture 0000"
tap_check "one bit too few in a later transfer" diagnoses bit-count lc75847 \
	"$bus; ccb 85 0*128; ccb 85 1*104 0*21 01"
tap_check "every length that would do is named" says "(97; the chip takes 48, 72, 96, 120)" \
	bit-count lc75843 "$bus; ccb 44 1*78 0*15 10 0 0"
tap_check "a chain that is not filled" says "(31; the chip takes 32)" bit-count m8439 \
	"$bus; latch; shift 0*31; latch"
tap_check "256 bits for one AY0438" hints_at_a_chain
tap_check "nobody knows what an LC75823 makes of 168 bits" too_long_to_know
tap_check "SC set" diagnoses sc-set lc75847 "$bus; ccb 85 $picture 1000"
tap_check "SC set along with the first picture" diagnoses sc-set lc75847 \
	"$bus; ccb 85 0*128; ccb 85 $picture 1000"
tap_check "BU set" diagnoses bu-set lc75847 "$bus; ccb 85 $picture 0100"
tap_check "asleep" diagnoses asleep lc75853 "$bus; ccb 42 1*42 0*4 11 0*8"
tap_check "INH low" diagnoses inh-low lc75847 "$bus INH=0; $write"
tap_check "INH floats" diagnoses inh-floating lc75847 "$bus INH=z; $write"
tap_check "pulses too short" diagnoses pulses-short lc75847 "$bus; time high=100; $write"
tap_check "no control bits" diagnoses incomplete lc75847 "$bus; ccb 85 1*104 0*22 01"
tap_check "an LC75854 without its last transfers" diagnoses incomplete lc75854 \
	"$bus; ccb 42 1*44 0*12"
tap_check "no clock" diagnoses no-clock lc450029 "$bus OSC_EN=0; ccb 41 1 0*66 1 0*4"
tap_check "no supply" diagnoses no-power lc75847 "$bus VLCD=0; $write"
tap_check "the cause outlasts the supply" outlasts_the_supply
tap_check "nothing on the bus" diagnoses no-transfers lc75847 "$bus"
tap_end
