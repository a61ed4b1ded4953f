# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run sets top, dir and corpus
#
# The readers of seglcd-map: tables, sessions, answers and device-tree source.

# seed_files FIRST_BYTE FILE...
seed_files()
{
	byte=$1
	shift
	for file; do
		printf %s "$byte" | cat - "$file" >"$corpus/seed-$byte-${file##*/}"
	done
}

data=$top/tests/host/map
iconv -f utf-8 -t utf-16 "$data/clock.csv" >"$dir/utf-16.csv"
seed_files t "$data"/tables/* "$data/clock.csv" "$dir/utf-16.csv"
seed_files o "$data/meter.tsv" "$data/clock.csv"
seed_files s "$data/session-v1.txt"
seed_files d "$top/dt-bindings/examples/glass-dash.dtsi"
seeds 'a1a1\n1d2\n1,\ngap cd 1\n' 'tsep=;\nPIN;SEG\n1;"1A"\n2;COM\n' 'tPin  1   2\nCOM 1    1A\n\nCOM2 1B\n' \
	'oPIN,1,2,3\nBP1,1G,T1,-\nBP2,1HJ,T2,spinner cd 1\n' \
	'sseglcd-map session 2\nchip ccb-lcd\nduty 1/10\nsegments 40\nD1 bar v 1\nD2 part x\n' \
	'a2a, 2d and 2g\n3.\n1 g 1\nfield clock 1:\nclock 1b\nicon °C\npart of x\nbar v step 2\n' \
	'dleds { led@1,1 { reg = <1 1>, <0x2 1>; label = "v"; level-style = "dot"; }; }; // x\n'

# The tool's messages would drown libFuzzer's.
options="$options -close_fd_mask=2"
(cd "$top/scripts/model" && awk -f chips.awk -f table.awk chips.txt) >"$dir/chip-table.c"
"$top/scripts/map/list-keys" clang >"$dir/key-names.c"
# shellcheck disable=SC2046 # the project's file names hold no spaces
build_tool -Dexit=leave_reader -iquote scripts/model -iquote scripts/map "$dir/chip-table.c" \
	"$dir/key-names.c" scripts/model/chips.c $(tool_sources map toolkit)
