#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A capture of a real head unit, decoded and drawn.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

data=${SEGLCD_FIELD_DATA:-$top/../shared/field-data}
capture=$data/lc75853n-toyota-startup.vcd.xz
screens=$data/lc75853n-toyota-screens.tsv

counts()
{
	clean --chip lc75853
	at end transfers=912 reads=8 ignored=0 foreign=0
	same "$(grep -c ' write address=42 length=56 ' list)" 912 writes
	same "$(sed -n 's/.* read address=43 length=33 kd=\([^ ]*\) .*/\1/p' list | xargs)" \
		"25 25 25 25 20 20 20 20" keys
}

finds_the_chip()
{
	run
	same "$(sed -n 's/^  fits.*: //p' out | xargs)" "lc75853 lc75853"
	run --chip ccb-lcd
	grep -q 'onnn,duty = <3>' out &&
		grep -qF '<SEGLCD_D(85, 126) SEGLCD_FIXED(12, 0) SEGLCD_FIXED(2, 2) SEGLCD_END>;' out
}

# when SCREEN: the time stamp at which the three payloads of that screen are first in.
when()
{
	awk -v payloads="$(grep "^$1	" "$screens" | cut -f 2-)" '
		$2 == "write" {
			latched[$5] = substr($NF, 6)
			if (latched["block=1"] "\t" latched["block=2"] "\t" latched["block=3"] != payloads)
				next
			printf "%.0f\n", $1 * 1e7
			exit
		}' list
}

# screen NAME KEY=VALUE...: decode up to there.
screen()
{
	time=$(when "$1")
	[ -n "$time" ] || fail "never sent"
	shift
	awk -v time="$time" '/^#/ && substr($0, 2) + 0 > time + 0 { exit } { print }' capture.vcd |
		"$decode" --dtb board.dtb --state --draw - >out 2>err
	cat out
	at end "$@"
}

station()
{
	screen 'FM 1 CH 1 87.9' digits=-,-,-,abcdefg,abc.,abcdfg,- digits_band=bc \
		digits_preset=-,bc icons=ch,fm
	sed -n '3,9 { s/^│ *//; s/ *│$//; p; }' out >digits
	diff - digits <<-END
	┏━━━━━┓  ╺━━━━━┓  ┏━━━━━┓
	┃     ┃        ┃  ┃     ┃
	┃     ┃        ┃  ┃     ┃
	┣━━━━━┫        ┃  ┗━━━━━┫
	┃     ┃        ┃        ┃
	┃     ┃        ┃        ┃
	┗━━━━━┛        ╹● ╺━━━━━┛
	END
}

tap_start
[ -e "$capture" ] || skip "no capture of the head unit in $data"
need_packages xz-utils
xz -dc "$capture" >capture.vcd
demo_board toyota
"$decode" --chip lc75853 --list capture.vcd >list || :

tap_check "912 writes and 8 key reads" counts
tap_check "the chip is found, and so is its layout without the tables" finds_the_chip
tap_check "asleep" screen asleep lit= why=sc-set,asleep
tap_check "awake and blanked" screen 'awake, SC=1' lit= why=sc-set
tap_check "it draws 87.9" station
tap_check "BAS 0" screen 'BAS 0' digits=abcdg1g2il,abcefg,acdfg,-,abcdef,-,-
tap_check "BAS 1" screen 'BAS 1' digits=abcdg1g2il,abcefg,acdfg,-,bc,-,-
tap_end
