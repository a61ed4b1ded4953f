#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The chip model takes wiring, layout and glass from a device tree.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

supplies_and_clock()
{
	tree 'vdd: vdd { compatible = "regulator-fixed"; gpio = <&gpio 14 0>; };' \
		'osc: osc { compatible = "fixed-clock"; clock-frequency = <38400>; };' \
		'gate: gate { compatible = "gpio-gate-clock"; clocks = <&osc>;' \
		'	enable-gpios = <&gpio 15 0>; };' \
		'display { compatible = "onnn,lc450029"; vdd-supply = <&vdd>; clocks = <&gate>;' \
		'	cl-gpios = <&gpio 10 0>; di-gpios = <&gpio 11 0>; ce-gpios = <&gpio 12 0>;' \
		'	inh-gpios = <&gpio 13 1>; onnn,last-segment-pin = <13>; };'
	wave 'wires gpio10=0 gpio11=0 gpio12=0 gpio13=0 gpio14=1 gpio15=0; mark off' \
		'set gpio14=0; wait 1000000; set gpio15=1; ccb 41 1 0*57 1 0*5 010 1 0*4' \
		'wait 10000; set gpio13=1'
	clean --dtb board.dtb
	at off power=off clock=off inh=1
	at end power=on clock=on inh=0 lit=1 frame_hz=100.00
}

inverted_inh()
{
	display onnn,lc75844 'inh-gpios = <&gpio 3 0>; clock-frequency = <25600>;'
	wave "$lines gpio3=0; ccb 44 1 0*55; mark low; set gpio3=1"
	clean --dtb board.dtb
	at low inh=0 lit=1 frame_hz=50.00
	at end inh=1 lit=
}

# on_bus BUS_PROPERTIES STATUS_OF_THE_NEIGHBOUR
on_bus()
{
	tree 'vdd: vdd { compatible = "regulator-fixed"; gpios = <&gpio 4 0>; enable-active-high; };' \
		"bus { $1" \
		'a { compatible = "onnn,lc75844"; ce-gpios = <&gpio 3 0>; vdd-supply = <&vdd>; };' \
		'b { compatible = "acme,pt9", "onnn,lc75844"; label = "right";' \
		"	ce-gpios = <&gpio 2 0>; status = \"$2\"; }; };"
	wave "$lines gpio3=0 gpio4=0; ccb 44 1 0*55"
}

shared_bus()
{
	on_bus "$1" okay
	for name in right b /bus/b; do
		clean --dtb board.dtb --display "$name"
		at end lit=1
	done
	run --state --dtb board.dtb --display lcd0
	at end transfers=0 power=off violations=0
	trouble "there are: lcd0 right" --dtb board.dtb --display left
	on_bus "$1" disabled
	breaks unpowered --dtb board.dtb
}

generic_chip()
{
	display onnn,ccb-lcd 'onnn,ccb-address = <0x4b>; onnn,duty = <2>;' \
		'onnn,transfers = <SEGLCD_D(12, 1) SEGLCD_SC SEGLCD_BU SEGLCD_FIXED(2, 1) SEGLCD_END' \
		'	SEGLCD_FIXED(20, 5) SEGLCD_D(13, 16) SEGLCD_END>;'
	wave "$lines; ccb 4b 1 0*11 0001; ccb 4b 0*17 101 0010; mark lit; ccb 4b 1 0*11 1001" \
		'mark dark; ccb 4b 0*16; ccb 4c 0*32'
	run --state --dtb board.dtb
	at lit pins=6.2,8.1 duty=1/2 violations=0
	at dark sc=1 bu=0 lit=
	at end ignored=1 violated=block reads=0 foreign=1
}

# Ports S1 and S2, keys, RES and DR, of which the tables know nothing.
generic_faceplate()
{
	display onnn,ccb-lcd 'onnn,ccb-address = <0x4b>; onnn,duty = <2>; onnn,num-ports = <2>;' \
		'do-gpios = <&gpio 3 0>; reset-gpios = <&gpio 4 1>;' "$1" \
		'onnn,transfers = <SEGLCD_D(1, 6) SEGLCD_DR SEGLCD_FIXED(1, 1) SEGLCD_END>;'
	wave "$lines gpio3=0 gpio4=0; time low=1500; ccb 4b 011010 0 1; mark reset" \
		"set gpio4=1; mark on; ccb 4b 100000 1 1; ccb $2 0*32; ccb $3 0*32"
	clean --dtb board.dtb
	at reset res=1 lit= p2=low scan= why=res-low
	at on res=0 lit=5 p1=low p2=high bias=1/3 scan=1-6
	at end lit= p1=high p2=low bias=1/2 reads=1 foreign=1 kd= sa=0
	run --list --dtb board.dtb
	grep -q " read address=$2 " out
}

corrected_layout()
{
	display onnn,lc75844 'onnn,transfers = <SEGLCD_D(1, 44) SEGLCD_FIXED(4, 0)' \
		'SEGLCD_P2 SEGLCD_P1 SEGLCD_P0 SEGLCD_DR SEGLCD_SC SEGLCD_BU SEGLCD_FIXED(2, 0)' \
		'SEGLCD_END SEGLCD_D(45, 88) SEGLCD_FIXED(12, 1) SEGLCD_END>;'
	wave "$lines; ccb 44 1 0*47 100 0 1 0 00"
	run --state --dtb board.dtb
	at end p=1 p1=high sc=1 dr=0 violations=0
}

