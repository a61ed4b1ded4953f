#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-decode reads an analyser's CSV and a sigrok session, and allows for their sampling.
# shellcheck disable=SC2016 # awk and sed programs, and the keywords of a VCD

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

need_packages sigrok-cli unzip zip
write='ccb 44 d1-44:1,7,44 0*12'

reads_right()
{
	clean --chip lc75844 "$@"
	at end lit=1,7,44 transfers=1 period_ns=2000
}

# csv FILTER...
csv()
{
	wave "$bus; $write"
	file=capture.csv
	as_csv | "$@" >"$file"
	reads_right
}

negative_times()
{
	csv awk -F , -v OFS=, 'NR > 1 { $1 = sprintf("%.9f", $1 - 0.0002) } 1'
	at end time_ns=-60000
	run --chip lc75844 --list
	grep -q '^-0.000060000 write ' out
}

# A double has no nanoseconds left after 100 days.
late_times()
{
	csv sed 's/^0\./8640000./'
	at end time_ns=8640000000140000
}

# bad_csv MESSAGE ROWS
bad_csv()
{
	file=capture.csv
	printf 'Time [s],CL,DI,CE\n%b' "$2" >"$file"
	trouble "capture.csv:$1" --chip lc75844
}

# Endless input ends at a limit.
endless()
{
	"$2" "$3" | timeout 120 "$decode" --chip lc75844 - 2>err
	grep -F "$1" err
}

endless_line()
{
	echo "$1"
	tr '\0' 0 </dev/zero
}

session()
{
	wave "$bus; $write"
	as_session 100
	file=capture.sr
}

packed_session()
{
	session
	reads_right
	"$decode" --chip lc75844 --state - <capture.sr | cmp - out
	# shellcheck disable=SC2002 # it must be a pipe
	cat capture.sr | "$decode" --chip lc75844 --state - | cmp - out
}

