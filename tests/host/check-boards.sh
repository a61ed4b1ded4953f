#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Some selftests' boards hold displays that the probe must refuse. seglcd-check
# gives the same reasons for them as a booted kernel. The selftest bad-trees
# does this for its own board.
#
# suite: all

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/lib/host.sh"

same_reasons()
{
	in_guest dmesg --board "tests/rig/boards/$1.dts" \
		--save-dtb "$tmp/board.dtb" >"$tmp/log" || fail "the guest failed"
	sed -n 's/.*seglcd [^ ]*: error -E[A-Z]*: \(\/[^ ]*: \)\{0,1\}//p' "$tmp/log" |
		sort >"$tmp/probe"
	[ -s "$tmp/probe" ] || fail "the probe refused nothing"
	"$tool" "$tmp/board.dtb" | sed -n 's/^error: [^ ]*: //p' | sort | diff "$tmp/probe" -
}

tool=$(scripts/check/build)

tap_start
for board in shared-bus keys neighbours; do
	tap_check "$board" same_reasons $board
done
tap_end
