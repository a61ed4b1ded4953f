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
	same "$(grep -c ' read address=43 ' list)" 8 reads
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
tap_check "asleep" screen asleep lit= why=sc-set,asleep
tap_check "awake and blanked" screen 'awake, SC=1' lit= why=sc-set
tap_check "it draws 87.9" station
tap_check "BAS 0" screen 'BAS 0' digits=abcdg1g2il,abcefg,acdfg,-,abcdef,-,-
tap_check "BAS 1" screen 'BAS 1' digits=abcdg1g2il,abcefg,acdfg,-,bc,-,-
tap_end
