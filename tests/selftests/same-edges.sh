#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Each built-in CCB layout, given again as onnn,transfers, moves the same pins in
# the same order.
# kernels: 6.12

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

# Channel 0 is P1, which only the chip's first channel serves.
modulate()
{
	for pwm in "$lcd"/device/pwm/pwmchip*; do
		[ -e "$pwm" ] || continue
		read -r ports <"$pwm/npwm"
		for port in 0 1 2 3; do
			[ "$port" -lt "$ports" ] || break
			put "$pwm/export" "$port"
			put "$pwm/pwm$port/period" 4266667
			put "$pwm/pwm$port/duty_cycle" $((port % 3 * 1300000 + 750000))
			put "$pwm/pwm$port/enable" 1
		done
	done
}

settings()
{
	for name in bias contrast frame_frequency; do
		[ -e "$lcd/$name" ] || continue
		read -r choices <"$lcd/${name}_available"
		for choice in $choices; do
			put "$name" "$choice"
		done
	done
	modulate
	put blank 1
	put power_save 1
}

# edges DEVICE: record a display's whole life. Lines start low, so their names
# in order tell all.
edges()
{
	bind "$1"
	use "$1"
	case $1 in
	*-plain) each_pattern true && settings ;;
	*) put segments all && modulate ;;
	esac
	unbind
	tr -d '#0-9\n' <"$rec/vcd" >"$scratch/$1.edges"
	restart_recording
}

same_edges()
{
	clear_bench '[gt]*-*'
	echo >"$debugfs/gpio-recorder/bench/vcd"
	edges "table-$1"
	edges "given-$1"
	[ "$(wc -c <"$scratch/table-$1.edges")" -gt 2000 ] || fail "hardly a pin moved"
	cmp "$scratch/table-$1.edges" "$scratch/given-$1.edges"
}

begin
for node in /sys/bus/platform/devices/table-*; do
	tap_check "${node##*/table-}" same_edges "${node##*/table-}"
done
tap_end
