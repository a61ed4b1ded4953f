#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The device node and the charlcd stream.
# board: text
# checks: leaks
# kernels: 6.12 debug 6.1 armmp

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

node=/dev/seglcd/rows

# plays FORMAT TEXT TEXT [FORMAT TEXT TEXT]...: starting from full rows and the
# cursor at home, each stream leaves the first two rows so.
plays()
{
	while [ $# -gt 0 ]; do
		send "$node" '\033[LI888888\n8888\033[H'
		send "$node" "$1"
		context="after '$1', "
		glass . "$2" clock "$3"
		shift 3
	done
}

rows_in_order()
{
	send "$node" '\f1\n2\nL'
	glass . '1     ' clock '2   ' alpha 'L '
	send "$node" '\n3'
	glass . '3     ' clock '2   '
}

# clears FORMAT: it empties every row, keeps the icons and goes home.
clears()
{
	put segments all
	send "$node" "\\033[Lx2y1;${1}7"
	glass . '7     ' clock '    ' alpha '  '
	shows icons=alarm,st
}

display_off_and_on()
{
	send "$node" '\f1\033[Ld'
	shows sc=1 lit=
	reads blank 1
	send "$node" '2\033[LD'
	glass . '12    '
	reads blank 0
	put blank 1
	send "$node" '\033[LI'
	shows sc=0
}

ignored()
{
	for sequence in '[LC' '[Lc' '[LB' '[Lb' '[L+' '[L-' '[L*' '[LF' '[Lf' '[LN' '[Ln' \
		'[LG0040a0e11111f1100;' '[0m' '[1;31m' '[?25l' '[K' '[1J' '[Lx;' '[Lx1z2;' \
		c '(B'; do
		plays "1\\033${sequence}2" 128888 8888
	done
}

byte_by_byte()
{
	send "$node" '\f'
	for byte in '\033' '[' L x 2 y 1 ';' '\302' '\260' '\r' '\n' L; do
		# shellcheck disable=SC2059
		printf "$byte"
	done >"$node"
	glass . '      ' clock '  ° ' alpha 'L '
}

each_open_afresh()
{
	send "$node" '\f1\033[Lx'
	send "$node" '2\302'
	send "$node" '3'
	send "$node" '.'
	glass . '123.   '
}

one_opener()
{
	exec 3>"$node"
	refuses EBUSY "$node" 1
	renders . 5 '5     '
	exec 3>&-
	same "$(echo | try_put "$node")" OK
}

write_only()
{
	dd if="$node" count=0 2>&1 | grep 'not permitted' || fail "it can be read"
}

one_update()
{
	sends 2 send "$node" '\f12\n34\nLL'
	still send "$node" '\f12\n34\nLL'
	still send "$node" '\033[Lx1y1;'
}

long_write()
{
	same "$({ repeat 3000 '[H88' | sed "s/\[/$(printf '\033')[/g"; printf '\f42'; } |
		try_put "$node")" OK
	glass . '42    '
}

after_unbind()
{
	exec 3>"$node"
	unbind
	[ ! -e "$node" ] || fail "the node is still there"
	bind
	send "$node" 7
	echo 1 | dd 2>&1 >&3 | grep 'No such device' || fail "the old file still writes"
	exec 3>&-
	glass . '7     '
}

begin
use rows
tap_check "only a display with digits has a node" test -c $node -a ! -e /dev/seglcd/bare
tap_check "each field is a row, in the order of the tree" rows_in_order
tap_check "text overwrites, with marks and UTF-8 as in a message" plays \
	12 128888 8888 '1.2,3' 1.2.3888 8888 '−5°C' '-5°C88' 8888 '\n10:30' '      ' 10:30
tap_check "text past the end of a row is dropped" plays \
	1.2345679 1.23456 8888 123456. 123456. 8888 123456L. 123456 8888 '123456L\n1' 123456 1888
tap_check "a number that loses whole figures there becomes dashes" plays \
	12345679 ------ 8888 '1 23456\n1' '1 ----' 1888
tap_check "a line feed clears the rest of the row" plays \
	'12\n3' '12    ' 3888 '123456\n1' 123456 1888 '1.\n' '1.     ' 8888
tap_check "CR LF does the same" plays '12\r\n3' '12    ' 3888 '123456\r\n1' 123456 1888
tap_check "a carriage return goes to the start of the row" plays \
	'123\r4' 423888 8888 '\n12\r3' '      ' 3288
tap_check "a backspace erases, and stops at the start" plays \
	'12\b' '1 8888' 8888 '1.2.\b3' 1.38888 8888 '\b\b1' 188888 8888 '123456LL\b' '12345 ' 8888
tap_check "a tab is a space" plays '1\t2' '1 2888' 8888
tap_check "a form feed clears" clears '\f'
tap_check "so does ESC[2J" clears '\033[2J'
tap_check "so does ESC[LI" clears '\033[LI'
tap_check "ESC[H goes home" plays '\033[Lx2y1;1\033[H2' 288888 8818
tap_check "ESC[Lx..y..; moves on either axis or both" plays \
	'\033[Lx3;1' 888188 8888 '12\033[Ly1;3' 128888 8838 '\033[Ly1x3;1' 888888 8881 \
	'\033[Lx003y001;1' 888888 8881
tap_check "text off the glass is dropped" plays \
	'\033[Lx6;1' 888888 8888 '\033[Ly3;1' 888888 8888 '\033[Lx256;1' 888888 8888 \
	'\033[Ly4294967296;1' 888888 8888 '\033[Ly9;1\033[H2' 288888 8888
tap_check "ESC[Ll and ESC[Lr move without erasing" plays \
	'123\033[Ll\033[Ll4' 143888 8888 '\033[Lr\033[Lr1' 881888 8888 '\033[Ll1' 188888 8888
tap_check "ESC[Lk clears the rest of the row, and stays" plays '12\033[Lk3' '123   ' 8888
tap_check "ESC[LL and ESC[LR shift every row, and the cursor with them" plays \
	'1.23\033[LL4' '23488 ' '888 ' '1.2\033[LR3' ' 1.2388' ' 888'
tap_check "ESC[Ld and ESC[LD set blank" display_off_and_on
tap_check "other sequences are consumed and ignored" ignored
tap_check "an unfinished sequence ends with its line" plays \
	'1\033[Lx\n2' '1     ' 2888 '1\033[\033[H2' 288888 8888
tap_check "an endless one does not swallow all that follows" plays \
	"\\033[Lx$(repeat 60 1)\\r222222" 222222 8888
tap_check "sequences and characters may be split across writes" byte_by_byte
tap_check "each open starts the parser afresh, and the cursor stays" each_open_afresh
tap_check "there is one opener at a time, and sysfs still works" one_opener
tap_check "the node is write-only" write_only
tap_check "a write is one update, or none if it changes nothing" one_update
tap_check "a write may be longer than a page" long_write
tap_check "a file that stays open over an unbind gets ENODEV" after_unbind
tap_end
