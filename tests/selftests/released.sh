#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# guest: --icount --file tests/released
# refresh: default
#
# Plays the commands of tests/released/pins.txt on the device tree of that
# release. They print the same, and the chips latch the same bits.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# Icons reach the chip a moment after the write.
rest()
{
	sleep 0.1
	settle
}

# pwm PORT PERIOD DUTY_CYCLE
pwm()
(
	cd device/pwm/pwmchip* || exit
	echo "$1" >./export
	echo "$2" >"pwm$1/period"
	echo "$3" >"pwm$1/duty_cycle"
	echo 1 >"pwm$1/enable"
)

# gpio LINE LEVEL
gpio()
{
	chip=$(dirname "$(grep -lx "$label" /sys/class/gpio/gpiochip*/label)")
	line=$(($(cat "$chip/base") + $1))
	echo "$line" >/sys/class/gpio/export
	echo "$2" >"/sys/class/gpio/gpio$line/value"
}

play()
{
	while IFS= read -r command <&3; do
		case $command in
		'$ '*) ;;
		*) continue ;;
		esac
		printf '%s\n' "$command"
		cd "$lcd" 2>/dev/null || :
		eval "${command#??}" 2>&1
		echo @end
		mark step
	done 3<"$scratch/wanted" >"$scratch/printed"
}

replays()
{
	use "$1"
	sed -n "/^\[$1\]\$/,/^\$/{/^[^[]/p}" /released/pins.txt >"$scratch/wanted"
	start_model --list
	states play >"$scratch/states"
	awk -v printed="$scratch/printed" -f "$here/released.awk" "$scratch/states" >"$scratch/got"
	diff -u "$scratch/wanted" "$scratch/got"
}

begin
# shellcheck disable=SC2013 # a label is one word
for display in $(sed -n 's/^\[\(.*\)\]$/\1/p' /released/pins.txt); do
	tap_check "$display: the same answers, and the same bits latched" replays "$display"
done
tap_end
