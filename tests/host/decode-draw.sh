#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The drawings of seglcd-decode, in the terminal and as SVG.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/host/decode/lib.sh"

need_packages libxml2-utils bsdutils

# digits COUNT STROKES: the nodes of a field that takes an LC75847's bits from D1.
digits()
{
	awk -v count="$1" -v strokes="$2" 'BEGIN {
		for (i = 0; i < count; i++) {
			printf "digit@%x { reg = <%d>; segments = <", i, i
			for (d = i * strokes; d < (i + 1) * strokes; d++)
				printf "%d %d ", d / 4 + 1, d % 4 + 1
			print ">; };"
		}
	}'
}

# The drawing without its frame and trailing spaces must equal standard input.
drawn()
{
	sed '1d; $d; s/^│  //; s/ *│$//' out >inside
	diff - inside
}

framed()
{
	same "$(LC_ALL=C.UTF-8 sed 's/./x/g' out | awk '{ print length }' | sort -u)" 78 columns
}

svg_count()
{
	xmllint --xpath "count(//*[local-name() = '$1'][$2])" out.svg
}

letters()
{
	display onnn,lc75847 "digits { $(digits 4 14) };"
	wave "$bus; ccb 85 00001110001001 11101100100000 00000000101101 1*14 0*72"
	run --dtb board.dtb --draw --svg out.svg
	drawn <<-'END' || return
	╻        ┏━━━━━┓           ┏━━┳━━┓
	┃    ╱   ┃╲    ┃   ╲   ╱   ┃╲ ┃ ╱┃
	┃   ╱    ┃ ╲   ┃    ╲ ╱    ┃ ╲┃╱ ┃
	┣━━╸     ┃     ┃     ╳     ┣━━╋━━┫
	┃   ╲    ┃     ┃    ╱ ╲    ┃ ╱┃╲ ┃
	┃    ╲   ┃     ┃   ╱   ╲   ┃╱ ┃ ╲┃
	╹        ╹     ╹           ┗━━┻━━┛
	END
	same "$(svg_count polygon "@class = 'on'") $(svg_count polygon "@class = 'off'")" "29 27"
}

# Seeded: two sets of strokes that differ in one are never drawn alike.
every_stroke_shows()
{
	display onnn,lc75847 "digits { $(digits 1 14) };"
	awk 'BEGIN {
		srand(1)
		for (round = 0; round < 70; round++) {
			for (bits = ""; length(bits) < 13;)
				bits = bits (rand() < 0.5)
			for (bit = 0; bit < 2; bit++)
				print "ccb 85", substr(bits, 1, round % 14) bit \
					substr(bits, round % 14 + 1), "0*114; mark"
		}
	}' >script
	wave "$bus" "$(cat script)"
	run --dtb board.dtb --draw >/dev/null
	awk '{ picture[int((NR - 1) / 9)] = picture[int((NR - 1) / 9)] $0 }
		END { for (i = 0; i < 140; i += 2) if (picture[i] == picture[i + 1]) exit 1 }' out
}

clock_glass()
{
	display onnn,lc75844 'digits {' \
		'a { reg = <0>; segments = <0 0 1 1 1 1 0 0 0 0 0 0 0 0>; colon = <1 2>; };' \
		'b { reg = <1>; segments = <2 1 2 2 2 3 2 4 3 1 3 2 3 3>; point = <3 4>;' \
		'	colon = <3 4 4 1>; }; };' \
		'digits-sign { a { reg = <0>; segments = <0 0 0 0 0 0 0 0 0 0 0 0 4 2>; }; };' \
		'leds { a { reg = <5 1>; label = "<a&b>"; }; b { reg = <5 2>; function = "pm"; }; };'
	wave "$bus; ccb 44 d1-44:1,2,5,6,8,9,11,12,13,14,17,44 0*12"
	run --dtb board.dtb --draw --svg out.svg
	drawn <<-'END' || return
	                   sign
	     ╻  ╺━━━━┓
	     ┃●      ┃●
	     ┃  ┏━━━━┛     ╺━━━━╸
	     ┃● ┃
	     ╹  ┗━━━━╸●
	● <a&b>  · pm
	END
	tail -n 1 out | grep -q 'also lit: D44 ' || fail "the stray segment is not named"
	same "$(svg_count polygon 'true()') $(svg_count circle "@class = 'on'")" "10 4"
	same "$(svg_count text ". = '<a&b>'")" 1
}

