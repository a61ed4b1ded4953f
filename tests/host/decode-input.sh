#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Captures as real tools write them, malformed ones, and the command line.
# shellcheck disable=SC2016 # the keywords of a VCD start with $

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

need_packages sigrok-cli

# The capture that every variant starts from; its clock has a period of 2 us.
original()
{
	wave "$bus; ccb 44 d1-44:1,7,44 0*12"
	mv capture.vcd original.vcd
}

reads_right()
{
	clean --chip lc75844 "$@"
	at end lit=1,7,44 transfers=1 period_ns=2000
}

# variant FILTER...
variant()
{
	original
	"$@" <original.vcd >capture.vcd
	! cmp -s original.vcd capture.vcd || fail "the filter changed nothing"
	reads_right
}

with_bom()
{
	printf '\357\273\277'
	cat
}

through_sigrok()
{
	original
	# The last sample of a capture is not written.
	echo '#200000' >>original.vcd
	sed 's/ CL / D0 /; s/ DI / D1 /; s/ CE / D2 /' original.vcd >numbered.vcd
	sigrok-cli -I vcd:downsample=100 -i numbered.vcd -o capture.sr || fail "sigrok-cli"
	sigrok-cli -i capture.sr -C 'D0=Channel 0,D1=Channel 1,D2=Channel 2' -O vcd >capture.vcd
	trouble 'give --cl one of: Channel 0, Channel 1, Channel 2' --chip lc75844
	reads_right --cl 'channel 0' --di 'Channel 1' --ce 'Channel 2'
}

# It prints analogue samples as text among the changes, and -C does not stop that.
sigrok_with_analogue()
{
	sigrok-cli -d demo --samples 200 -o mixed.sr || fail "sigrok-cli"
	sigrok-cli -i mixed.sr -C D0=CL,D1=DI,D2=CE -O vcd >mixed.vcd
	grep '^[#$ ]' mixed.vcd | "$decode" --chip lc75844 --state - >wanted 2>/dev/null
	echo 'CH1: 3.30 V' | cat - mixed.vcd >capture.vcd
	run --chip lc75844 --state
	[ -s out ] && diff wanted out
}

# as_vector RANGE CL DI CE: the indices of the three, of which CL is rightmost.
as_vector()
{
	original
	awk -v range="$1" '
		/^\$var/ { if (!declared++) print "$var wire 3 ! port" range " $end"; next }
		/^[01]w/ {
			bit[substr($0, 3)] = substr($0, 1, 1)
			print "b" (bit[3] * 100 + bit[2] * 10 + bit[1]) " !"
			next
		}
		{ print }' original.vcd >capture.vcd
	trouble "give --cl one of: port${1# }" --chip lc75844
	reads_right --cl "port[$2]" --di "port[$3]" --ce "port[$4]"
}

split_vector()
{
	original
	sed 's/ CL / D [0] /; s/ DI / D [1] /; s/ CE / D[2] /' original.vcd >capture.vcd
	trouble 'give --cl one of: D[0], D[1], D[2]' --chip lc75844
	reads_right --cl 'D[0]' --di 'D[1]' --ce 'D[2]'
}

equal_names()
{
	original
	sed '1s/$/ $scope module top $end $scope module rtc $end $var wire 1 % CL $end $upscope $end/' \
		original.vcd >capture.vcd
	trouble 'two channels are called CL; give --cl SCOPE.NAME' --chip lc75844
	reads_right --cl top.CL
}

# malformed MESSAGE TEXT; "HEAD" is five lines of a good header.
malformed()
{
	header='$timescale 1ns $end\n$var wire 1 a CL $end\n$var wire 1 b DI $end\n'
	header=$header'$var wire 1 c CE $end\n$enddefinitions $end\n'
	case $2 in
	HEAD*) printf %b "$header${2#HEAD}" ;;
	*) printf %b "$2" ;;
	esac >capture.vcd
	trouble "capture.vcd:$1" --chip lc75844 --svg picture.svg
	[ ! -s out ] && [ ! -e picture.svg ]
}

