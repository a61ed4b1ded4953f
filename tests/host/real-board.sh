#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The selftests on a board as a user has it: a display on the PL061, no recorder.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/selftests.sh"

cat >"$tmp/script" <<'END'
cd /sys/class/seglcd/lcd0
echo "IN USE" >message
echo 85 >contrast
echo 1 >/sys/class/leds/lcd0::rds/brightness
echo 400 >segments_set
cat segments message contrast >/out/before
sh /kselftest/run_kselftest.sh
cat segments message contrast >/out/after
END

boots()
{
	scripts/guest --board scripts/qemu/boards/lc75847.dts --file "$tmp/kselftest" \
		--trace "$tmp/trace" --out "$tmp/out" "$tmp/script" >"$tmp/results"
}

only_one_runs()
{
	cat "$tmp/results"
	same "$(grep '^\(not \)\{0,1\}ok' "$tmp/results" | grep -v '# SKIP$' | sed 's/ [0-9]* / /')" \
		"ok selftests: seglcd: any-display.sh"
	grep -q '^# ok .* lcd0: text$' "$tmp/results" &&
		grep -q '^# ok .* latches the RAM # SKIP needs the GPIO recorder$' "$tmp/results"
}

# The shutdown darkens the glass with two more updates, of four transfers each.
glass_restored()
{
	strobe=$(grep -n 'output 2 to 0$' "$tmp/trace" | tail -n 9 | sed 's/:.*//; q')
	state=$(head -n "$strobe" "$tmp/trace" |
		"$decode" --dtb "$tmp/out/board.dtb" --format qemu --state -)
	for word in "lit=$(head -n 1 "$tmp/out/files/before")" contrast=85 violations=0; do
		case " $state " in
		*" $word "*) ;;
		*) fail "wanted $word: $state" ;;
		esac
	done
}

decode=$(scripts/build-tools)/seglcd-decode
choose_arch 6.12
locked "$build_dir/selftests-$arch.lock" install_selftests 6.12 "$tmp/kselftest"
tap_start
tap_check "the whole collection runs" boots
tap_check "any-display passes, and those that need the recorder skip" only_one_runs
tap_check "sysfs reads as before" diff "$tmp/out/files/before" "$tmp/out/files/after"
tap_check "the glass shows what it did before" glass_restored
tap_end
