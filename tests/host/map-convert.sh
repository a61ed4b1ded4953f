#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map convert: tables as makers print them and spreadsheets save them.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"

# same_as_clock FILTER...
same_as_clock()
{
	exits 0 convert "$data/clock.csv" && mv out clean &&
		"$@" <"$data/clock.csv" >table.csv && exits 0 convert table.csv && diff clean out
}

converts_clock()
{
	exits 0 convert "$data/clock.csv" && pairs out >got && [ "$(wc -l <got)" -eq 34 ] &&
		mentions got '1 1 digits 1 a' '2 4 digits 1 point' '4 4 digits 2 colon' \
			'8 3 digits 4 g' '8 4 icon degC' '9 2 icon PM' &&
		mentions err "those of the chip's S pins" 'digit 1 is the leftmost' 'DP1 DP3' \
			'AM PM degC'
}

converts_meter()
{
	exits 0 convert --pins 5-10=S16-S21 --pins=11=3 --field 4-1 --read 'P#=# point' \
		--read 'col=3 colon' "$data/meter.tsv" && pairs out >got &&
		mentions got '3 1 digits 1 b' '3 1 digits 1 c' '17 1 digits 4 a' '16 4 icon T1' \
			'18 4 digits 3 point' '3 4 digits 2 colon' '3 2 icon S1' '3 3 icon LOW-BAT' &&
		mentions err "COM0 is the chip's COM1" 'digit 1 lacks a d e f g'
}

saved_forms()
{
	same_as_clock iconv -f utf-8 -t utf-16 &&
		same_as_clock iconv -f utf-8 -t cp1252 &&
		same_as_clock sed '5a\\n5 µA, 🔋' &&
		same_as_clock sed '1s/,\([1-9]\)/,\1.00E+00/g; s,COM.,<b>&</b>\&nbsp;,' &&
		same_as_clock tr '\n' '\r' &&
		same_as_clock sed '1s/^/sep=;\n/; s/,/;/g' &&
		same_as_clock sed 's/,/ , /g; s/^/,/; s/$/,,/' &&
		same_as_clock sed 's/1A/１Ａ/; s/2 colon/"2\ncolon"/; s/,-/,–/' &&
		same_as_clock sed '1s/^/Part:,"GD1, ""B""",\n,,\n/; 5s/$/\n\nAll pins 2.54 mm/' &&
		same_as_clock sed '1s/,\([1-9]\)/,\1.0/g; 1{h;d;}; 5G'
}

# UTF-16 is known only by its byte order mark.
unknown_encoding()
{
	iconv -f utf-8 -t utf-16be "$data/clock.csv" >table.csv
	exits 1 convert table.csv && mentions err 'save it as UTF-8'
}

# A few letters of GBK pass for another encoding.
guessed_encoding()
{
	for name in 电池 温度 上午; do
		printf 'PIN,1,2\nCOM1,1A,%s\n' "$name" | iconv -f utf-8 -t gbk >table.csv
		map convert table.csv >out 2>err
		mentions err 'save it as UTF-8' || return
	done
	exits 0 convert "$data/clock.csv" && ! grep UTF-8 err
}

sixteen_segments()
{
	table "PIN,$(seq -s , 18)" "COM1$(printf ,1%s A B C D E F G H K M N P R S T U),2A,2G"
	exits 1 convert table.csv && mentions err 'a digit has 16 letters' "'?,?,?,?,?,?,?,?,?,?," &&
		exits 0 convert --strokes A,B,C,D,F,E,G,H,U,P,K,M,N,T,S,R table.csv && pairs out >got &&
		mentions got '2 1 digits 1 a2' '3 1 digits 1 b' '6 1 digits 1 d' '5 1 digits 1 d2' \
			'7 1 digits 1 e' '16 1 digits 1 g1' '17 1 digits 2 a' '18 1 digits 2 g' || return
	table PIN,1,2,3 COM1,1A1,1A2,1D2 'COM2,DP1,COMMA1,gap cd 1'
	exits 0 convert table.csv && has_glass '1 1 digits 1 a' '2 1 digits 1 a2' '3 1 digits 1 d' \
		'1 2 digits 1 point' '2 2 digits 1 comma' '3 2 gap cd 1'
}

