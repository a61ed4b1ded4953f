#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each update lifts DO. A key that is held meanwhile is still one press and one release,
# and its reads never come between the transfers of an update.
#
# board: keys
# guest: --icount
# suite: all

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

# held_through LABEL WRITTEN COUNT: that many updates of the display WRITTEN.
held_through()
{
	listen "$1"
	hold_keys 12
	reports +12
	reads_before=$(get "$chip/reads")
	for update in $(seq "$3"); do
		echo $((update % 2 + 1)) >"$class/$2/segments" || fail "update $update failed"
	done
	[ "$(get "$chip/reads")" -gt $((reads_before + 2)) ] || fail "the keys were not read meanwhile"
	reports
	hold_keys ''
	reports -12
	read_properly
}

begin
tap_check "a key held through a thousand updates" held_through own own 1000
tap_check "and through updates on SPI" held_through spi spi 300
tap_check "and through a neighbour's updates on the same CE" held_through one-ce neighbour 200
tap_end
