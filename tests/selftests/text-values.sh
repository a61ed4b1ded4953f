#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Values as people type them give the clean result or a refusal.
# board: text

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# means ATTRIBUTE VALUE STATE OTHER FORMAT...: starting from the value OTHER,
# each FORMAT reads back as VALUE and puts the chip in STATE.
means()
{
	attribute=$1 value=$2 outcome=$3 other=$4
	shift 4
	for format; do
		put "$attribute" "$other"
		send "$attribute" "$format"
		shows "$outcome"
		reads "$attribute" "$value"
	done
	put "$attribute" "$other"
}

# meaningless ATTRIBUTE FORMAT...
meaningless()
{
	attribute=$1
	shift
	put segments 1,9
	before=$(get "$attribute")
	still refuse_all "$@"
	reads "$attribute" "$before"
}

refuse_all()
{
	for format; do
		send "$scratch/value" "$format"
		same "$(try_put "$attribute" <"$scratch/value")" EINVAL "$attribute, '$format'"
	done
}

begin
use rows
tap_check "message: echo, printf, CR LF and a C string's NUL" renders . \
	'12\n' '12    ' 34 '34    ' '56\r\n' '56    ' '78\0' '78    ' '90\n\0' '90    '
tap_check "message: spaces count" renders . '  1 2\n' '  1 2 '
tap_check "message: 21°C, −5 and 1,5" renders . '21°C\n' '21°C  ' '−5\n' '-5    ' '1,5\n' '1.5    '
tap_check "message: 9:30 with and without padding" renders clock \
	'9:30\n' ' 9:30' ' 9:30\n' ' 9:30' '09:30\r\n' 09:30
tap_check "message: text after a NUL is refused" meaningless message '1\0002'
tap_check "ram: either case, spaces, short" means ram "0fa0$(repeat 18 00)" lit=1-4,14,16 ff \
	0fa0 '0FA0\n' '0f A0\r\n' '  0f\ta0 00  \n' '0f\na0\n'
tap_check "ram: what is not hex bytes is refused" meaningless ram \
	f 0x0f 0f,a0 0f:a0 Of -1 '0f\302\240a0' '0f\000a0' "$(repeat 21 00)"
tap_check "segments: commas, spaces, ranges" means segments 3,7-9 lit=3,7-9 1 \
	3,7-9 '3 7 8 9\n' ' 3, 7-9 \r\n' '9,8,7,3,3' '03,07-09' '3\n7-9\n'
tap_check "segments: all" means segments 1-160 lit=1-160 1 all ' all\r\n'
tap_check "segments: an empty line" means segments '' lit= 1 '\n' '\r\n' '  \n'
tap_check "segments: what is not such a list is refused" meaningless segments \
	0 161 9-7 -3 3- '7–9' '3;7' 3.7 0x10 D3 'all,3' 4294967297 '3\0007'
tap_check "blank: on" means blank 1 sc=1 0 1 '1\n' ' 1 \r\n' Y on
tap_check "blank: what is not a boolean is refused" meaningless blank '\n' 2 10 0x1 -1 '1 0' never
tap_check "contrast: spaces and CR LF" means contrast 90 contrast=90 100 90 ' 90 \r\n' 090
tap_check "contrast: what is not a percentage is refused" meaningless contrast \
	'\n' -90 '−90' '9 0' 0x5a 9,0 1000
tap_check "bias: spaces and CR LF" means bias 1/2 bias=1/2 1/3 1/2 ' 1/2 \r\n'
tap_check "bias: what is not on offer is refused" meaningless bias '\n' 1/4 1/23 0.5 1
tap_check "frame_frequency: a decimal comma or a unit is refused" meaningless frame_frequency \
	97,66 1e2 0.1k -100
tap_check "scroll_step_ms: spaces, CR LF, and no octal" means scroll_step_ms 250 sc=0 0 \
	250 ' 250 \r\n' 0250
tap_check "scroll_step_ms: a separator is refused" meaningless scroll_step_ms 1,000 '1 000' 0.5 1s
tap_end
