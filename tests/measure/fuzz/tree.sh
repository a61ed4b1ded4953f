# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run sets top, dir and corpus
#
# The seeds are the examples and a third of the rows of bad-*.txt.

. "$top/tests/lib/dt.sh"

dt_init
for overlay in "$top"/dt-bindings/examples/*.dtso; do
	KDIR=$dt_kernel "$top/scripts/seglcd-overlay" --no-check -o "$corpus/seed-${overlay##*/}" \
		"$overlay"
done
# Each display of the board gets a tree of its own, with the nodes that all of them use.
"$top/tests/rig/boards/bad-trees.dts.sh" >"$dir/board"
{
	dt_board
	grep -v -e seglcd,title -e '^. { rig' -e '^. { [a-z]* { cl-gpios' "$dir/board"
} >"$dir/common"
grep '^. { display@.*seglcd,title' "$dir/board" | sed 's/seglcd,[a-z]* = "[^"]*";//g' |
	awk 'NR % 3 == 0' | nl | while read -r number node; do
	printf '%s\n' "$node" | cat "$dir/common" - | dt_build "$dir/row" -q
	mv "$dir/row" "$corpus/seed-$number"
done

build_pure
