#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The scripts of the meter and dashboard demos, judged by each picture that the
# chip latches. A drawing would depend on when the host gets round to it.

. "$(dirname "$0")/../lib/host.sh"

tools=$(scripts/build-tools)

# latched BOARD KEY...: run its script, and list those parts of each new picture.
# On both boards, line 2 falls at the end of a transfer.
latched()
{
	example=scripts/qemu/boards/$1
	printf '%s\n' 'draw() { sleep 0.5; }' 'set -e' 'cd /sys/class/seglcd/lcd0' ". /$1.sh" \
		>"$tmp/script"
	shift
	scripts/guest --board "$example.dts" --file "$example.sh" --trace "$tmp/trace" \
		--out "$tmp/out" "$tmp/script" || fail "the script failed"

	sed '/output 2 to 0/a mark latch' "$tmp/trace" |
		"$tools/seglcd-decode" --dtb "$tmp/out/board.dtb" --format qemu --state - \
			>"$tmp/states" || fail "the model objects"
	awk -v keys="$*" '{
		for (i = 1; i <= NF; i++) {
			split($i, word, "=")
			state[word[1]] = word[2]
		}
		line = ""
		for (i = 1; i <= split(keys, key, " "); i++)
			line = line (i > 1 ? " " : "") state[key[i]]
		print line
	}' "$tmp/states" | uniq >"$tmp/pictures"
}

# in_order PICTURE...: they were latched in this order, maybe with others between them.
in_order()
{
	printf '%s\n' "$@" | awk 'NR == FNR { wanted[++count] = $0; next }
		seen < count && $0 == wanted[seen + 1] { seen++ }
		END { exit seen < count }' - "$tmp/pictures" || fail "it showed: $(cat "$tmp/pictures")"
}

meter()
{
	latched meter digits
	dashes=g,-,g,g,g,g
	in_order -,-,-,bc,abdeg.,abcdg g,.,acdfg,abcdef,abcdef,abcdef \
		-,bc.,abdeg,abcdg,bcfg,acdefg "$dashes" -,-,-,-,abcdef,def \
		-,-,bcfg.,abcdfg,abcdfg,abc "$dashes"
}

dashboard()
{
	latched dashboard digits_speed digits_odometer icons
	all=abcdefg readings='-,bcfg,abcdefg -,abdeg,abcdg,bc,abcdefg.,acdfg'
	lit="$readings left,right,fuel#1"
	in_order "$all,$all,$all $all,$all,$all,$all,$all.,$all left,right,fuel#6" \
		"$readings fuel#4" "$lit" "$readings " "$lit"

	# Once all three blink, they are only ever seen together, until the power goes off.
	same "$(sed '$d' "$tmp/pictures" | tail -n 3 | sort -u)" \
		"$readings $(printf '\n%s' "$lit")"
}

tap_start
tap_check "the meter's readings, and dashes once its feeder has died" meter
tap_check "the dashboard's lamp test, readings, and lamps that blink in step" dashboard
tap_end