# D1 to D14 are a starburst, D15 and D16 the right halves of its a and d, D17 its
# point and D18 its tail.
sixteen_segments()
{
	display onnn,lc75844 "digits { $(digits 1 14 | sed 's/};/point = <5 1>; comma = <5 2>;/')" \
		'extra-segments = <0 4 3>, <3 4 4>; }; };'
	wave "$bus; ccb 44 d1-44:1,4,15,16,17 0*12; mark whole; ccb 44 d1-44:1,10,13,16,17,18 0*12"
	clean --dtb board.dtb
	at whole digits=ad.
	at end digits=a%d%il./
	sed -i '/mark whole/d' capture.vcd
	run --dtb board.dtb --draw --svg out.svg
	drawn <<-'END' || return
	╺━━┓
	   ┃
	   ┃
	   ┃
	   ┃
	   ┃
	   ┗━━╸,
	END
	! grep -q 'also lit' out || fail "an extra segment or the tail counts as a stray"
	same "$(svg_count polygon "@class = 'on'") $(svg_count polygon "@class = 'off'")" "4 12"
	same "$(svg_count polygon "@class = 'on' and starts-with(@points, '5,4 9,0 25,0 ')")" 1
	same "$(svg_count path "@class = 'on'")" 1
}

# levels BITS STATE DRAWING [STYLE]: D1 and D2 are an icon, D3 to D6 a bar, D7 to D9 a spinner.
levels()
{
	display onnn,lc75844 'leds { a { reg = <1 1 1 2>; function = "rds"; };' \
		'b { reg = <1 3 1 4 2 1 2 2>; function = "volume"; level-style = "bar"; };' \
		'c { reg = <2 3 2 4 3 1>; function = "disc";' "level-style = \"${4:-dot}\"; }; };"
	wave "$bus; ccb 44 $1 0*47"
	clean --dtb board.dtb
	at end "icons=$2"
	run --dtb board.dtb --draw --svg out.svg
	echo "$3" | drawn || return
	! grep -q 'also lit' out || fail "a segment of an icon counts as a stray"
	same "$(svg_count rect "@class = 'on' and not(@rx)") $(svg_count circle "@class = 'arc-on'")" \
		"$(echo "$1" | awk '{ print gsub(/1/, "", $2), gsub(/1/, "", $3) }')" "lit steps"
	same "$(svg_count rect 'not(@rx) and @height > preceding-sibling::*[1][not(@rx)]/@height')" \
		3 "rising steps"
}

# bad_icon MESSAGE PROPERTIES
bad_icon()
{
	display onnn,lc75844 "leds { a { $2 }; };"
	wave "$bus"
	trouble "/display/leds/a: $1" --dtb board.dtb
}

ports()
{
	demo_board lc75843
	wave "$bus; ccb 44 d1-78:4 0*15 100" \
		'ccb 44 0*17 010011 0100 01 00 00 11 100 0101 00000 1'
	run --dtb board.dtb --draw --svg out.svg
	framed
	for line in 'P1  ████████░░░░░░░░  clock / 8  *button-a' 'P2  ████████████████  high' \
		'P3  ░░░░░░░░░░░░░░░░  low' 'P4  ████████████▊░░░  79.69 % at 234.37 Hz  *backlight'; do
		grep -q "$line" out || fail "wanted: $line"
	done
	same "$(svg_count circle '@fill-opacity = 0.8')" 1
}