as_qemu_trace()
{
	awk -v prefix="$1" '/^[01]w/ {
		printf "%spl061_set_output /machine/unattached/device[9] setting output %d to %d\n",
			prefix, substr($0, 3) - 1, substr($0, 1, 1)
		print "pl061_update other events are passed over"
	}
	END { print "mark the step" }' original.vcd >capture.vcd
}

qemu_trace()
{
	original
	for prefix in '' 4242@1700000000.000001:; do
		as_qemu_trace "$prefix"
		clean --chip lc75844 --format qemu
		at the_step lit=1,7,44
	done
	display onnn,lc75844 'inh-gpios = <&gpio 3 1>;'
	run --dtb board.dtb --format qemu --state
	at end ram=1,7,44 why=inh-low
	printf 'mark\npl061_set_output x setting output 8 to 1\n' >capture.vcd
	trouble 'capture.vcd:2: the event does not end like' --chip lc75844 --format qemu
}

# A model that waited for more input would hang here, until timeout ends it.
co_process()
{
	original
	mkfifo to from
	timeout 120 "$decode" --chip lc75844 --state - <to >from &
	exec 3>to 4<from
	cat original.vcd >&3
	for mark in one two; do
		echo "\$comment mark $mark \$end" >&3
		read -r line <&4 || fail "no answer"
		echo "$line" >out
		at "$mark" lit=1,7,44
	done
	exec 3>&-
	cat <&4 >out
	wait $! && at end transfers=1
}

# A comment of 20 MB and 20 MB of edges, in 16 MB of address space.
constant_memory()
{
	[ -z "${SEGLCD_DECODE:-}" ] || skip "another build may need more address space"
	original
	awk '/^[01]w/ { edge[count++] = $0 } /^\$/ { print }
	END {
		printf "$comment "
		for (i = 0; i < 1000000; i++)
			printf "a-very-long-comment-"
		print " $end"
		for (i = 0; i < count; i++)
			body = body "\n" edge[i]
		for (i = 0; i < 30000; i++)
			print "#" i body
	}' original.vcd | prlimit --as=16000000 "$decode" --chip lc75844 --ignore timing --state - >out
	at end transfers=30000 violations=0
}

# Seeded: cut anywhere, or with any byte changed, a capture is judged or refused by line.
damaged_captures()
{
	original
	awk -v size="$(wc -c <original.vcd)" 'BEGIN {
		srand(1)
		for (i = 0; i < 60; i++)
			printf "%d %03o %d\n", rand() * rand() * size, rand() * 256, i % 3
	}' | while read -r offset byte keep; do
		{
			head -c "$offset" original.vcd
			printf %b "\\0$byte"
			[ "$keep" -eq 0 ] || tail -c +$((offset + 2)) original.vcd
		} >capture.vcd
		run --chip lc75844 --list --state --draw >/dev/null
		[ "$status" -le 1 ] || grep -q 'capture.vcd\(:[1-9][0-9]*: [^ ]\| is not text\)' err ||
			fail "status $status with $byte at $offset: $(cat err)"
	done
}

misuse()
{
	original
	cp original.vcd capture.vcd
	trouble "$@"
}

help_is_complete()
{
	"$decode" --help >help || fail "status"
	for word in $(grep -o -e '--[a-z][a-z-]*' "$top/Documentation/seglcd-decode.md" | sort -u) \
		lc75847 pt6523 ay0438; do
		grep -q -e "$word" help || fail "--help lacks $word"
	done
}

tap_start
tap_check "CR LF" variant sed 's/$/\r/'
tap_check "CR alone" variant tr '\n' '\r'
tap_check "all on one line" variant tr '\n' '\t'
tap_check "a byte-order mark" variant with_bom
tap_check "UTF-16" variant iconv -t UTF-16
tap_check "a time scale of 100 ns" variant sed 's/ 1 ns /\n\t100ns\n/; s/^\(#.*\)00$/\1/'
tap_check "of 10 ps" variant sed 's/1 ns/10 ps/; s/^#.*/&00/'
tap_check "of 1 fs" variant sed 's/1 ns/1 fs/; s/^#.*/&000000/'
tap_check "SPI names, in lower case" variant sed 's/ CL / sck /; s/ DI / mosi /; s/ CE / cs /'
tap_check "a simulator's unknown start" variant sed 's/^#0$/#0 $dumpvars xw1 Xw2 zw3 $end #5/'
tap_check "vectors of one bit" variant sed 's/^\([01]\)w/b\1 w/'
tap_check "other channels, analogue too" variant \
	sed '1s/$/ $date today $end $var real 64 r CL $end $var wire 8 # DI [7:0] $end/
	     s/^#.*/& r3.3 r b1x #/'