asks_once()
{
	table PIN,1,2,3,5 COM1,COM1,0A,0H,P1 "COM2,-,1A,COL,P2"
	exits 1 convert --coms 2,1 table.csv && tail -n 1 err >line &&
		holds line "seglcd-map convert --coms 2,1 --pins '2-3=?,5=?' --field '?' $(
			)--strokes '?,?,?,?,?,?,?,?' --read 'P#=?' --read 'COL=?' table.csv"
}

sign_of_half_digit()
{
	table PIN,1,2 COM1,MINUS,2A COM2,1BC,2B
	exits 0 convert table.csv && pairs out >got && mentions got '1 1 digits 1 g' &&
		sed -i s/1BC/1A/ table.csv && exits 0 convert table.csv && pairs out >got &&
		mentions got '1 1 icon MINUS' && exits 0 convert "$data/tables/sign-in-half-digit.csv" &&
		mentions out 'segments = <0 0>, <1 1>, <1 1>, <0 0>, <0 0>, <0 0>, <1 2>;'
}

names_foreign_icons()
{
	exits 0 convert "$data/tables/non-latin-icons.csv" && pairs out >got &&
		mentions got '3 1 icon icon-01d7' '3 2 icon icon-29fc' &&
		mentions err "cell D2, '电池', is the icon icon-01d7"
}

makers_letters()
{
	table PIN,1,2,3 COM1,1G,1K,1HJ COM2,1P,2G,1DP
	exits 1 convert table.csv && mentions err "cell C2, '1K'" --strokes &&
		exits 0 convert --strokes G,K,H,J,-,N,P,- table.csv &&
		has_glass '1 1 digits 1 g1' '2 1 digits 1 g2' '3 1 digits 1 h' '3 1 digits 1 i' \
			'1 2 digits 1 l' '2 2 digits 2 g' '3 2 digits 1 point'
}

k1_follows_the_style()
{
	table PIN,1,2 COM,1A,K1
	exits 0 convert table.csv && has_glass '1 1 digits 1 a' '2 1 icon K1' &&
		table PIN,1,2 COM,A1,K1 && exits 1 convert table.csv && mentions err "cell C2, 'K1'"
}

remarks_below_columns()
{
	table PIN,COM1,COM2 1,1A,1B 'Note:,seen from the front' 2,1C,-
	exits 0 convert table.csv && mentions err "left out the row of cell A3, 'Note:'" &&
		has_glass '1 1 digits 1 a' '1 2 digits 1 b' '2 1 digits 1 c'
}

two_lines_of_pins()
{
	table SEG,S1,S2 PIN,5,6 COM1,1A,1B
	exits 1 convert table.csv && mentions err "cell B1, 'S1'" 'cell B2' &&
		table SEG,PIN,COM1 S1,5,1A S2,6,1B && exits 1 convert table.csv &&
		mentions err "cell A2, 'S1'" 'cell B2'
}

other_numbers_are_no_pins()
{
	for heading in Offset Byte GPIO 'MCU pin'; do
		for rows in "$heading,4,6|COM1,1A,1B" "$heading,COM1|4,1A|6,1B" \
			"$heading,Common,Name|4,COM1,1A|6,COM1,1B"; do
			echo "$rows" | tr '|' '\n' >table.csv
			exits 1 convert table.csv && mentions err "cell A1, '$heading'" "--pins '4=?,6=?'" &&
				exits 0 convert --pins 4=1,6=2 table.csv &&
				has_glass '1 1 digits 1 a' '2 1 digits 1 b' || return
		done
	done
}

# tied STATUS ROW...: the rows follow one that has the strokes e and g.
tied()
{
	status=$1
	shift
	table PIN,1,2,3 COM1,1E,1G,AM "$@"
	tr , '\t' <table.csv >table.tsv
	exits "$status" convert table.tsv && exits "$status" convert table.csv
}

lost_separator()
{
	tied 1 'COM2,1B  1F,PM,' COM3,1A,1C,1D && mentions err "cell B3, '1B 1F'" 'no separator' &&
		exits 0 convert --read '1B 1F=1B+1F' table.csv &&
		tied 1 'COM2,1B 1C,PM,' COM3,1A,1F,1D &&
		tied 1 'COM2,1A 2D,1D,' COM3,1B,1C,1F && mentions err 'no separator' &&
		tied 0 'COM2,1B+1F,PM,' COM3,1A,1C,1D && tied 0 'COM2,1B 1F,PM,-' COM3,1A,1C,1D &&
		tied 0 'COM2,1A 1D,PM,' COM3,1B,1C,1F && tied 0 'COM2,1B 1C,PM,'
}

