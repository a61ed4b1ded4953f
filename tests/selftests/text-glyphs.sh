#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# From characters to strokes: the glyph maps.
# board: text

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

# walk PATH FORMAT...: write each, and set a mark after it.
walk()
{
	target=$1
	shift
	for format; do
		send "$target" "$format"
		mark glyph
	done
}

# first_digits FIELD FORMAT...: print the field's first digit for each message.
first_digits()
{
	field "$1"
	shift
	states walk "$dir"/message "$@" | sed "s/.* $key=\([^, ]*\).*/\1/"
}

# octal PREFIX FIRST LAST: the printf formats of those bytes.
octal()
{
	awk -v prefix="$1" -v first="$2" -v last="$3" \
		'BEGIN { for (c = first; c <= last; c++) printf "%s\\%o\n", prefix, c }'
}

# The first digits of these fields have no marks, so each character is a glyph.
all_ascii()
{
	field "$1"
	get "$dir/map_seg$2" >"$scratch/map"

	od -An -v -tu1 -w$(($2 / 7)) "$scratch/map" | awk -v names="$3" '
	NR > 32 && NR < 128 {
		glyph = NF == 1 ? $1 : 256 * $1 + $2
		strokes = ""
		for (i = 1; i <= split(names, name, " "); i++) {
			if (glyph % 2)
				strokes = strokes name[i]
			glyph = int(glyph / 2)
		}
		print strokes == "" ? "-" : strokes
	}' >"$scratch/wanted"
	# shellcheck disable=SC2046 # a list
	first_digits "$1" $(octal '' 32 126) | diff "$scratch/wanted" -
}

kernels_shapes()
{
	renders clock 8B0D 8b0d
	renders alpha 10 10
	same "$(default-map 7 | try_put digits-clock/map_seg7)" OK
	same "$(default-map 14 | try_put digits-alpha/map_seg14)" OK
	glass clock 8800 alpha '[bcj][abcdefjk]'
}

# With every stroke of every glyph set, but for "_", any other entry would show.
high_bytes()
{
	{ repeat 95 x; printf '\010'; repeat 32 x; } | tr x '\177' >"$scratch/map"
	same "$(try_put digits-clock/map_seg7 <"$scratch/map")" OK
	# shellcheck disable=SC2046 # a list
	same "$(first_digits clock $(octal '' 128 255) | uniq -c | xargs)" '128 d'
	same "$(default-map 7 | try_put digits-clock/map_seg7)" OK
}

# remap PATH OFFSET FORMAT: replace those bytes of a map.
remap()
{
	get "$1" >"$scratch/map"
	send "$scratch/patch" "$3"
	dd if="$scratch/patch" of="$scratch/map" bs=1 seek="$2" conv=notrunc 2>/dev/null
	same "$(try_put "$1" <"$scratch/map")" OK
	cmp "$scratch/map" "$lcd/$1" || fail "$1 does not read back"
}

# "7" is character 55. The new one has stroke f as well.
new_map()
{
	put message 17.7
	put digits-clock/message 7
	sends 2 remap map_seg7 55 '\047'
	glass . '1[abcf].[abcf]   ' clock '7   '
	reads message 17.7

	put digits-alpha/message 7
	remap digits-alpha/map_seg14 110 '\040\001'
	glass alpha '[am] '
}

new_map_for_node()
{
	send /dev/seglcd/rows '\f7'
	remap map_seg7 55 '\007'
	glass . '7     '
}

new_map_keeps_picture()
{
	put message 777
	put segments 1,9
	still remap map_seg7 55 '\047'
	still remap map_seg7 55 '\007'
}

# D8 is the first digit's point. D95 comes after the last stroke of a starburst.
spare_bits()
{
	put segments ''
	put message 7
	put digits-alpha/message 7
	remap map_seg7 55 '\200'
	remap digits-alpha/map_seg14 110 '\300\000'
	shows lit=8
}

# wrong_sizes PATH SIZE...
wrong_sizes()
{
	map=$1
	shift
	get "$map" >"$scratch/before"
	for size; do
		same "$(repeat "$size" x | try_put "$map")" EINVAL "$size bytes"
	done
	cmp "$scratch/before" "$lcd/$map"
}

begin
use rows
tap_check "printable ASCII on 7 segments" all_ascii clock 7 'a b c d e f g'
tap_check "printable ASCII on 14 segments" all_ascii alpha 14 'a b c d e f g1 g2 h i j k l m'
tap_check "the kernel's maps bring its shapes back" kernels_shapes
tap_check "UTF-8 is shown, and what is malformed hides no character" renders . \
	'21°C' '21°C  ' '5μA' '5uA   ' '1\3032' '1_2   ' '1\r\n2' '1 2   '
tap_check "bytes above 127 never index the map" high_bytes
tap_check "a new map redraws its own field at once" new_map
tap_check "it redraws text from the device node too" new_map_for_node
tap_check "it does not bring back text that a picture replaced" new_map_keeps_picture
tap_check "bit 7 of map_seg7 is the point; bits 14 and 15 of map_seg14 are nothing" spare_bits
tap_check "map_seg7 is exactly 128 bytes" wrong_sizes map_seg7 1 127 129 256
tap_check "map_seg14 is exactly 256 bytes" wrong_sizes digits-alpha/map_seg14 128 255 257 4096
tap_end