tap_check "sigrok-cli's own output" through_sigrok
tap_check "with analogue channels" sigrok_with_analogue
tap_check "whose names start like values" \
	variant sed 's/^#0$/&\nLCD: 5.00 V\nSupply: 3.30 V\nBattery: 3.00 V/'
tap_check "bits of a vector" as_vector ' [2:0]' 0 1 2
tap_check "bits of a rising vector" as_vector '[4:6]' 6 5 4
tap_check "a vector declared bit by bit" split_vector
tap_check "equal names" equal_names
tap_check "QEMU's trace" qemu_trace

while IFS='|' read -r message text; do
	tap_check "malformed: ${message#* }" malformed "$message" "$text"
done <<'END'
1: the file is empty|
1: 'x' where a VCD header has|$date $end x
1: this is not a VCD, a sigrok session, or a CSV with a column 'Time [s]'|CL,DI,CE\n0,1,1\n
2: the time '0' has no known unit|Time [min],CL,DI,CE\n0,1,1,0\n
1: a NUL byte|\010\0
1: this is a trace of QEMU; give --format qemu|pl061_set_output x setting output 1 to 1
2: the section from line 1 has no $end|$date\ntoday\n
1: the header has no $enddefinitions|$timescale 1 ns $end\n
1: the header has no $timescale|$enddefinitions $end
2: the time scale '1 week'|\r\n$timescale 1 week $end
1: $var needs|$var wire one a CL $end
1: an identifier of more than 31|$var wire 1 abcdefghijklmnopqrstuvwxyz012345 CL $end
1: no channel for DI|$timescale 1 s $end $var wire 1 a CL $end $enddefinitions $end
7: time goes back from #5 to #4|HEAD#5\n#4\n
6: '#1.5' is not a time stamp|HEAD#1.5\n
6: #18446744073709552 is past the limit|HEAD#18446744073709552\n
8: '2a' is neither|HEAD#0\n\n2a\n
7: time goes back from #1000 to #10; is the file cut short?|HEAD#1000\n#10
6: a value without an identifier|HEAD1\n
6: 'b12' is not a binary vector|HEADb12 a\n
END
tap_check "damaged captures" damaged_captures
tap_check "a mark is answered at once" co_process
tap_check "constant memory" constant_memory

while IFS='|' read -r message options; do
	# shellcheck disable=SC2086 # several words
	tap_check "misuse: $message" misuse "$message" $options
done <<'END'
without them there is only --list|--state
not both|--chip m8439 --dtb board.dtb
--sample-rate is 1 Hz to|--chip m8439 --sample-rate 0
such as 24M, not '24,000'|--chip m8439 --sample-rate 24,000
no chip is called 'lc1'|--chip lc1
give --dtb or a listed --chip|--chip ccb-lcd --draw
--display needs --dtb|--chip m8439 --display a
--format is vcd or qemu|--chip m8439 --format csv
--min-pulse is 0 to|--chip m8439 --min-pulse 1us
proves no timing|--chip m8439 --min-pulse 1 --format qemu
no violation is called 'all'|--chip m8439 --ignore all
give one capture|--chip m8439 other.vcd
no channel for INH is called D3|--chip lc75844 --inh D3
CL and DI are both on the channel CL; give --cl and --di|--chip lc75844 --di CL
this is a VCD|--chip lc75844 --format qemu
not a compiled device tree|--dtb capture.vcd
none/a.svg: No such file|--chip lc75844 --svg none/a.svg
END
tap_check "--help has the manual's options" help_is_complete
tap_end
