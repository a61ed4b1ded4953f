#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd-map convert finds a table wherever people keep it.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"

tables=$data/tables

# is_control FILE [LAST]: the table gives the glass of control.md, or has LAST for its icon.
is_control()
{
	exits 0 convert "$1" &&
		has_glass '1 1 digits 1 a' '1 2 digits 1 b' '1 3 digits 1 c' '1 4 digits 1 d' \
			'2 1 digits 1 e' '2 2 digits 1 f' '2 3 digits 1 g' "2 4 ${2:-icon BAT}"
}

keeps_icons()
{
	exits 0 convert "$tables/dropped-icons.csv" && pairs out >got &&
		mentions got '3 1 icon BP' '3 3 icon star' && same "$(wc -l <got)" 12 &&
		table ,S1,S2 COM1,1A,BP && exits 0 convert table.csv &&
		has_glass '1 1 digits 1 a' '2 1 icon BP'
}

among_other_tables()
{
	cat >page <<-'END'
		# A clock, with "quotes

		| Pin | Arduino |
		|-----|---------|
		| 1   | D2      |
		| 2   | A1      |

		| Pin | Name | Use |
		|---|---|---|
		| 1 | SEG1 | a segment pin |
		| 3 | COM1 | a common |
		| 4 | COM2 | a common |

		| LCD pin | COM1 | COM2 | Address | COM3 | COM4 |
		|:-------:|------|------|---------|------|------|
		| `1`     | 1A   | *1B* | 31      | 1C   | 1D   |

		The other side, seen from the front:

		| LCD pin | COM1 | COM2 | Address | COM3 | COM4 |
		|:-------:|------|------|---------|------|------|
		| `2`     | 1E   | "1F" | 30      | 1G   | BAT  |

		```
		 _ 1A _    * S1
		1F     1B  * S2
		```

		| Digit | Addresses |
		|---|---|
		| 1 | 31, 30 |
	END
	is_control page && mentions err 'the table is on lines 14-16, 20-22' \
		"left out the column of cell E14, 'Address'"
}

# Each edit puts aligned.txt or control.md into some surroundings.
surrounded()
{
	while IFS='#' read -r file edit; do
		sed "$edit" "$tables/$file" >page && is_control page && continue
		cat page
		return 1
	done <<-'END'
		aligned.txt#s,^,// ,; 1s/^/int a[] = { 1, 2 };\n/; $s/$/\nint b;/
		aligned.txt#s,.*,/* & */,
		aligned.txt#s,^,\t0x00\, // ,
		aligned.txt#s/^/ * /; 1s,^,/**\n * The glass has 4 commons:\n,; $s,$,\n *\n * 2 pins in all\n */,
		aligned.txt#s/^/\x23 /; 1s/^/import time\n/
		aligned.txt#s/^/; /
		aligned.txt#1s/^P../\x23  /
		aligned.txt#1s/PIN/   /; 1s/$/\n---------------------------/
		aligned.txt#s/  */ /g
		aligned.txt#s/  */\t/g; 1s/\t/\t\t/
		aligned.txt#s/$/\n/
		aligned.txt#s/  */,/g; 1s/^/Some text, and more, and more\n```csv\n/; $s/$/\n```\n1, 2, 3/
		control.md#s/^/> /
		control.md#s/^| //; s/ |$//; 2s/^|//
		control.md#2d; s/|/│/g; s/$/\n├────┼────┤/
		control.md#2d; s/^/ * /; s/$/\n * +----+----+/; 1s,^,/*\n,; $s,$,\n */,
	END
}

below_its_pinout()
{
	printf '%s\n' 'PIN,1,2,3,4,5,6' 'LCD,SEG1,SEG2,SEG3,SEG4,COM1,COM2' '' '' \
		LCD,SEG1,SEG2 COM1,1A,1E COM2,1B,1F COM3,1C,1G COM4,1D,BAT >page
	is_control page
}

pins_back_to_back()
{
	table COM1,1A,1B PIN,1,2 '' PIN,3,4 COM1,1C,BAT
	exits 0 convert table.csv &&
		has_glass '1 1 digits 1 a' '2 1 digits 1 b' '3 1 digits 1 c' '4 1 icon BAT'
}

