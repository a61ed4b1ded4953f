#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What the chip model latches and shows, against the datasheets' tables.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

# shows CHIP SCRIPT KEY=VALUE...
shows()
{
	wave "$bus" "$2"
	run --state --chip "$1"
	shift 2
	at end violations=0 "$@"
}

# Random pictures, seeded. A block is "FIRST-LAST/the bits that follow".
random_pictures()
{
	chip=$1 address=$2
	shift 2
	awk -v address="$address" -v blocks="$*" 'BEGIN {
		srand(1)
		for (round = 0; round < 8; round++) {
			count = split(blocks, block, " ")
			ram = ""
			for (i = 1; i <= count; i++) {
				split(block[i], part, /[-\/]/)
				bits = ""
				for (d = part[1] + 0; d <= part[2] + 0; d++)
					bits = bits (rand() < 0.5)
				gsub(/,/, " ", part[3])
				print "ccb", address, bits, part[3]
				ram = ram bits
			}
			print "mark", ram
		}
	}' >script
	wave "$bus" "$(cat script)"
	clean --chip "$chip" >/dev/null
	# Marks are cut at 255 characters, so the pictures come from the script.
	sed -n '$d; s/.* ram=\([^ ]*\) undefined= .*/\1/p' out >got
	sed -n 's/^mark //p' script | awk '{
		list = ""
		for (offset = 0; match($0, /1+/); $0 = substr($0, RSTART + RLENGTH)) {
			list = list "," (offset + RSTART)
			offset += RSTART + RLENGTH - 1
			if (RLENGTH > 1)
				list = list "-" offset
		}
		print substr(list, 2)
	}' | diff - got
}

# The bytes of a working clock, as computed from its source.
working_clock()
{
	wave "$bus; ccb 85 h8c2ec66ca0 0*88; ccb 85 0*64 h10 0*48 h01" \
		'ccb 85 0*96 h01 0*16 h02; ccb 85 0*32 h01 0*80 h03'
	clean --chip lc75847 --list
	at end lit=1,5-6,11,13-15,17-18,22-23,26-27,29-30,33,35,176,316,356 transfers=4
	grep -q ' pins=.*,44\.4,79\.4,89\.4 ' out || fail "icons on other pins"
	grep -q "write address=85 length=128 block=2 d=176 hex=$(printf '%016d10%012d01' 0 0) " out
}

# lc75843 FIRST_TRANSFER W1 W2 W3 PF PS P FC DN/EXF/OC/SC/BU: prints a script.
lc75843()
{
	first=$1
	shift
	echo "ccb 44 $first; ccb 44 0*5 $* 1"
}

# frequencies CHIP KEY_PATTERN SCRIPT_WITH_@ CODE=HZ...
frequencies()
{
	chip=$1 key=$2 script=$3
	shift 3
	for row; do
		shows "$chip" "${script%@*}${row%=*}${script#*@}" "$key${row#*=}"
	done
}

duty_follows_dt()
{
	wave "$bus; ccb 85 0*108 0*14 1 000 00; ccb 85 0*104 1 0*21 01; mark third" \
		'ccb 85 0*126 11; mark fourth-block; ccb 85 0*128; ccb 85 0*104 1 0*21 01'
	run --state --chip lc75847
	at third duty=1/3 lit=213 pins=71.3 violations=0
	at fourth-block ignored=1 violated=block
	at end duty=1/4 violated=block,padding
}

wrong_length_is_ignored()
{
	wave "$bus; ccb 44 d1-44:5 0*12; ccb 44 d1-44:6 0*13; ccb 44 d1-44:7 0*11"
	breaks length --chip lc75844
	at end lit=5 transfers=1 ignored=2 violations=2
}

lc75823_limits()
{
	wave "$bus; ccb 41 1 0*160; ccb 41 000"
	breaks length --chip lc75823
	at end transfers=0 ignored=2
}

lc75854_waits()
{
	wave "$bus; ccb 42 d1-44:20 0*12; ccb 42 0*54 01; ccb 42 0*54 10; mark three" \
		'ccb 42 0*54 11'
	clean --chip lc75854
	at three lit= why=incomplete
	at end lit=20 frame_hz=97.66
}

