#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Compiles and validates every ```dts block of the README and the manual.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"

# Writes each block to PAGE:LINE.dts, with "/" in PAGE turned into "_".
extract()
{
	awk -v page="$(echo "$1" | tr / _)" '
	match($0, /^ *```dts *$/) { out = page ":" NR ".dts"; indent = index($0, "`"); next }
	/^ *```/ { out = "" }
	out { print substr($0, indent) >out }' "$top/$1"
}

# The schemas cannot add up a layout's cells, as the probe does.
whole_transfers()
{
	bits=0
	for cell in $(fdtget -d '' -t u "$1" /display onnn,transfers); do
		case $((cell >> 28)) in
		1)
			span=$(((cell & 0xfff) - (cell >> 12 & 0xfff)))
			bits=$((bits + ${span#-} + 1))
			;;
		2) bits=$((bits + (cell >> 16 & 0xfff))) ;;
		3) bits=$((bits + 1)) ;;
		*)
			[ $((bits % 8)) -eq 0 ] || echo "a transfer has $bits bits"
			bits=0
			;;
		esac
	done
	[ "$bits" -eq 0 ] || echo "the last transfer has no end"
}

complaints()
{
	cat "$1.log"
	dt_complaints_about "$PWD/$1.dtb"
	whole_transfers "$1.dtb"
}

dt_init
cd "$tmp"
for page in "$top"/README.md "$top"/Documentation/*.md; do
	[ ! -e "$page" ] || extract "${page#"$top"/}"
done
set -- *.dts
[ -e "$1" ] || die "found no examples"
for block; do
	dt_compile "$block" "$block.dtb" >"$block.log" || rm -f "$block.dtb"
done
dt_validate_all "$PWD"

tap_start
for block; do
	tap_check "$(echo "${block%.dts}" | sed 's|_|/|')" dt_silent complaints "$block"
done
tap_end
