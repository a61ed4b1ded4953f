#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # awk programs
#
# The benchmark's half in the guest. Each figure is printed as "@ NAME VALUE".

set -eu
# shellcheck source=tests/selftests/lib-trace.sh
. /lib-trace.sh

displays=/sys/class/seglcd
recorders=/sys/kernel/debug/gpio-recorder
lcd=$displays/lcd0
drivers=/sys/bus/platform/drivers
base=$(cat /sys/bus/amba/devices/*.pl061/gpio/gpiochip*/base)

# figure NAMES COMMAND...: name the words that COMMAND prints.
figure()
{
	names=$1
	shift
	values=$("$@")
	# shellcheck disable=SC2086 # numbers
	set -- $values
	for name in $names; do
		echo "@ $name $1"
		shift
	done
}

# put FILE VALUE...
put()
{
	file=$1
	shift
	for value; do
		echo "$value" >"$file"
	done
}

# Prints the bits that COMMAND sends on the PL061's lines 0 to 2, with those under CE in brackets.
bits_of()
{
	trace gpio:gpio_value 0 '
	/gpio_value:.* set / {
		line = $(NF - 2) - '"$base"'
		edge = $NF != level[line] + 0
		level[line] = $NF
		if (line == 2 && edge)
			bits = bits ($NF ? "[" : "]")
		if (line == 0 && edge && $NF)
			bits = bits (level[1] + 0)
	}
	END { print bits }' "$@"
}

time_values()
{
	/time-write "$1" "$2" "$1" "$3"
}

# picture MESSAGE...: the RAM, filled with these glyphs as if the whole glass were text.
picture()
{
	for message; do
		put $lcd/message "$message"
		cut -c 1-32 $lcd/ram
	done | tr -d '\n' | cut -c 1-104 | sed 's/$/00/'
}

repeat()
{
	yes "$1" | head -n "$2" | tr -d '\n'
}

# Unbinds whichever device has the PL061's lines 0 to 2.
free_lines()
{
	for device in display display-limit spi-bang; do
		[ ! -e /sys/devices/platform/$device/driver ] ||
			put /sys/devices/platform/$device/driver/unbind $device
	done
}

# give_lines DRIVER DEVICE
give_lines()
{
	free_lines
	put "$drivers/$1/bind" "$2"
	settle
}

# Prints the share of the next second in which the processor is not idle.
cpu_share()
{
	read -r up idle </proc/uptime
	sleep 1
	awk -v up="$up" -v idle="$idle" '{ print 1 - ($2 - idle) / ($1 - up) }' /proc/uptime
}

# presses LABEL GAP_US: how many of 20 taps of 100 ms arrive while the text scrolls.
presses()
{
	put "$displays/$1/message" '0123456789 '
	cat "/dev/input/$(basename "$displays/$1"/device/input/input*/event*)" >/tmp/events &
	sleep 1
	for _ in $(seq 20); do
		put "$recorders/recorder-$1/keys/hold" 11
		usleep 100000
		put "$recorders/recorder-$1/keys/hold" ''
		usleep "$2"
	done
	sleep 1
	kill $!
	put "$displays/$1/message" ''
	# An event ends with its type, its code and its value. A press has 1 in the first and last.
	od -An -v -tu2 -w24 /tmp/events | awk '$9 == 1 && $11 == 1 { n++ } END { print n + 0 }'
}

can_trace
give_lines seglcd display
a=$(picture "FM 101.5 " "CLASSIC " "TRACK 12" "4.37")
b=$(picture "AM 1053 " "NEWS 24H" "VOL 18  " "12.05")
figure default_ns time_values $lcd/ram "$a" "$b"
figure driver_bits bits_of put $lcd/ram "$a" "$b"
put $lcd/partial_updates 1
figure icon_ns /time-write $lcd/segments_set 176 $lcd/segments_clear 176

give_lines seglcd display-limit
figure limit_ns time_values $lcd/ram "$a" "$b"
give_lines spi_gpio spi-bang
figure bang_ns time_values $lcd/ram "$a" "$b"

free_lines
figure call_ns cat /sys/devices/platform/bench/call_ns
figure program_ns /bitbang time "$a" "$b"
figure program_bits bits_of /bitbang once "$a" "$b"
figure "allocations own_bytes all_bytes" count_memory put $drivers/seglcd/bind display

for glass in points plain; do
	put $displays/$glass/align right
	figure ${glass}_ns time_values $displays/$glass/message \
		"$(repeat '1.1 ' 7)1.1" "$(repeat '1.1 ' 7)7.1"
done

# The text is too long for its end to come into view meanwhile.
put $displays/plain/scroll_step_ms 1
put $displays/plain/message "$(repeat H 4000)"
figure unseen_cpu cpu_share
put $displays/plain/message ''

slow=$displays/slow
figure slow_ns /time-write $slow/segments_set 400 $slow/segments_clear 400
put $slow/digits-a/scroll_step_ms 1
put $slow/digits-a/message '0123456789 '
put $slow/digits-b/message 8
put $slow/blink_ms 50
put $slow/digits-b/blink all
put $slow/refresh_ms 10
figure hurried_cpu cpu_share
figure "hurried_ns hurried_worst_ns" /time-write $slow/segments_set 400 $slow/segments_clear 400 12000
put $drivers/seglcd/unbind display-slow

figure "key_ns key_worst_ns" /key-latency $recorders/recorder-panel/keys \
	"/dev/input/$(basename $displays/panel/device/input/input*/event*)"
figure i2c400_presses presses i2c400 150000
figure i2c100_presses presses i2c100 400000
