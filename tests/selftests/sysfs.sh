#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every attribute of an LC75847, with good values and bad.
#
# board: lc75847
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

cr=$(printf '\r')

# zeros BYTES
zeros()
{
	printf "%0$((2 * $1))d" 0
}

# takes ATTRIBUTE VALUE READS KEY=VALUE...
takes()
{
	put "$1" "$2"
	reads "$1" "$3"
	shift 3
	shows "$@"
}

settings()
{
	(cd "$lcd" && cat ram duty bias frame_frequency contrast blank power_save inhibit \
		refresh_ms partial_updates message scroll_step_ms 2>/dev/null)
}

# rejects ATTRIBUTE VALUE...: with EINVAL, and nothing changes.
rejects()
{
	attribute=$1
	shift
	put segments 3,40-44
	before=$(settings)
	for value; do
		still refuses EINVAL "$attribute" "$value"
	done
	same "$(settings)" "$before"
}

defaults()
{
	for pair in chip=lc75847 num_segments=420 "ram=$(zeros 53)" segments= duty=1/4 bias=1/3 \
		frame_frequency=98.96 contrast=100 blank=0 power_save=0 refresh_ms=0 \
		partial_updates=0 'duty_available=1/3 1/4' 'bias_available=1/2 1/3' \
		'frame_frequency_available=98.96 197.92' \
		'contrast_available=70 75 80 85 90 95 100'; do
		reads "${pair%%=*}" "${pair#*=}"
	done
	shows duty=1/4 bias=1/3 frame_hz=98.96 contrast=100 p=0 ram=
}

modes()
{
	cd "$lcd" || return
	same "$(stat -c %a chip num_segments ./*_available | sort -u)" 444
	same "$(stat -c %a segments_set segments_clear | sort -u)" 200
	same "$(stat -c %a ram segments duty bias contrast blank power_save | sort -u)" 644
	for attribute in inhibit message num_chars scroll_step_ms map_seg7 map_seg14; do
		[ ! -e "$attribute" ] || fail "$attribute is there without INH or glass"
	done
}

ram()
{
	takes ram 01 "01$(zeros 52)" lit=1
	takes ram "80 Ff  a0$cr" "80ffa0$(zeros 50)" lit=8-16,22,24
	reads segments 8-16,22,24
	takes ram "$(zeros 52)08" "$(zeros 52)08" lit=420
	takes ram '' "$(zeros 53)" lit=
}

segments()
{
	takes segments 13,17,20-24 13,17,20-24 lit=13,17,20-24
	reads ram "0010f9$(zeros 50)"
	takes segments " 420 2 1, 5-5 $cr" 1-2,5,420 lit=1-2,5,420
	takes segments all 1-420 lit=1-420
	takes segments '' '' lit=
}

set_and_clear()
{
	put segments 10-12
	put segments_set 1,12-14
	shows lit=1,10-14
	put segments_clear 11,13,400
	shows lit=1,10,12,14
	reads segments 1,10,12,14
	put segments_clear all
	shows lit=
}

duty()
{
	put segments 1-9
	takes duty 1/4 1/4 lit=1-9
	takes duty " 1/3$cr" 1/3 dt=1 ram=
	reads num_segments 318
	reads ram "$(zeros 40)"
	refuses EINVAL segments 319
	takes duty 1/4 1/4 dt=0 ram=
}

duty_with_glass()
{
	still refuses EBUSY duty 1/3
	reads duty 1/4
}

bias()
{
	takes bias 1/2 1/2 dr=1
	takes bias " 1/3 $cr" 1/3 dr=0
}

frame_frequency()
{
	takes frame_frequency 197.92 197.92 fc=1
	takes frame_frequency 140 98.96 fc=0
	takes frame_frequency " 237 $cr" 197.92 fc=1
	takes frame_frequency 80 98.96 fc=0
}

contrast()
{
	takes contrast 70 70 ct=6
	takes contrast 94 95 ct=1
	takes contrast " 82$cr" 80 ct=4
	takes contrast 100 100 ct=0
}

# darkens ATTRIBUTE KEY
darkens()
{
	put segments 2,419
	takes "$1" 1 1 "$2=1" lit=
	put segments_set 5
	shows lit=
	takes "$1" " 0 $cr" 0 "$2=0" lit=2,5,419
	takes "$1" on 1 "$2=1"
	takes "$1" N 0 "$2=0"
}

