#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# What debugfs says of a display is what its datasheet and its pins say.
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

debug()
{
	echo "$debugfs/seglcd/$label/$1"
}

# Spells out the macros on standard input bit by bit, so that two ways to write
# one layout compare equal.
bits()
{
	sed 's/, /,/g' | tr ' <>' '\n' | awk -F '[(,)]' '
	$1 == "SEGLCD_FIXED" { for (i = $2 - 1; i >= 0; i--) printf "%d ", int($3 / 2 ^ i) % 2; next }
	sub(/^SEGLCD_/, "") { printf "%s ", /^(DT|FC)$/ ? $0 "0" : $0 }'
}

# layout EVIDENCE ADDRESS TRANSFERS
layout()
{
	same "$(head -n 2 "$(debug layout)")" "evidence: $1
address: $2"
	same "$(bits <"$(debug layout)")" "$(echo "$3" | bits)"
}

# Each pattern gives the model's D numbers and pins; the table must pair them so.
segments()
{
	states each_pattern mark pattern | awk -v table="$(debug segments)" '
	BEGIN {
		while ((getline <table) > 0) {
			place[substr($1, 2)] = substr($2, 2) "." substr($3, 4)
			listed++
		}
	}
	{
		match($0, / pins=[^ ]*/)
		pins = "," substr($0, RSTART + 6, RLENGTH - 6) ","
		match($0, / lit=[^ ]*/)
		for (n = split(substr($0, RSTART + 5, RLENGTH - 5), runs, ","); n; n--) {
			last = split(runs[n], ends, "-")
			for (d = ends[1] + 0; d <= ends[last] + 0; d++) {
				lit += NR == 1
				if (!index(pins, "," place[d] ","))
					wrong = wrong " D" d
			}
		}
	}
	END {
		print "listed", listed, "lit", lit, "patterns", NR, "wrong:" wrong
		exit wrong != "" || lit != listed || NR < 6
	}'
}

transfers()
{
	sent=$(wire put segments "$1")
	same "$(sed "s/.*: /$2:/" "$(debug transfers)" | xargs)" "$sent"
	same "$(cut -d: -f1 "$(debug transfers)" | xargs)" "$3"
}

counts()
{
	xargs <"$(debug counters)"
}

counters()
{
	shows
	same "$(counts)" "updates $((m_transfers / 2)) transfers $m_transfers errors 0"
	put segments 1
	put segments 1
	put segments 2
	shows
	same "$(counts)" "updates $((m_transfers / 2)) transfers $m_transfers errors 0"
	put "$debugfs/spi-test-host/spi-spi/fail_message" 1
	refuses EIO segments 3
	same "$(counts | sed 's/.* errors//')" " 1"
}

raw()
{
	put segments 9
	tells 3 put "$(debug raw)" "80 000000 00000000 00000000 00000002"
	shows ram=9,213
	reads segments 9
	# The third transfer is not wired, and the picture has not changed.
	tells "1 2 3 4" put segments 9
	shows ram=9
	still put segments 9
}

bad_raw()
{
	for payload in '' 8 0x80 zz "$(printf %0514d 0)"; do
		still refuses EINVAL "$(debug raw)" "$payload"
	done
}

removed()
{
	unbind
	[ ! -e "$debugfs/seglcd/$label" ] || fail "its directory is still there"
}

begin
table_rows layouts >"$scratch/layouts"
while IFS='|' read -r chip duty address evidence cells <&3; do
	tap_check "$chip-$duty: layout and evidence" on "$chip-$duty" layout "$evidence" "$address" "$cells"
	tap_check "$chip-$duty: pins and commons" on "$chip-$duty" segments
done 3<"$scratch/layouts"
chips 'name evidence pins' | grep '|EL' >"$scratch/registers"
while IFS='|' read -r chip evidence _ <&3; do
	tap_check "$chip: evidence" reads "$debugfs/seglcd/$chip/layout" "evidence: $evidence"
done 3<"$scratch/registers"
tap_check "m8439: pins of a chain" on m8439 segments
tap_check "a board's layout claims no evidence" on given layout "given by the board" 0x44 \
	"$(echo 'layout(D44-1 0*4 P0-2 DR SC BU 00 / D45-88 0*10 01 /)' | awk -f "$here/rows.awk")"
tap_check "ports and pins that are not wired are not listed" on short segments
tap_check "the last transfers" on lc75847-4 transfers 3,110,300,420 85 "1 2 3 4"
tap_check "those of a short update" on short transfers 9,112 85 "1 2"
tap_check "counters" on spi counters
tap_check "a raw transfer, and everything resent after it" on short raw
tap_check "a bad raw transfer moves no pin" on short bad_raw
tap_check "unbind removes the directory" on given removed
tap_end