chain()
{
	tree 'display { compatible = "st,m8439"; #daisy-chained-devices = <32>;' \
		'cl-gpios = <&gpio 0 0>; di-gpios = <&gpio 1 0>; el-gpios = <&gpio 2 0>; };'
	wave 'wires gpio0=0 gpio1=0 gpio2=0; shift 1 0*990 1 0*31 1; mark shifted; latch'
	clean --dtb board.dtb --cold
	at shifted lit= undefined=
	at end lit=1,33,1024 transfers=1
}

two_wires()
{
	wave 'wires CL=0 DI=0; shift 1 0*3; mark early; shift 0*28'
	clean --chip ay0438
	at early lit=4 undefined=5-32 transfers=0
	at end lit=32 transfers=1 duty=static frame_hz=80.00
}

third='0*15 10 0'
note_7=$(lc75843 "d1-78:13,17 $third" 111110 010011 111111 0100 11 10 01 11 100 0101 00000)
rest_826='ccb 41 0*70 01; ccb 41 0*70 10; ccb 41 d153-208:200,201,208 0*14 11'

tap_start
while read -r chip address blocks; do
	# shellcheck disable=SC2086 # a word a block
	tap_check "$chip latches random pictures up to D${blocks##*-}" \
		random_pictures "$chip" "$address" $blocks
done <<END
lc75847 85 1-108/0*20 109-212/0*22,01 213-316/0*22,10 317-420/0*22,11
lc75847 85 1-108/0*14,1,0*5 109-213/0*21,01 214-318/0*21,10
lc75844 44 1-44/0*12 45-88/0*11,1
lc75843 44 1-0/0*47,1 1-28/0*17,110
lc75843 44 1-0/0*47,1 1-54/0*15,010
lc75843 44 1-0/0*47,1 1-78/0*15,100
lc75843 44 1-0/0*47,1 1-100/0*20
lc450029 41 1-52/0*20 53-104/0*18,01 105-152/0*22,10 153-208/0*14,11
lc450029 41 1-54/0*8,1,0*9 55-108/0*16,01 109-159/0*19,10
sc75823 41 1-156/0000
pt6524 41 1-52/0*12 53-104/0*10,01 105-156/0*10,10 157-204/0*14,11
lc75826 41 1-52/0*20 53-104/0*18,01 105-152/0*22,10 153-208/0*14,11
lc75853 42 1-42/0*14 43-84/0*12,01 85-126/0*12,10
lc75854 42 1-44/0*12 45-84/0*14,01 85-124/0*14,10 125-164/0*14,11
lc75874 45 1-68/0*12 69-136/0*10,01 137-200/0*14,10 201-264/0*14,11
END

tap_check "the LC75847 of a working clock" working_clock
tap_check "LC75847 control bits" shows lc75847 'ccb 85 d1-108:5,9,13 0*6 0011 011 1 0 1 0 0 00' \
	p=3 p1=low p2=high p3=high p4=segment lit=13 contrast=70 bias=1/2 frame_hz=197.92
tap_check "ports work in power save" shows lc75847 'ccb 85 d1-108:1,5 0*6 0001 0*7 1 00' \
	bu=1 p1=high lit= ram=1,5 undefined=109-420
tap_check "the duty comes from the latched DT" duty_follows_dt
tap_check "a wrong length is ignored" wrong_length_is_ignored
tap_check "LC75844 control bits" shows lc75844 'ccb 44 d1-44:13,17 0*5 100 1 0 0 0' \
	p4=high lit=17 bias=1/2 frame_hz=97.66
tap_check "only the last eight address bits count" shows lc75844 'bits 1; ccb 44 1 0*55' lit=1

tap_check "LC75843: note 7 of the application note" shows lc75843 "$note_7" \
	lit=13,17 pins=5.1,6.2 duty=1/3 bias=1/3 frame_hz=97.66 p1=pwm:32/64@234.37 \
	p2=pwm:32/64@234.37 p3=pwm:51/64@234.37 p4=pwm:64/64@234.37
tap_check "LC75843: frame frequencies" frequencies lc75843 frame_hz= \
	"$(lc75843 '0*120' '0*33' @ 00000)" 0000=48.83 0001=55.80 0010=65.10 0011=78.12 \
	0100=86.80 0101=97.66 0110=111.61 0111=130.21 1000=142.04 1001=156.25 1010=173.61 \
	1011=195.31 1100=223.21 1101=260.42 1110=312.50 1111=390.62
