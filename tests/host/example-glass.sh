#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Compares the example glass of real panels with the maps it was taken from,
# which name each stroke by its D number.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"

field_data=${SEGLCD_FIELD_DATA:-$top/../shared/field-data}

# listed MAP ELEMENT...: their D numbers; 0 for "-".
listed()
{
	map=$field_data/$1-glass.tsv
	shift
	awk -F '\t' -v wanted="$*" '{ d[$2] = $1 } END {
		n = split(wanted, name, " ")
		for (i = 1; i <= n; i++)
			printf "%s ", name[i] ~ /\.-$/ ? 0 : d[name[i]]
	}' "$map"
}

# wired BOARD NODE PROPERTY: the D numbers of its pairs, at 1/3 duty.
wired()
{
	fdtget "$1.dtb" "/display/$2" "$3" | awk -v board="$1" '{
		for (i = 1; i < NF; i += 2) {
			com = board == "lc75823" ? 4 - $(i + 1) : $(i + 1)
			printf "%d ", $i ? 3 * ($i - 1) + com : 0
		}
	}'
}

# digit BOARD MAP NODE NAME STROKES
digit()
{
	elements=$(echo "$5" | sed "s/[^ ]\{1,\}/$4.&/g")
	same "$(wired "$1" "$3" segments)" "$(listed "$2" "$elements")" "$3"
}

radio()
{
	# The map calls the lower left diagonal m and the lower right one k; the
	# kernel has them the other way round.
	for n in 1 2 3 4 5 6 7 8; do
		digit lc75823 lc75823-common "digits/digit@$((n - 1))" "char-$n" \
			'a b c d e f g1 g2 h il j m il k'
	done
	digit lc75823 lc75823-common digits-preset/digit@0 small-digit 'a b c d e f g'
	same "$(wired lc75823 digits/digit@5 point)" "$(listed lc75823-common decimal-point)"
}

toyota()
{
	digit toyota lc75853n-toyota digits/digit@0 digit-1 \
		'a b c d e f g g - centre-verticals - - centre-verticals -'
	for n in 2 3 4 5 6 7; do
		digit toyota lc75853n-toyota "digits/digit@$((n - 1))" "digit-$n" 'a b c d e f g'
	done
	digit toyota lc75853n-toyota digits-preset/digit@0 ch-tens '- upper lower - - - -'
	digit toyota lc75853n-toyota digits-preset/digit@1 digit-ch 'a b c d e f g'
	digit toyota lc75853n-toyota digits-band/digit@0 band-digit \
		'rest-of-2 upper-right lower-right rest-of-2 rest-of-2 - rest-of-2'
	same "$(wired toyota digits/digit@4 colon)" \
		"$(listed lc75853n-toyota between-5-6.decimal-point between-5-6.upper-dot)"
}

[ -e "$field_data/lc75823-common-glass.tsv" ] || skip "no field data; set SEGLCD_FIELD_DATA"
field_data=$(realpath "$field_data")
dt_init
cd "$tmp"
for board in lc75823 toyota; do
	dt_compile "$top/scripts/qemu/boards/$board.dts" $board.dtb
done

tap_start
tap_check "the strokes of the radio glass" radio
tap_check "the strokes of the Toyota glass" toyota
tap_end