has_sent()
{
	holds && [ "$m_transfers" -ge "$1" ]
}

refresh_ms()
{
	put segments 7
	look
	takes refresh_ms 50 50
	eventually has_sent $((m_transfers + 12))
	takes refresh_ms 0 0
	still sleep 0.3
	shows lit=7
}

partial_updates()
{
	put segments ''
	takes partial_updates 1 1
	sends 1 put segments 176
	sends 2 put segments 1,176,420
	shows lit=1,176,420
	takes partial_updates 0 0
	sends 4 put segments 176
}

not_text()
{
	same "$(printf '1\0002' | still try_put segments)" EINVAL "a NUL"
	same "$(printf '%4096s' 1 | still try_put segments)" EINVAL "a whole page"
}

# A good value with a character put in that no attribute knows, at a seeded place.
spoiled_values()
{
	before=$(settings)
	awk -v seed="${SEGLCD_SEED:-1}" 'BEGIN {
		srand(seed)
		count = split("ram=00ff segments=3,10-420 segments_set=all duty=1/3 bias=1/2 " \
			"frame_frequency=197.92 contrast=85 blank=1 power_save=on refresh_ms=10", good)
		for (i = 0; i < 10 * count; i++) {
			split(good[i % count + 1], pair, "=")
			at = int(rand() * (length(pair[2]) + 1))
			print pair[1], substr(pair[2], 1, at) substr("+xz;%_=~", 1 + int(rand() * 8), 1) \
				substr(pair[2], at + 1)
		}
	}' >"$scratch/spoiled"
	same "$(wc -l <"$scratch/spoiled")" 100 "values"
	while read -r attribute value; do
		! echo "$value" 2>/dev/null >"$lcd/$attribute" || fail "$attribute took '$value'"
	done <"$scratch/spoiled"
	same "$(settings)" "$before"
}

# An administrator's "chmod a+rw *" gives no file a second direction.
opened_up()
{
	find "$lcd/" "$debugfs/seglcd/$label" -maxdepth 2 -type f ! -path '*/power/*' \
		! -perm -0600 -exec stat -c '%a %n' {} + >"$scratch/one-way"
	[ "$(wc -l <"$scratch/one-way")" -ge 15 ] || fail "too few: $(cat "$scratch/one-way")"
	while read -r mode file; do
		chmod a+rw "$file"
		case $mode in
		2*) ! cat "$file" || fail "$file was read" ;;
		*) [ "$(write-once "$file" 1)" != OK ] || fail "$file was written" ;;
		esac
		chmod "$mode" "$file"
	done <"$scratch/one-way"
	takes segments 9 9 lit=9
}

begin
use bare
tap_check "defaults" defaults
tap_check "modes, and absent attributes" modes
for attribute in ram segments duty bias frame_frequency contrast refresh_ms partial_updates; do
	tap_check $attribute $attribute
done
tap_check "segments_set and segments_clear" set_and_clear
tap_check "seeded malformed values" still spoiled_values

use glass
tap_check "blank" darkens blank sc
tap_check "power_save" darkens power_save bu
tap_check "inhibit" darkens inhibit inh
tap_check "duty is fixed by glass" duty_with_glass

tap_check "bad ram" rejects ram 1 0g 0x01 -1 "$(zeros 54)" "$(zeros 52)10"
for attribute in segments segments_set segments_clear; do
	tap_check "bad $attribute" rejects $attribute 0 421 1-421 5-3 1- -1 1,x 1.5 4294967297 allx
done
tap_check "bad duty" rejects duty '' 4 1/2 static 1/5 1/4x
tap_check "bad bias" rejects bias '' 2 1/4 '1/2 1/3'
tap_check "bad frame_frequency" rejects frame_frequency '' 0 79 238 -100 1e2 fast 42949773
tap_check "bad contrast" rejects contrast '' 0 101 -70 high 4294967376
for attribute in blank power_save inhibit partial_updates; do
	tap_check "bad $attribute" rejects $attribute '' 2 -1 10 maybe
done
tap_check "bad refresh_ms" rejects refresh_ms '' 9 -1 soon 4294967296
tap_check "bad scroll_step_ms" rejects scroll_step_ms '' -1 soon 4294967296
tap_check "values that are not a line of text" not_text
tap_check "chmod makes no file readable or writable that is not" opened_up
tap_end