# repack COMMAND...: run it among the members of the session, and pack them again.
repack()
{
	session
	rm -rf members
	unzip -q capture.sr -d members
	rm capture.sr
	(cd members && "$@") || fail "cannot change the session"
	(cd members && zip -q -0 ../capture.sr ./*)
}

changed_session()
{
	repack "$@"
	reads_right
}

# bad_session MESSAGE COMMAND...
bad_session()
{
	message=$1
	shift
	repack "$@"
	trouble "capture.sr: $message" --chip lc75844
}

# Chunk 10 comes before chunk 2 in the archive, and samples straddle the chunks.
wide_chunks()
{
	od -A n -v -t o1 logic-1-1 | sed 's/ /\\0377\\0/g' | while read -r line; do
		printf %b "$line"
	done | split -b 251 -d - part-
	number=0
	for part in part-*; do
		mv "$part" "logic-1-$((number += 1))"
	done
	[ "$number" -gt 10 ] &&
		sed -i 's/unitsize=1/unitsize=2/; s/probe1/probe9/; s/probe2/probe10/; s/probe3/probe11/' \
			metadata
}

first_version()
{
	mv logic-1-1 logic-1 && sed -i 's/=/ = /; s/$/\r/' metadata
}

escaped_names()
{
	session
	sigrok-cli -i capture.sr -C 'CL= CL,DI=\DI,CE' -o named.sr || fail "sigrok-cli"
	file=named.sr
	unzip -p named.sr metadata | grep -F '=\sCL' || fail "sigrok-cli escaped nothing"
	reads_right --di '\DI'
}

without_rate()
{
	bad_session 'the session does not give its rate' sed -i /samplerate/d metadata
	reads_right --sample-rate 10M
}

damaged_session()
{
	repack true
	LC_ALL=C sed -i 's/\x04\x04\x04\x05/\x04\x04\x05\x05/' capture.sr
	trouble "the archive is damaged" --chip lc75844
	truncate -s -30 capture.sr
	trouble "is the file cut short?" --chip lc75844
	truncate -s 257M capture.sr
	trouble "larger than the limit of 256 MiB" --chip lc75844
}

# Seeded: with any byte changed, a session is refused or gives the right result.
damaged_anywhere()
{
	session
	mv capture.sr whole.sr
	awk -v size="$(wc -c <whole.sr)" 'BEGIN {
		srand(1)
		for (i = 0; i < 30; i++)
			printf "%d %03o\n", rand() * size, rand() * 256
	}' | while read -r offset byte; do
		cp whole.sr capture.sr
		printf %b "\\0$byte" | dd of=capture.sr bs=1 seek="$offset" conv=notrunc status=none
		run --chip lc75844 --state >/dev/null
		[ "$status" -eq 2 ] || at end lit=1,7,44
	done
}

legal_at_24_mhz()
{
	wave "$bus; time high=125; $write"
	printf '%s\n' 'META samplerate: 24000000' '$comment' \
		'  Acquisition with 3/3 channels at 24 MHz' '$end' | cat - capture.vcd >sigrok.vcd
	set -- --chip lc75844
	for drop in '/^META/d' '/Acquisition/d'; do
		sed "$drop" sigrok.vcd >capture.vcd
		clean "$@"
		at end transfers=1
	done
	sed -i '/^META/d' capture.vcd
	run "$@"
	grep -q 'pulses-short: .*give its --sample-rate' err || fail "no hint"
	for rate in 24000000 24M 24m '24 MHz' '24 MS/s' 24e6 0.024GHz; do
		clean "$@" --sample-rate "$rate"
	done
}

# one_sample NAME CHIP SCRIPT_WITH_@ NS: at 25 MHz, NS is the least that passes.
one_sample()
{
	wave "${3%@*}$4${3#*@}"
	clean --chip "$2" --sample-rate 25M
	wave "${3%@*}$(($4 - 1))${3#*@}"
	breaks "$1" --chip "$2" --sample-rate 25M
}

# slow_analyser TIMES [NOTE]: edges that are 200 ns apart share a sample of 1 us.
slow_analyser()
{
	wave "$1; wait 500; $write"
	as_session 1000
	file=capture.sr
	run --chip lc75844 --state
	at end lit=1,7,44 violations=0
	same "$status $(grep -c 'note: DI changed in the same sample' err)" "0 ${2:-0}"
}

slow_analyser_on_a_chain()
{
	wave "$bus; time setup=1800 before=300; wait 500; shift 1 0*29 11; latch"
	as_session 1000
	file=capture.sr
	clean --chip m8439
	at end lit=1-2,32
}

tap_start
tap_check "Saleae's CSV" csv cat
tap_check "Kingst's, with spaces and CR LF" csv sed 's/ \[/[/; s/,/, /g; s/$/\r/'
tap_check "times before the trigger" negative_times
tap_check "times after 100 days" late_times
tap_check "semicolons and decimal commas" csv tr ,. ';,'
tap_check "quoted cells" csv sed 's/[^,]*/"&"/g'
tap_check "tabs, in UTF-16" csv sh -c "tr , '\t' | iconv -t UTF-16"
tap_check "exponents" csv awk -F , -v OFS=, 'NR > 1 { $1 = sprintf("%.5E", $1) } 1'
tap_check "microseconds" csv awk -F , -v OFS=, '{ $1 = NR > 1 ? $1 * 1e6 : "time (µs)" } 1'
tap_check "in Windows-1252" csv sh -c "sed '1s/^/Écran de la façade, capturé à côté\n/' |
	iconv -f UTF-8 -t WINDOWS-1252"
tap_check "a row of units" \
	csv awk -F , -v OFS=, '{ $1 = NR > 1 ? $1 * 1e3 : "Time" } 1; NR == 1 { print "(ms),V,V,V" }'
tap_check "a unit in each cell" csv awk -F , -v OFS=, \
	'{ $1 = NR == 1 ? "Time" : NR % 2 ? $1 " s" : $1 * 1e6 "us" } 1'
tap_check "comments" csv sed '1s/^/Time,12:30\n/; 5s/$/\n# on, at last\n#\n```/'
tap_check "a title, empty rows and other columns" \
	csv sed '1s/^/My radio\n\nNote,/; 2,$s/^/x,/; 5s/$/\n,,,/'
tap_check "no data at first" csv sed '1s/$/\n-1,X,X,X/'
while IFS='|' read -r message rows; do
	tap_check "bad CSV: ${message#* }" bad_csv "$message" "$rows"
done <<'END'
3: time goes back to '-2'|-1,0,0,0\n-2,1,0,0\n
3: two rows have the time '0.50'; was it rounded?|0.50,0,0,0\n0.50,1,0,0\n
3: '#VALUE!' is not a time|0,0,0,0\n#VALUE!,1,0,0\n
3: 'ms' is not a time|0,0,0,0\nms,,,\n
2: the header gives the time another unit than 'ms'|ms,,,\n
2: '5 V' is not a time|5 V,0,0,0\n
2: a quotation is not closed|0,0,0,"0\n
2: 'soon' is not a time|soon,0,0,0\n
2: '1e7' is not a time within 106 days|1e7,0,0,0\n
2: '2024-01-01T10:00:00Z' is a date|2024-01-01T10:00:00Z,0,0,0\n
2: DI is '0.31', not 0 or 1|0,0,0.31,0\n
2: the row has 5 cells, and the header 4|0,1,0,0,0\n
3: CE has no value; is the file cut short?|0,0,0,0\n1,0,0
END
tap_check "an endless line" endless 'more than 4095 bytes' endless_line 'Time [s],CL,DI,CE'
tap_check "endless other text" endless 'this is not a VCD' yes text

tap_check "a session from sigrok-cli, also through a pipe" packed_session
tap_check "16 channels in many chunks" changed_session wide_chunks
tap_check "a session of the first version" changed_session first_version
tap_check "channel names that sigrok escapes" escaped_names
tap_check "a session without its rate" without_rate
tap_check "a missing chunk" bad_session 'the archive lacks the member logic-1-2' \
	cp logic-1-1 logic-1-3
tap_check "a channel outside the samples" bad_session 'the samples have no bit for CE' \
	sed -i s/probe3/probe9/ metadata
tap_check "too many channels" bad_session "unitsize is '9'" sed -i s/unitsize=1/unitsize=9/ metadata
tap_check "another archive" bad_session 'this archive is not a sigrok session' rm metadata
tap_check "Saleae's own format" bad_session "this is Saleae's own format; in Logic 2, choose" \
	mv metadata meta.json
tap_check "a session that is damaged, cut or too large" damaged_session
tap_check "sessions damaged anywhere" damaged_anywhere

tap_check "a legal bus, sampled at 24 MHz" legal_at_24_mhz
tap_check "one sample of error on the bus" one_sample clock-high lc75844 \
	"$bus; time high=@; $write" 120
tap_check "and before INH" one_sample inh-wait lc75844 \
	"$bus INH=0; $write; wait @; set INH=1" 9960
tap_check "and after power-on" one_sample power-wait lc75844 \
	"$bus VDD=0; set VDD=1; wait @; $write" 998960
tap_check "DI and CL in one sample" slow_analyser "$bus; time setup=200" 1
tap_check "CE in one sample with the first clock" slow_analyser \
	"$bus; time after=200 setup=1000"
tap_check "or with the last" slow_analyser \
	"wires CL=1 DI=0 CE=0; rest 1; time before=200 last=200 setup=1000"
tap_check "DI and EL in one sample with the clock of a chain" slow_analyser_on_a_chain
tap_end
