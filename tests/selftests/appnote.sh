#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LC75843's application note from power-on to power-off, through pwm-leds
# and pwm-backlight. The steps are those of "make demo BOARD=lc75843".
#
# guest: --file scripts/qemu/boards/lc75843.sh:/story.sh

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# step_shows SC PICTURE P1 P2 P3 P4
step_shows()
{
	sc=$1 picture=$2
	shift 2
	# pwm-leds sets its PWMs from a work item.
	eventually ports_hold "$@"
	shows "sc=$sc" "$picture" power=on inh=0
	shows duty=1/3 frame_hz=97.66 p=4 dn=0 oc=0 exf=0 bu=0
}

step()
{
	time=digits=bc,abdeg:,abcdg,bcfg,-,-
	case $1 in
	"Note 1") step_shows 0 lit= low low low low ;;
	"Note 2") step_shows 0 lit=13,17 low low low low && shows pins=5.1,6.2 ;;
	"Note 3") step_shows 0 lit=13,17 low low low high ;;
	"Note 4") step_shows 0 lit=13,17 32 low low high ;;
	"Note 5") step_shows 0 lit=13,17 low 32 low high ;;
	"Note 6") step_shows 0 lit=13,17 32 32 32 high ;;
	"Note 7") step_shows 0 lit=13,17 32 32 51 high ;;
	"Note 8") step_shows 1 lit= 32 32 51 low && shows ram=13,17 ;;
	"Case 1") step_shows 0 "$time" low low low low ;;
	"Case 2") step_shows 0 "$time" low low low 32 ;;
	"Case 3") step_shows 0 "$time" 32 low low 32 ;;
	"Case 4") step_shows 0 "$time" low 32 low 32 ;;
	"Case 5") step_shows 0 "$time" 32 32 32 32 ;;
	"Case 6") step_shows 0 "$time" 32 32 51 32 ;;
	"Case 7") step_shows 0 "$time" 32 32 51 low ;;
	"Case 8") step_shows 0 "$time" high high high high ;;
	"Power off") shows power=off inh=1 lit= ;;
	*) fail "the story has a step that the note lacks" ;;
	esac
}

begin
use lcd0
cd "$lcd" || exit
# Each paragraph but the first is a step, and its comment names it.
awk -v RS= -v to="$scratch" 'NR > 1 { print >sprintf("%s/step-%02d", to, NR) }' /story.sh
for file in "$scratch"/step-*; do
	read -r _ title <"$file"
	# shellcheck source=/dev/null
	. "$file"
	tap_check "$title" step "${title%%:*}"
done
tap_check "the story has all 17 steps" same "$tap_count" 17
tap_end
