#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Every D bit and every control value of every chip, at each duty. The wires know
# no chip, so GPIOs stand for all of them.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-chips.sh
. "$here/lib-chips.sh"
# shellcheck source=tests/selftests/lib-all-chips.sh
. "$here/lib-all-chips.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# switch_to NUMBER: bind that display in place of the one that has the lines.
switch_to()
{
	for bound in "$class/$name"-*; do
		[ "$bound" != "$class/$name-$1" ] || return 0
		unbind "${bound##*/}"
	done
	bind "$name-$1"
}

# follow NUMBER: ask that display's model from now on.
follow()
{
	use "$name-$1"
	[ -e "$scratch/$label.states" ] || start_model
}

stride=${SEGLCD_STRIDE:-1}

light_each()
{
	for d in $(seq 1 "$stride" "$bits"); do
		echo "$d" >"$lcd/segments" || fail "D$d was refused"
		mark "$d"
	done
}

walk_bits()
{
	switch_to 0
	follow 0
	reads num_segments "$bits"
	states light_each | awk -v bits="$bits" -v stride="$stride" '
	{ d = 1 + (NR - 1) * stride }
	!index($0, " ram=" d " ") || !index($0, " lit=" d " ") { print "D" d ": " $0; bad = 1 }
	END { exit bad || !NR || d + stride <= bits }' || fail "not each of $bits bits lit alone"
	put segments all
	shows "chip=$chip" "ram=1-$bits" "lit=1-$bits" ignored=0 undefined=
}

# walk_choices ATTRIBUTE KEY COUNT
walk_choices()
{
	if [ "$3" -eq 0 ]; then
		[ ! -e "$lcd/$1" ] || fail "$1 should be absent"
		return 0
	fi
	read -r choices <"$lcd/$1_available"
	seen=' '
	count=0
	for choice in $choices; do
		put "$1" "$choice"
		reads "$1" "$choice"
		shows "$2=$choice" "lit=$picture"
		case $seen in
		*" $choice "*) fail "$1 offers $choice twice" ;;
		esac
		seen="$seen$choice " count=$((count + 1))
	done
	same "$count" "$3" "choices of $1"
}

# walk_switch ATTRIBUTE KEY=VALUE...: what it sets while it darkens the glass.
walk_switch()
{
	attribute=$1
	shift
	put "$attribute" 1
	shows lit= "$@"
	put "$attribute" 0
	shows "lit=$picture"
}

walk_controls()
{
	switch_to 0
	follow 0
	picture=1,3,$bits
	put segments "$picture"
	if [ "$duty" -eq 1 ]; then shows duty=static; else shows "duty=1/$duty"; fi
	if among DR "$controls"; then walk_choices bias bias 2; else walk_choices bias bias 0; fi
	walk_choices contrast contrast "${contrasts:-0}"
	walk_choices frame_frequency frame_hz "$(echo "$dividers" | xargs -rn 1 | sort -u | wc -l)"
	if among S "$controls"; then
		walk_switch blank sc=1 s=0
		walk_switch power_save s=3 sc=0
	elif among BU "$controls"; then
		walk_switch blank sc=1 bu=0
		walk_switch power_save bu=1 sc=0
	else
		walk_switch blank ram=
		[ ! -e "$lcd/power_save" ] || fail "power_save should be absent"
	fi

	number=0
	wirings | while IFS='|' read -r property latched; do
		number=$((number + 1))
		switch_to "$number"
		# Only the model of a display that has a clock knows of it.
		if [ "${property%% *}" = clocks ]; then
			restart_recording
			follow "$number"
			put segments 1
			put segments ''
		fi
		# shellcheck disable=SC2086 # several words
		shows $latched ram= ignored=0
	done
}

# width PORT SIXTY-FOURTHS
width()
{
	echo $((5120000 * $2 / 64)) >"$pwm_chip/pwm$(($1 - 1))/duty_cycle" || fail "P$1 refused $2/64"
}

# P2 to P4 take the three channels, through duties that always differ. The mark
# is what the four ports are to put out.
each_width()
{
	for k in $(seq 1 "$stride" 63); do
		set -- "$k" $((k % 63 + 1)) $(((k + 1) % 63 + 1))
		width 4 "$3"
		width 3 "$2"
		width 2 "$1"
		mark "low,$1,$2,$3"
	done
	# The ports' remaining functions: P1 modulates, and the others share.
	width 4 "$2"
	width 1 "$3"
	mark "$3,$1,$2,$2"
	for port in 2 3 4; do width "$port" "$3"; done
	mark "$3,$3,$3,$3"
	width 4 "$1"
	mark "$3,$3,$3,$1"
}

# Display 4 has all four ports. Display 0's model goes on watching the lines.
walk_pwm()
{
	switch_to 4
	follow 0
	lcd=$class/$name-4
	for port in 1 2 3 4; do set_pwm "$port" 5120000 0; done
	states each_width | awk -v wanted=$((62 / stride + 4)) '
	{
		split(substr($1, 6), level, ",")
		for (p = 1; p <= 4; p++) {
			output = level[p] == "low" ? "low" : "pwm:" level[p] "/64@195.31"
			if (!index($0, " p" p "=" output " ")) { print "P" p ": " $0; bad = 1 }
		}
	}
	END { exit bad || NR != wanted }' || fail "not each port had its duty"

	for port in 1 2 3; do width "$port" 0; done
	pf=0
	for divider in 1536 1408 1280 1152 1024 896 768 640 512 384 256; do
		set_pwm 4 $((divider * 3334)) 400000
		shows "pf=$pf" ignored=0
		pf=$((pf + 1))
	done
}

begin
chip_table >"$scratch/chips"
while read_chip <&3; do
	name=$chip-$duty
	tap_check "$name: every D bit" walk_bits
	# First, since display 0's model takes the external clock's modes for a fault.
	! among PF "$controls" || tap_check "$name: every PWM value" walk_pwm
	tap_check "$name: every control value" walk_controls
done 3<"$scratch/chips"
tap_end