empty_cells_are_found()
{
	cat >page <<-'END'
		Pin        1    2       3
		COM 1           1A
		COM 2      1B           LOW BAT
		COM3 (9)   1C   1D
	END
	exits 0 convert page && has_glass '2 1 digits 1 a' '1 2 digits 1 b' '3 2 icon LOW-BAT' \
		'1 3 digits 1 c' '2 3 digits 1 d' || return
	printf '%s\n' '      S1  S2' 'COM1      1A' 'COM2  1B' >page
	exits 0 convert page && has_glass '2 1 digits 1 a' '1 2 digits 1 b'
}

ragged_row_is_refused()
{
	printf '%s\n' 'PIN COM1 COM2 COM3' '1 1A 1B 1C' '2 1D 1E' >page
	exits 1 convert page && mentions err "cell B3, '1D'" &&
		exits 1 convert "$tables/one-gap-of-spaces.tsv" &&
		mentions err "cell A3, 'COM2': this row has 3 cells" || return
	printf 'PIN\tCOM1\tCOM2\n1\t1A\t1B\n2\t"ST\t1C\n' >page
	exits 1 convert page && mentions err "cell A3, '2': a quotation mark"
}

lost_rows_are_named()
{
	{ sed 3q "$tables/control.md" && seq -f 'Remark %g.' 9 && sed 1,3d "$tables/control.md"; } >page
	exits 1 convert page && mentions err "cell B13, 'S2': this looks like a row"
}

two_glasses_are_refused()
{
	{ cat "$tables/control.md" && echo && cat "$tables/control.md"; } >page
	exits 1 convert page && mentions err 'already meet in cell C3'
}

static_glass()
{
	for rows in 'PIN,SEGMENT S1,1A S2,1B' 'S1,1A S2,1B' 'Pin,Name S1,1A S3,COM S2,1B' \
		'S1,1A S2,1B S3,COM1' 'PIN,SEG,PIN,SEG S1,1A,S2,1B S4,NC,S3,COM' 'PIN,1,2 SEG,1A,1B'; do
		echo "$rows" | tr ' ' '\n' | tee table.csv
		exits 0 convert table.csv && has_glass '1 1 digits 1 a' '2 1 digits 1 b' || return
	done
}

# Each table is the glass of control.md.
other_shapes()
{
	for rows in 'PIN,COM1,COM2,COM3,COM4,PIN,COM1,COM2,COM3,COM4 1,1A,1B,1C,1D,2,1E,1F,1G,BAT' \
		'COM,SEG,Name 3,1,BAT 0,0,1A 1,0,1B 2,0,1C 3,0,1D 0,1,1E 1,1,1F 2,1,1G' \
		'PIN,1,2 COM1,1A,1E COM2,1B,1F Address,7,9 COM3,1C,1G COM4,1D,BAT' \
		'Name,Glass,COM1,COM2,COM3,COM4 S1,1,1A,1B,1C,1D COM1,2,COM1,,, S2,3,1E,1F,1G,BAT' \
		'Arduino,7,9 PIN,1,2 COM1,1A,1E COM2,1B,1F COM3,1C,1G COM4,1D,BAT'; do
		echo "$rows" | tr ' ' '\n' | tee table.csv
		is_control table.csv || return
	done
}

two_digits()
{
	exits 0 convert "$tables/$1" && pairs out >got &&
		mentions got '1 1 digits 1 a' '2 4 icon LOW' '3 4 digits 2 d' '4 4 icon BAT'
}

tap_start
for file in control.md aligned.txt in-source.c.txt note-column.csv pin-and-common.csv \
	one-row-per-segment.md pins-from-zero.csv port-before-common.txt second-heading-row.txt; do
	check "$file" is_control "$tables/$file"
done
check "tabs among spaces" two_digits tabs-and-spaces.txt
check "a title and ports above the pins" two_digits title-starting-with-segment.txt
check "halves side by side, a list of numbers, and lines of other numbers" other_shapes
check "a point in quotes" is_control "$tables/quoted-point.csv" 'digits 1 point'
check "BP and * are icons" keeps_icons
check "two blocks among the other tables of a Markdown page" among_other_tables
check "a table below that of its pins" below_its_pinout
check "pins below one block and above the next" pins_back_to_back
check "comments, fences, boxes and spacing change nothing" surrounded
check "the empty cells of an aligned table are found by their place" empty_cells_are_found
check "a short row that is not lined up is refused, and so is a stray quote" ragged_row_is_refused
check "a row far from its table is refused" lost_rows_are_named
check "a page with two glasses is refused" two_glasses_are_refused
check "a static glass is two columns, with its common anywhere or nowhere" static_glass
tap_end
