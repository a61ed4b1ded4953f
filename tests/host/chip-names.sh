#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# All that the driver knows of a chip is in its table: no other source names one.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/lib/tap.sh"

driver=$top/drivers/auxdisplay/seglcd
# A part number, or the start of one, as in LC758xx
names='(lc|pt|sc|ay)[0-9]{3}|m?8439|758[0-9x]{2}|450029'

# Kconfig has to tell users which chips are meant.
named_outside_table()
{
	grep -rniE "$names" "$1" --include='*.[ch]' --include=Makefile --exclude=chips.c \
		--exclude='*.mod.c'
}

clean()
{
	! named_outside_table "$driver"
}

# Every chip of the ID list is a name that the search would find.
finds_each()
{
	planted=$(mktemp -d)
	trap 'rm -rf "$planted"' EXIT
	sed -n 's/.*\.name = "\(.*[0-9]\)".*/\1/p' "$driver/chips.c" | sort -u >"$planted/core.c"
	[ "$(wc -l <"$planted/core.c")" -ge 15 ] || fail "chips.c has too few names"
	same "$(named_outside_table "$planted" | sed 's/.*://')" "$(cat "$planted/core.c")"
}

tap_start
tap_check "no chip is named outside chips.c" clean
tap_check "each chip's name would be found" finds_each
tap_end