prefixed_strokes()
{
	table PIN,1,2,3,4 COM1,D1A,Dig1_B,LCD_1C,D1DP
	exits 0 convert table.csv &&
		has_glass '1 1 digits 1 a' '2 1 digits 1 b' '3 1 digits 1 c' '4 1 digits 1 point'
}

refuses_code()
{
	table '#define LCD_1A SEG1, COM1' '#define LCD_1B SEG1, COM2'
	exits 1 convert table.csv && mentions err 'a cell of its own; program code' &&
		table '/* SEG1 SEG2 */' '/* COM1 */ {"1A", "1E"},' && exits 1 convert table.csv &&
		mentions err "cell A2, 'COM1': its comment holds no cells"
}

rewires()
{
	table SEG,SEG0,SEG1 COM1,0A,1A COM2,7A,X
	exits 0 convert --pins 0-1=9-8 --coms 4,2 --field 1,0 --field temp=7 --read X=nothing \
		table.csv && has_glass '9 4 digits 2 a' '8 4 digits 1 a' '9 2 digits-temp 1 a'
}

ten_commons()
{
	table PIN,1 "$(seq -f 'COM%g,-' 0 8)" COM9,1A
	exits 0 convert table.csv && has_glass '1 10 digits 1 a' &&
		exits 0 convert --coms 10-1 table.csv && has_glass '1 1 digits 1 a'
}

joins_segments()
{
	table PIN,1,2,3 COM1,T7,T5,T6 'COM2,part of RDS,RDS,BAR 1' 'COM3,spinner cd 2,Z,spinner cd 1'
	exits 0 convert --read 'T#=bar volume #' --read 'Z=part of RDS' table.csv &&
		has_glass '2 1 bar volume 1' '3 1 bar volume 2' '1 1 bar volume 3' '1 2 part RDS' \
			'2 2 part RDS' '2 3 part RDS' '3 2 icon BAR-1' '3 3 dot cd 1' '1 3 dot cd 2'
}

signs_are_accounted_for()
{
	table PIN,1,2 'COM1,1A,*' 'COM2,*,-'
	exits 0 convert table.csv && has_glass '1 1 digits 1 a' &&
		mentions err 'with a * are empty (--read): C2 B3' 'the one cell with a dash' &&
		exits 0 convert --read '-=icon minus' --read '*=nothing' table.csv &&
		has_glass '1 1 digits 1 a' '2 2 icon minus'
}

# A dash or a star that has a meaning takes its place like any other cell.
signs_clash()
{
	table PIN,1,2,2 'COM1,1A,ST,-' 'COM2,1B,,'
	exits 0 convert table.csv && exits 1 convert --read '-=icon minus' table.csv &&
		mentions err "cell D2, '-': pin 2 and COM1 already meet in cell C2" || return
	table PIN,1,2,2 'COM1,1A,ST,*' 'COM2,1B,,'
	exits 1 convert table.csv && mentions err "cell D2, '*': pin 2 and COM1 already meet"
}

names_the_cell()
{
	for cell in P1 DP COL COL1 : A X 7 '?' '#REF!' 1H 24H 0A 65A 3A 1A 1B,2B '1B ST' \
		COL1,COL2 P1/P2 X1B SEG_B1 1_SEG_B 1В В1 1Β 1ВС; do
		table 'PIN;1;2' 'COM1;1A;-' "COM2;/;$cell"
		exits 1 convert table.csv && mentions err "cell C3, '$cell'" && [ ! -s out ] || return
	done
}

