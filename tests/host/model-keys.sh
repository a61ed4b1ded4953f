#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The chip model's key reads, against the LC75854's datasheet, and the LC75883's RES.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

low='wires CL=0 DI=0 CE=0 DO=0'
high='wires CL=1 DI=0 CE=0 DO=0; rest 1'

# key_read REST CLOCKS ONES [LOW_NS]: print the script of a read. ONES lists the
# bits that the chip gives as 1: KD1 to KD30, and 31 for SA. X is 1 too.
key_read()
{
	awk -v rest="$1" -v clocks="$2" -v ones=",$3," -v low="${4:-1500}" 'BEGIN {
		print "bits 11000010; wait 1000; set CE=1 DO=1; wait 200"
		for (n = 1; n <= clocks; n++) {
			if (!rest)
				print "set CL=1; wait 1000"
			print "set CL=0; wait 100; set DO=" (n > 31 || index(ones, "," n ",") > 0)
			print "wait", low - 100
			if (rest)
				print "set CL=1; wait 1000"
		}
		print "set CE=0; wait 100; set DO=1; wait 1000"
	}'
}

# each_key WIRES REST CLOCKS
each_key()
{
	wave "$1" "$(for key in $(seq 30); do
		echo 'set DO=0'
		key_read "$2" "$3" "$key"
	done)"
	run --list --state --chip lc75854 >/dev/null
	same "$(sed -n "s/.* read address=43 length=$3 kd=\([^ ]*\) sa=0 .*/\1/p" out | xargs)" \
		"$(seq 30 | xargs)"
	at end reads=30 kd=30 sa=0 violations=0
}

# gives WIRES SCRIPT KEY=VALUE...
gives()
{
	wave "$1" "$2"
	run --state --chip lc75854
	shift 2
	at end "$@"
}

# hurried WIRES REST
hurried()
{
	wave "$1" "$(key_read "$2" 32 7 1400)"
	breaks do-delay --chip lc75854
	at end violations=1
	grep -q ': 1400 ns, and the minimum is 1500 ns' err || fail "the times are not given"
	run --state --chip lc75854 --ignore timing
	at end violations=0 kd=7
}

from_a_tree()
{
	display onnn,lc75853 'do-gpios = <&gpio 5 0>;'
	wave 'wires gpio0=0 gpio1=0 gpio2=0 gpio5=0' \
		"$(key_read 0 32 12 | sed 's/CL=/gpio0=/; s/CE=/gpio2=/; s/DO=/gpio5=/')"
	run --state --dtb board.dtb
	at end kd=12 violations=0
}

# scans S0_S1_K0_K1 ROWS: the tables on page 9 of the datasheet.
scans()
{
	wave "$bus; ccb 42 0*46 $1 0*6; ccb 42 0*54 01; ccb 42 0*54 10; mark three" 'ccb 42 0*54 11'
	run --state --chip lc75854
	at three scan=
	at end "scan=$2" violations=0
}

# in_reset LEVEL: RES has that level until after the load.
in_reset()
{
	wave "$bus RES=$1; ccb 42 1 0*71; ccb 42 0*70 01; ccb 42 0*70 10; mark loaded" \
		'wait 1000; set RES=1'
	clean --chip lc75883
	at loaded res=1 lit= scan= why=res-low
	at end res=0 lit=1 scan=1-6
}

res_without_vdd()
{
	wave "$bus RES=0 VDD=0; wait 1000; set RES=1"
	breaks unpowered --chip lc75883
}

tap_start
tap_check "each key, with CL resting low" each_key "$low" 0 32
tap_check "each key, with CL resting high" each_key "$high" 1 32
tap_check "each key, with 33 clocks resting low" each_key "$low" 0 33
tap_check "each key, with 33 clocks resting high" each_key "$high" 1 33
tap_check "several keys, and SA" gives "$low" "$(key_read 0 32 1,2,3,30,31)" kd=1-3,30 sa=1
tap_check "a read that stops early" gives "$high" "$(key_read 1 10 10,11)" kd=10 'sa=?'
tap_check "no read yet" gives "$low" 'ccb 42 0*56' reads=0 'kd=?' 'sa=?'
tap_check "no channel for DO" gives "$bus" 'time low=1500; ccb 43 0*32' reads=1 'kd=?' violations=0
tap_check "a read while DO is high is invalid" gives "$low; set DO=1" "$(key_read 0 32 5)" \
	violated=unasked 'kd=?'
tap_check "DO needs 1.5 us, with CL resting low" hurried "$low" 0
tap_check "DO needs 1.5 us, with CL resting high" hurried "$high" 1
tap_check "a write may be faster, and DO is no input" gives "$low" \
	'time low=160 high=160 setup=160; set DO=1; ccb 42 0*56' violations=0 edges=134
tap_check "DO comes from do-gpios" from_a_tree
tap_check "awake, all rows are scanned" scans 0000 1-6
tap_check "S0 S1 = 01 scans KS6" scans 0100 6
tap_check "S0 S1 = 10 scans KS5 and KS6" scans 1000 5-6
tap_check "S0 S1 = 11 scans all rows" scans 1100 1-6
tap_check "K0 K1 = 01 takes KS1 for the glass" scans 0001 2-6
tap_check "K0 K1 = 10 takes KS2 too" scans 1110 3-6
tap_check "a low RES stops the glass and the keys" in_reset 0
tap_check "so does one that floats" in_reset z
tap_check "RES must not feed a chip without power" res_without_vdd
tap_end
