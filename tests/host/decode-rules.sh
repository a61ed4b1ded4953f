#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The chip model fails each short interval and each wrong power order, and passes their limits.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

# interval NAME CHIP SCRIPT_WITH_@ GOOD BAD
interval()
{
	wave "${3%@*}$4${3#*@}"
	clean --chip "$2"
	wave "${3%@*}$5${3#*@}"
	breaks "$1" --chip "$2"
	run --state --chip "$2" --ignore "$1"
	at end violations=0
}

# fault NAMES CHIP SCRIPT...
fault()
{
	names=$1 chip=$2
	shift 2
	wave "$@"
	breaks "$names" --chip "$chip"
}

stricter()
{
	wave "$bus; time high=200 low=200 setup=200 before=200 after=200 last=200; $ccb"
	clean --chip lc75844 --min-pulse 200
	at end period_ns=400
	breaks setup,hold,clock-high,clock-low,ce-wait,ce-setup,ce-hold --chip lc75844 --min-pulse 201
	clean --chip lc75844 --min-pulse 201 --ignore timing
}

time_of_violation()
{
	wave "$bus; wait 2000000000; time before=100; $ccb"
	breaks ce-wait --chip lc75844
	grep -q 'at 2.000026100 s: ce-wait: 100 ns, and the minimum is 160 ns' err || fail "time"
	same "$(sed -n "$(sed -n '1s/^[^:]*:\([0-9]*\):.*/\1/p' err)p" capture.vcd)" 1w3 "its line"
}

# Each breaks the other's timing, with bits that the other never takes.
neighbours()
{
	wave 'wires CL=0 DI=0 CE=0 EL=0; time high=160 low=160 setup=160' "$ccb" \
		'time high=400 low=400 setup=390; shift h55555555; wait 1000; set EL=1; wait 1000' \
		'set EL=0; time high=160 low=160 setup=160' "$ccb"
	clean --chip lc75844
	at end transfers=2
	run --state --chip m8439 --el EL
	at end transfers=1 violations=0
}

whole_life()
{
	wave "$off; $up; $ccb; $second; wait 10000; set INH=1; mark on; wait 9; $down" \
		'wait 5000; set VLCD=0; wait 9; set VDD=0; mark off; wait 9; set VDD=1'
	clean --chip lc75844
	at on lit=1,3 power=on vlcd=on inh=0
	at off lit= power=off discharge_ns=5000 p1=low
	at end ram= undefined=1-88 'sc=?' 'bias=?' power=on vlcd=off
}

together()
{
	wave "$off; set VLCD=1 VDD=1; wait 1000000; $ccb; wait 10000; set INH=1; wait 9" \
		'set VDD=0 VLCD=0 INH=0'
	clean --chip lc75844
}

# garbage_on_wired_pins LAST_PIN VIOLATED
garbage_on_wired_pins()
{
	display onnn,lc75844 "onnn,last-segment-pin = <$1>;"
	wave "$bus INH=0; $ccb; wait 10000; set INH=1"
	run --state --dtb board.dtb
	at end "violated=$2"
}

without_inh()
{
	display onnn,lc75844
	wave "$bus; ccb 44 1 0*52 100; $second; $ccb"
	clean --dtb board.dtb --cold
	wave "$bus; $ccb; $second"
	clean --dtb board.dtb
	breaks garbage --dtb board.dtb --cold
}

m8439_reset()
{
	wave "$bus VDD=1; $shift; mark lit; set DI=0; wait 9; set VDD=0; wait $1; set VDD=1"
	run --state --chip m8439
	at lit lit=1,3
	at end lit= "undefined=$2" "violated=$3"
}

dark_m8439_needs_no_clock()
{
	wave "$bus OSC_EN=0; shift 0*32; latch; set OSC_EN=1; $shift; shift 0*32; latch" \
		'wait 9; set OSC_EN=0'
	clean --chip m8439
}

ccb='ccb 44 101 0*53'
second='ccb 44 0*55 1'
shift='shift 0*29 101; latch'
off="$bus INH=0 VDD=0 VLCD=0"
up='set VDD=1; wait 9; set VLCD=1; wait 1000000'
down='set DI=0; set INH=0'
running="$off; $up; $ccb; wait 10000; set INH=1; wait 9"
external='ccb 41 1 0*66 1 0*4'

