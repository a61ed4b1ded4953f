# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the caller sets top
#
# shows_text DIR [OPTION...] SCRIPT [ARG...]: boot the sample board with
# scripts/guest. SCRIPT is to write 1234 to the field digits-clock, which is
# then read off the pins.
shows_text()
(
	out=$1
	shift
	mkdir -p "$out"
	"$top/scripts/guest" --board "$top/scripts/qemu/boards/lc75847.dts" --out "$out" \
		--trace "$out/trace" "$@" || fail "the guest failed"
	tools=$("$top/scripts/build-tools") || fail "cannot build seglcd-decode"

	# Shutdown darkens the glass, so it is looked at each time that CE falls.
	sed '/output 2 to 0$/a mark latched' "$out/trace" |
		"$tools/seglcd-decode" --dtb "$out/board.dtb" --format qemu --state - >"$out/states"
	tail -n 1 "$out/states" | grep ' violations=0 ' || fail "the chip model objects"
	grep -w digits_clock=bc,abdeg,abcdg,bcfg "$out/states" || fail "1234 never showed"
)