tap_check "LC75843: PWM frequencies" frequencies lc75843 p1=pwm:1/64@ \
	"$(lc75843 '0*120' '0*18' @ 11 '0*6' 001 '0*9')" 0000=195.31 1000=213.07 0100=234.37 \
	1100=260.42 0010=292.97 1010=334.82 0110=390.62 1110=468.75 0001=585.94 1001=781.25 \
	0101=1171.87 1101=334.82 1111=334.82
tap_check "LC75843: P1 as a clock" frequencies lc75843 p1= \
	"$(lc75843 '0*120' '0*22' @ '0*6' 001 '0*9')" 10=clock/2 01=clock/8 00=low
tap_check "LC75843: no PWM in power save or on a slow clock" frequencies lc75843 p1= \
	"$(lc75843 '0*120' '0*22' 11 '0*6' 001 0000 @)" 00001=low 01100=low 00100=pwm:1/64@195.31
tap_check "LC75843: P above 4 gives no ports" shows lc75843 \
	"$(lc75843 '1 0*119' '0*30' 101 '0*9')" p1=segment lit=1
tap_check "LC75843: S28 needs DN" frequencies lc75843 pins= \
	"$(lc75843 "d1-78:75,76 $third" '0*37' @ 0000)" 0=25.3 1=25.3,28.1
tap_check "LC75843: S28 at the other duties" frequencies lc75843 pins=28. \
	"$(lc75843 @ '0*37' 10000)" 'd1-28:28 0*17 110=1' 'd1-54:54 0*15 010=2' 'd1-100:99 0*20=3'

tap_check "LC450029: frame frequencies" frequencies lc450029 frame_hz= 'ccb 41 0*64 @ 0*5' \
	000=48.83 001=65.10 010=97.66 011=130.21 100=195.31 101=260.42 110=390.62 111=97.66
tap_check "LC450029: the slow clock" shows lc450029 'ccb 41 0*58 1 0*5 010 1 0*4' frame_hz=98.96
tap_check "LC450029: the S51 gap, DN and OC" frequencies lc450029 pins= \
	"$rest_826; ccb 41 0*63 @ 0*4" 00000=50.4 10000=50.4,52.1,53.4 10001=50.4,52.1

tap_check "LC75823: commons and DR are reversed" shows pt6523 'ccb 41 d1-156:1,156 1000' \
	chip=lc75823 pins=1.3,52.1 bias=1/3 frame_hz=98.96
tap_check "LC75823: 67 bits are D94 to D156, as in the datasheet" shows lc75823 \
	'ccb 41 d94-156:94,156 1000' lit=94,156 undefined=1-93 bias=1/3
tap_check "LC75823: 159 bits start at D2" shows lc75823 'ccb 41 1 0*154 1000' lit=2 undefined=1
tap_check "LC75823: four bits are the controls" shows lc75823 'ccb 41 1 0*159; ccb 41 0100' \
	ram=1 sc=1
tap_check "LC75823: its last bit is free" shows lc75823 'ccb 41 1 0*155 1001' lit=1
tap_check "LC75823: no more than 160 bits, and no fewer than 4" lc75823_limits
tap_check "LC75824: CU is free" shows lc75824 'ccb 41 1 0*53 1 0*9' lit=1
tap_check "LC75824: twelve ports" shows lc75824 'ccb 41 d1-52:45,49 000 1100 100 00' \
	p12=high lit=49 bias=1/2 frame_hz=97.66
tap_check "LC75826: DN enables S51 and S52" frequencies lc75826 pins= \
	"$rest_826; ccb 41 0*63 @ 0*8" 0=50.4 1=50.4,51.1,52.4
tap_check "LC75874: control bits" shows lc75874 'ccb 45 1 0*70 1000 010 00' p=8 p1=high sc=1
tap_check "LC75853: K gives key-scan pins to the glass" frequencies lc75853 pins= \
	'ccb 42 d85-126:120,121,126 0*12 10; ccb 42 0*48 @ 0*6' 00=40.3 01=40.3,41.1 \
	11=40.3,41.1,42.3
tap_check "LC75853: P = 01 is two ports" shows lc75853 'ccb 42 d1-42:4,7 0*8 01 0*4' p2=high lit=7
tap_check "LC75854 waits for all four transfers" lc75854_waits
tap_check "M8439: a chain of 32" chain
tap_check "AY0438: EL tied high" two_wires
tap_end
