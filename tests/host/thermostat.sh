#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The thermostat example, through a real s2idle and a power-off. Nothing in the
# guest runs meanwhile, so the pins are traced from outside.

. "$(dirname "$0")/../lib/host.sh"

example=scripts/qemu/boards/thermostat
tools=$(scripts/build-tools)

# The example's power-off comes while a digit is dark and a change is held.
cat >"$tmp/script" <<'END'
draw() { sleep 0.3; }
poweroff() {
	slept=$(cat /sys/power/suspend_stats/success) irq=$(cat /sys/power/pm_wakeup_irq)
	echo "slept $slept time, irq $irq"
	echo 3000 >blink_ms
	echo all >digits-set/blink
	sleep 3.2
	echo 1 >hold
	echo 7.1 >message
	icon battery 1
	/bin/poweroff -f
}
set -e
cd /sys/class/seglcd/lcd0
. /thermostat.sh
END

model()
{
	"$tools/seglcd-decode" --dtb "$tmp/out/board.dtb" --format qemu "$@"
}

runs()
{
	ends 123 'slept 1 time, irq ' scripts/guest --board "$example.dts" --file "$example.sh" \
		--trace "$tmp/trace" --out "$tmp/out" "$tmp/script"

	# CE is line 2 and INH line 3. An update has four transfers.
	sed -E '/output (2 to 0|3 to 1)/a mark latch' "$tmp/trace" |
		model --state - >"$tmp/states" || fail "the model objects"
	awk '{
		for (i = 1; i <= NF; i++) {
			split($i, word, "=")
			state[word[1]] = word[2]
		}
		if (state["transfers"] && state["transfers"] % 4 == 0 && !state["inh"])
			print state["digits"], state["digits_set"], state["digits_program"],
				state["icons"]
	}' "$tmp/states" | uniq >"$tmp/pictures"
}

# follows PICTURE PICTURE: no update came between the two.
follows()
{
	grep -xF -A 1 -e "$1" "$tmp/pictures" | grep -xF -e "$2" ||
		fail "'$2' does not follow '$1' in: $(cat "$tmp/pictures")"
}

never_dark()
{
	same "$(model --list "$tmp/trace" | awk '
		$2 != "write" { print $2, $3 }
		/ (sc|bu)=1 / { print "dark" }' | sed '1,/^inh released$/d')" \
		'' "after the first update"
	for word in power=on clock=on inh=0 violations=0; do
		tail -n 1 "$tmp/states" | grep -q " $word " ||
			fail "at the end: $(tail -n 1 "$tmp/states")"
	done
}

demo()
{
	ends 0 'lcd0 · lc450029' make -s demo BOARD=thermostat
	grep -q '● moon' "$tmp/output" || fail "the night program is not drawn"
	! grep 'dark: ' "$tmp/output"
}

cold=-,g,abcdg.,acdfg day='abefg,bc flame,sun,battery#3' night='abefg,abdeg moon,battery'
edited=abdeg,bc.,acdfg low=bc,abc.,abcdef

tap_start
tap_check "the script runs, sleeps until the alarm, and the power goes off" runs
tap_check "the first update has the default message" \
	same "$(head -n 1 "$tmp/pictures")" 'g,g,g.,g -,-,- -,- '
tap_check "the reading is signed and aligned right" \
	follows 'g,g,g.,g -,-,- -,- ' "$cold -,-,- -,- "
tap_check "the set point blinks" follows "$cold -,-,- $day" "$cold $edited $day"
tap_check "two fields and three icons change in one update" \
	follows "$cold $edited $day" "$cold $low $night#3"
tap_check "supply, clock and picture are never taken away" never_dark
tap_check "what was written last is on the glass, with the blinking digits lit" \
	same "$(tail -n 1 "$tmp/pictures")" "-,-,abc.,bc abcdef,aefg,aefg $night#1"
tap_check "make demo draws it" demo
tap_end