tap_start
for rest in 0 1; do
	start="wires CL=$rest DI=0 CE=0; rest $rest; time"
	while read -r name setting good bad; do
		tap_check "CCB $name, with CL resting at $rest" \
			interval "$name" lc75844 "$start $setting=@; $ccb" "$good" "$bad"
	done <<-END
	setup setup 160 159
	hold setup 1840 1841
	clock-high high 160 159
	clock-low low 160 159
	ce-wait before 160 159
	ce-setup after 160 159
	ce-hold last 160 159
	END
done
while read -r name setting good bad; do
	tap_check "M8439 $name" \
		interval "$name" m8439 "$bus; time $setting=@; $shift; $shift" "$good" "$bad"
done <<END
setup setup 150 149
hold setup 1950 1951
clock-high high 333 332
clock-low low 333 332
ce-wait before 250 249
el-width width 175 174
END
tap_check "M8439 ce-hold" interval ce-hold m8439 \
	"$bus; $shift; set CL=1 CE=1; wait 1000; set CE=0; wait @; set CL=0; shift 0*31; latch" 100 99
tap_check "M8439 timing with EL tied high" interval setup m8439 \
	'wires CL=0 DI=0; time setup=@; shift 1 0*31' 150 149
tap_check "power-wait" interval power-wait lc75844 \
	"$bus VDD=0; set VDD=1; wait @; $ccb" 999000 998999
tap_check "inh-wait" interval inh-wait lc75844 "$bus INH=0; $ccb; wait @; set INH=1" 10000 9999
tap_check "the M8439 resets after 1 s" m8439_reset 1000000000 '' ''
tap_check "and not sooner" m8439_reset 999999999 1-32 off-time,garbage
tap_check "--min-pulse makes every minimum stricter" stricter
tap_check "a violation has its time and line" time_of_violation
tap_check "a neighbour's timing does not count" neighbours

tap_check "too few address bits" fault address lc75844 "$bus; $ccb; bits 0*7; wait 1000" \
	'set CE=1; bits 0*56; wait 1000; set CE=0'
tap_check "too few bits for an M8439" fault length m8439 "$bus; $shift; shift 1*31; latch"
tap_check "a length of another duty" fault block lc75843 "$bus; ccb 44 0*96"
tap_check "a 1 among the zeros" fault padding lc75844 "$bus; ccb 44 0*44 1 0*11"
tap_check "nine ports of eight" fault reserved lc75847 "$bus; ccb 85 0*114 1001 0*10"
tap_check "an eighth contrast step" fault reserved lc75847 "$bus; ccb 85 0*118 111 0*7"
tap_check "DI floats" fault floating lc75844 "$bus; ccb 44 1 z 0*54"

tap_check "a whole life in order; VDD takes the RAM with it" whole_life
tap_check "supplies may switch together" together
tap_check "VLCD on before VDD" fault supply-order lc75844 "$off; set VLCD=1; wait 1; set VDD=1"
tap_check "VDD off before VLCD" fault supply-order lc75844 "$running; $down; wait 1; set VDD=0"
tap_check "INH released before VLCD" fault inh-order lc75844 \
	"$off; set VDD=1; wait 1000000; $ccb; wait 10000; set INH=1"
tap_check "VLCD off before INH" fault inh-order,power-cut lc75844 "$running; set VLCD=0"
tap_check "VDD off with segments lit" fault power-cut lc75844 "$bus VDD=1; $ccb; wait 9; set VDD=0"
for line in CL DI CE OSC_EN; do
	tap_check "$line high without VDD" fault unpowered lc75843 "$off OSC_EN=0; set $line=1"
done
tap_check "INH released before the load" fault garbage lc75844 "$off; $up; set INH=1; $ccb"
tap_check "a short update on small glass" garbage_on_wired_pins 11 ''
tap_check "a short update on larger glass" garbage_on_wired_pins 12 garbage
tap_check "without INH, the first load must be dark" without_inh
tap_check "INH released before the clock" fault clock-stopped lc450029 \
	"$bus INH=0 OSC_EN=0; $external; wait 10000; set INH=1; wait 1; set OSC_EN=1"
tap_check "the clock stopped before INH" fault clock-stopped lc450029 \
	"$bus INH=1 OSC_EN=1; $external; set OSC_EN=0; wait 1; set INH=0"
tap_check "an M8439 lit without its clock" fault clock-stopped m8439 "$bus OSC_EN=0; $shift"
tap_check "a dark M8439 needs no clock" dark_m8439_needs_no_clock
tap_end