glass()
{
	display onnn,lc75844 'digits-big-one {' \
		'digit@1 { reg = <1>; segments = <0 0 1 1 1 1 0 0 0 0 0 0 1 2>;' \
		'	point = <1 3>; colon = <1 3 1 4>; };' \
		'digit@0 { reg = <0>; segments = <2 1 2 2 2 3 2 4 3 1 3 2 3 3 3 4' \
		'	4 1 4 2 4 3 4 4 5 1 5 2>; colon = <5 3>; }; };' \
		'leds { a { reg = <6 1>; function = "disc"; function-enumerator = <2>; };' \
		'	b { reg = <6 2>; label = "low battery"; }; led@6,3 { reg = <6 3>; }; };'
	wave "$lines; ccb 44 d1-44:1,3,21,23 0*12; mark one" \
		'ccb 44 d1-44:2,3,4,5,12,13,18,19,22 0*12; mark "two" & more'
	clean --dtb board.dtb
	at one digits_big_one=-,bc. icons=disc-2,led@6_3
	at _two____more digits_big_one=ag2hm:,g.: icons=low_battery
	eval "$(sed -n 1p out)"
	same "${digits_big_one:-}" -,bc. "after eval"
}

# refused TEXT CHIP SOURCE
refused()
{
	text=$1
	shift
	display "$@"
	wave "$lines"
	trouble "$text" --dtb board.dtb
}

# Seeded damage to a good tree must never crash the reader.
damaged_trees()
{
	demo_board lc75843
	wave "$lines; ccb 44 1*78 0*15 100; ccb 44 0*47 1"
	awk -v size="$(wc -c <board.dtb)" 'BEGIN {
		srand(1)
		for (i = 0; i < 40; i++)
			printf "%d %03o\n", rand() * size, rand() * 256
	}' | while read -r offset byte; do
		cp board.dtb damaged.dtb
		printf %b "\\0$byte" | dd of=damaged.dtb bs=1 seek="$offset" conv=notrunc 2>/dev/null
		run --dtb damaged.dtb --state --draw --svg out.svg >/dev/null
		[ "$status" -le 2 ] || fail "status $status with $byte at $offset"
	done
}

lines='wires gpio0=0 gpio1=0 gpio2=0'
layout='onnn,ccb-address = <1>; onnn,duty = <1>; onnn,transfers ='

tap_start
tap_check "a regulator, a gated clock and INH" supplies_and_clock
tap_check "INH through an inverter; the board's oscillator" inverted_inh
tap_check "shared GPIOs" shared_bus \
	'compatible = "onnn,ccb-gpio"; cl-gpios = <&gpio 0 0>; di-gpios = <&gpio 1 0>;'
tap_check "SPI" shared_bus 'sck-gpios = <&gpio 0 0>; mosi-gpios = <&gpio 1 0>;'
tap_check "onnn,ccb-lcd" generic_chip
tap_check "its ports, reset line, bias and keys" generic_faceplate '' 4c 43
tap_check "its keys at onnn,key-address" generic_faceplate 'onnn,key-address = <0x43>;' 43 4c
tap_check "a board's layout on a listed chip" corrected_layout
tap_check "digits, marks and icons" glass
while IFS='|' read -r text chip source; do
	tap_check "refused: $text" refused "$text" "$chip" "$source"
done <<END
no enabled node|acme,other|
onnn,duty is 3, which this chip lacks|onnn,lc75844|onnn,duty = <3>;
onnn,transfers is missing|onnn,ccb-lcd|
is 33, not 1 to 32|st,m8439|#daisy-chained-devices = <33>;
no SEGLCD_END|onnn,ccb-lcd|$layout <SEGLCD_D(1, 8)>;
not whole bytes|onnn,ccb-lcd|$layout <SEGLCD_D(1, 9) SEGLCD_END>;
repeated or missing|onnn,ccb-lcd|$layout <SEGLCD_D(2, 9) SEGLCD_END>;
more than 256 bits|onnn,ccb-lcd|$layout <SEGLCD_D(1, 264) SEGLCD_END>;
outside 1 to 2048|onnn,ccb-lcd|$layout <SEGLCD_D(2049, 2042) SEGLCD_END>;
no known kind (cell 1)|onnn,ccb-lcd|$layout <0>;
/display/digits/d: segments must|onnn,lc75844|digits { d { reg = <0>; segments = <1 1>; }; };
the stroke is 7, not 0 to 6|onnn,lc75844|digits { d { reg = <0>; segments = <$(seq -f '%g 1' -s ' ' 7)>; extra-segments = <7 9 1>; }; };
reg must be unique, and 0 to 63|onnn,lc75844|digits { d { reg = <64>; }; };
row must be unique, and 0 to 7|onnn,lc75844|digits { row = <1>; }; digits-b { };
no text field has row 0|onnn,lc75844|digits { row = <1>; };
END
tap_check "damaged trees" damaged_trees
tap_end