refuses_tables()
{
	while IFS='|' read -r rows reason; do
		echo "$rows" | tr ' ' '\n' >table.csv
		exits 1 convert table.csv && mentions err "$reason" && [ ! -s out ] || return
	done <<-END
		|no cell names a common
		COM1,1A,1B COM2,1C,1D|cannot tell which cells are the pins
		PIN,1,2,3 COM1,COM1,,1A COM2,,COM2,1B|'COM2': a common has a pin
		PIN,1,2049 COM1,1A,1B|cell C2, '1B': pins count up to 2048
		PIN,1,l COM1,1A,BAT|cell C2, 'BAT': its heading in cell C1, 'l', is no label
		PIN,1 COM1,1A,1B|cell A2, 'COM1': this row has 3 cells, not 2
		PIN,1,2,3 COM1,1A,1B,1C COM2,1D,AM|cell A3, 'COM2': this row has 3 cells, not 4
		PIN,1,1 COM1,1A,1B|already meet in cell B2
		PIN,1 COM1,1A $(seq -s ' ' -f COM%g,- 2 11)|has 11 commons
		PIN,1,2 COM1,1A,1B COM2,1C,COM2|cell C3, 'COM2': pin 2 has segments
		PIN,1,2 COM1,1A,1B C0M2,AM,PM|cell A3, 'C0M2': this row has no common
		PIN,COM1,Extra 1,1A,1B 2,1C,1D|cell C1, 'Extra', is no label
		PIN,COM1,Chip 1,1A,S5 2,1B,S6|cell C2 numbers this pin too
		Digit,Segment,COM,SEG 1,A,COM1,SEG1 1,B,COM2,SEG1|digit and letter in one cell
		<tr><th>1</th></tr> <tr><td>COM1</td><td>1A</td></tr>|HTML are not read
		Address,COM1 0,1A 2,1B|cell A1, 'Address': these numbers may not be
		RAM,PIN,COM1 0(SEG0),5,1A 9(SEG9),6,1B|cell A2, '0(SEG0)': these numbers may not be
		,(SEG3),(SEG4) PIN,5,6 COM1,1A,1B|(SEG4)': these numbers may not be
		SEG,COM S1,1A S2,1B S3,10|cell B4, '10'
		PIN,1,2 a,1A,1B b,1C,1D|label the commons COM1
		PIN,1,2 COM1,"1A,1B|a quotation mark in this row is not closed
		PIN,1 COM1,$(printf %01001d 0 | tr 0 x)|more than 1000 bytes
		PK$(printf '\003\004')|is not text
	END
	head -c 262145 /dev/zero >table.csv
	exits 1 convert table.csv && mentions err 'larger than 262144 bytes'
}

refuses_options()
{
	for option in --pins=1-9 --pins=1-9=1-8 --pins=1-9=0-8 --pins=1=1,2=1 --coms=1,2 \
		--field=a/b=1 --field=1,1 --strokes=G,K --strokes=A,B,C,D,E,F,G,H --read=P1; do
		exits 2 convert "$option" "$data/clock.csv" && mentions err "${option%%=*}" || return
	done
}

tap_start
check "a clock's table, with its assumptions reported" converts_clock
check "a meter's table: turned, panel pins, digits from the right" converts_meter
check "encodings, separators, titles and remarks change nothing" saved_forms
check "an unknown encoding is refused" unknown_encoding
check "a guessed encoding is named" guessed_encoding
check "16 letters, split strokes, commas and gap spinners" sixteen_segments
check "one run says all that the user has to add" asks_once
check "a minus beside a half digit is its g" sign_of_half_digit
check "icons with no Latin letter get names that differ" names_foreign_icons
check "14-stroke letters are the maker's" makers_letters
check "K1 is an icon beside 1A, and in doubt beside A1" k1_follows_the_style
check "a remark among the rows of pins is left out, with a note" remarks_below_columns
check "two numbers for each pin are ambiguous" two_lines_of_pins
check "addresses and a processor's pins need --pins" other_numbers_are_no_pins
check "a lost separator does not tie two strokes" lost_separator
check "D1A is 1A" prefixed_strokes
check "program code is refused as such" refuses_code
check "pins, commons and digits can be reassigned" rewires
check "a table may have ten commons" ten_commons
check "parts, bars and spinners join their segments" joins_segments
check "stars and a lone dash are not dropped in silence" signs_are_accounted_for
check "nor do they share a segment with another cell" signs_clash
check "an ambiguous cell is named" names_the_cell
check "a malformed table is refused with the cause" refuses_tables
check "a malformed option is refused" refuses_options
tap_end