grid()
{
	wave "$bus; ccb 44 d1-54:1,4,54 0*15 010; ccb 44 0*42 1 0*4 1"
	run --chip lc75843 --draw --svg out.svg
	drawn <<-'END' || return
	S     1       5       9       13      17      21      25
	COM1  ■ · · · · · · · · · · · · · · · · · · · · · · · · ·   ·
	COM2  · ■ · · · · · · · · · · · · · · · · · · · · · · · ·   ■
	END
	same "$(svg_count rect "@class = 'on'") $(svg_count rect "@class = 'off'")" "3 51"
}

largest_glass()
{
	display onnn,lc75847 "$(for field in 1 2 3 4 5 6 7 8; do
		echo "digits-$field { $(digits $((field * 8)) $((7 + field % 2 * 7))) };"
	done)"
	wave "$bus; ccb 85 1*108 0*20; mark $(printf '21°C %.0s' $(seq 30))"
	run --dtb board.dtb --draw --svg out.svg >/dev/null
	framed
	head -n 1 out | grep -q '^╭─ 21°C .*…' || fail "the caption is not cut"
	same "$(svg_count g 'true()')" 288
}

long_note()
{
	display onnn,lc75844 'leds { a { reg = <1 1>; }; };'
	wave "$bus; ccb 44 1*44 0*12"
	run --dtb board.dtb --svg out.svg
	same "$(svg_count text "contains(., ' D17 ...') and string-length() <= 72")" 1
}

colour()
{
	wave "$bus; ccb 44 1 0*55"
	script -qec "NO_COLOR= '$decode' --chip lc75844 capture.vcd" /dev/null >with </dev/null
	script -qec "NO_COLOR=1 '$decode' --chip lc75844 capture.vcd" /dev/null >without </dev/null
	! cmp -s with without && sed 's/\x1b\[[0-9;]*m//g' with | cmp - without
}

live()
{
	wave "$bus; ccb 44 1 0*55"
	mkfifo to
	"$decode" --chip lc75844 --live - <to >screen &
	exec 3>to
	cat capture.vcd >&3
	tries=0
	until grep -q ■ screen; do
		[ $((tries += 1)) -lt 1200 ] || fail "nothing was drawn while the input paused"
		sleep 0.1
	done
	exec 3>&-
	wait $! || fail "status"
	same "$(tr '\033' '\n' <screen | grep '^\[[0-9]*r$' | tr '\n' ' ')" '[8r [r ' "scroll regions"
}

tap_start
tap_check "14 segments" letters
tap_check "every stroke makes a difference" every_stroke_shows
tap_check "half digits, marks, fields and icons" clock_glass
tap_check "split strokes and a comma" sixteen_segments
tap_check "dark levels" levels '00 0000 000' '' '· rds  ░░░░ volume  ○○○ disc'
tap_check "an icon of two segments, a bar and a spinner" \
	levels '11 1110 010' 'rds,volume#3,disc#2' '● rds  ███░ volume  ○●○ disc'
tap_check "segments that make no level" \
	levels '01 0110 101' 'rds#b01,volume#b0110,disc#b101' '◐ rds  ░██░ volume  ●○● disc'
tap_check "a spinner with a gap" levels '00 0000 101' 'disc#2' '· rds  ░░░░ volume  ●○● disc' gap
tap_check "an unknown level-style" bad_icon 'level-style must be' 'reg = <1 1>; level-style = "x";'
tap_check "half a pair in an icon" bad_icon 'reg is too short' 'reg = <1 1 2>;'
tap_check "65 pairs in an icon" bad_icon 'reg has more than 64' "reg = <$(seq -f '%g 1' -s ' ' 65)>;"
tap_check "ports" ports
tap_check "a grid without a tree" grid
tap_check "long fields and captions stay in the frame" largest_glass
tap_check "so does a long list of stray segments in the SVG" long_note
tap_check "colour on a terminal, unless NO_COLOR is set" colour
tap_check "--live redraws in a pause, and gives the terminal back" live
tap_end
