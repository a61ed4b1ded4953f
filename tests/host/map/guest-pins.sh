# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# seglcd-map takes its pins from chips.txt, and they must agree with the driver's.

# shellcheck source=tests/host/map/guest-lib.sh
. /data/guest-lib.sh

# agrees DUTY: name an icon after each bit, and see where the nodes put it.
agrees()
{
	[ "$(get duty)" = "$1" ] || put duty "$1"
	sed 's/^\(D[0-9]*\) S\([0-9]*\) COM\([0-9]*\)$/\2 \3 icon \1/' \
		"$debugfs/seglcd/$label/segments" >"$work/wanted"
	[ -s "$work/wanted" ] || fail "debugfs lists no segment"

	# It must ask about the segments that reach the glass, and no others.
	rm -f "$work/session"
	seglcd-map ask -d "$label" "$work/session" </dev/null 2>"$work/said"
	first=$(sort -n -t D -k 2 "$work/wanted" | sed 's/.* //; q')
	grep -qF "[0/$(wc -l <"$work/wanted")] $first " "$work/said" || fail "$(cat "$work/said")"

	awk '{ print $4, "icon", $4 }' "$work/wanted" >>"$work/session"
	seglcd-map nodes "$work/session" | awk -f /data/pairs.awk | diff "$work/wanted" -
}

begin
for display in "$class"/*; do
	use "${display##*/}"
	duties=$(get duty)
	case $label in
	plain-*) [ ! -e "$lcd/duty_available" ] || duties=$(get duty_available) ;;
	esac
	for duty in $duties; do
		tap_check "$label at $duty duty" agrees "$duty"
	done
done
tap_check "every display of the board was there" same "$(find "$class"/ -type l | wc -l)" "$1"
tap_end
