#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck disable=SC2016 # awk programs
#
# The benchmark's half in the guest. Each figure is printed as "@ NAME VALUE".

set -eu
# shellcheck source=tests/selftests/lib-trace.sh
. /lib-trace.sh
# shellcheck source=tests/selftests/lib-work.sh
. /lib-work.sh

lcd=/sys/class/seglcd/lcd0
drivers=/sys/bus/platform/drivers
bench=/sys/devices/platform/bench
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

# For a CCB chip with CL, DI and CE on the PL061's lines 0, 1 and 2. Prints the
# number of transfers, bits, calls for CL and DI, and changes of DI; and then
# what was sent, with the part under CE in brackets.
count_bus()
{
	trace gpio:gpio_value 0 '
	/gpio_value:.* set / {
		line = $(NF - 2) - '"$base"'
		edge = $NF != level[line] + 0
		level[line] = $NF
		calls += line < 2
		changes += line == 1 && edge
		transfers += line == 2 && edge && $NF
		if (line == 2 && edge)
			wire = wire ($NF ? "[" : "]")
		if (line == 0 && edge && $NF) {
			bits++
			wire = wire (level[1] + 0)
		}
	}
	END { print transfers + 0, bits + 0, calls + 0, changes + 0, wire }' "$@"
}

# count_pulses LINE COMMAND...: how often that line of the PL061 is set high.
count_pulses()
(
	line=$1
	shift
	trace gpio:gpio_value 0 '
	/gpio_value:.* set 1/ { count += $(NF - 2) == '"$((base + line))"' }
	END { print count + 0 }' "$@"
)

time_values()
{
	/time-write "$1" "$2" "$1" "$3"
}

# picture DIGITS MESSAGE...: that many hex digits of RAM, filled with the glyphs
# of the messages as if the whole glass were text.
picture()
{
	digits=$1
	shift
	for message; do
		put $lcd/message "$message"
		cut -c 1-32 $lcd/ram
	done | tr -d '\n' | cut -c "1-$digits"
}

repeat()
{
	yes "$1" | head -n "$2" | tr -d '\n'
}

# time_update NAME FILE A B: time the update, and count over one of each value.
time_update()
{
	figure "$1_ns" time_values "$2" "$3" "$4"
	figure "$1_transfers $1_bits $1_calls $1_changes $1_wire" count_bus put "$2" "$3" "$4"
}

time_chain()
{
	figure "chain$1_ns" time_values "/sys/class/seglcd/chain$1/ram" \
		"$(repeat "$(echo "$a" | cut -c 1-24)" $(($1 / 3)))" \
		"$(repeat "$(echo "$b" | cut -c 1-24)" $(($1 / 3)))"
}

burst()
{
	put "/sys/class/leds/$1/trigger" bench
	put $bench/burst 1000
	sleep 1
	put "/sys/class/leds/$1/trigger" none
}

settings()
{
	put $lcd/ram "$a" "$b"
	put $lcd/segments 1-20
	put $lcd/segments_set 200
	put $lcd/segments_clear 200
	put $lcd/blank 1 0
	put $lcd/contrast 70 100
	put $lcd/power_save 1 0
}

# Unbinds whichever device has the PL061's lines 0 to 2.
free_lines()
{
	for device in display display-default spi-bang spi-host; do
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

# count_messages COMMAND...: those of the SPI device $spi
count_messages()
{
	before=$(cat "$spi/statistics/spi_sync")
	"$@"
	echo $(($(cat "$spi/statistics/spi_sync") - before))
}

# time_spi NAME DRIVER DEVICE: the driver, and then spidev on the same SPI device.
time_spi()
{
	give_lines "$2" "$3"
	spi=$(readlink -f $lcd/device)
	time_update "$1" $lcd/ram "$a" "$b"
	figure "$1_messages" count_messages put $lcd/ram "$a"

	put "$spi/driver/unbind" "${spi##*/}"
	put "$spi/driver_override" spidev
	put /sys/bus/spi/drivers/spidev/bind "${spi##*/}"
	set -- "$1_user" "/dev/spidev${spi##*/spi}"
	figure "$1_ns" /spidev "$2" time "$a" "$b"
	figure "$1_transfers $1_bits $1_calls $1_changes $1_wire" \
		count_bus /spidev "$2" once "$a" "$b"
	figure "$1_messages" count_messages /spidev "$2" once "$a" "$b"
}

# Prints the time that COMMAND takes and the processor's idle time in it, in units of 10 ms.
count_idle()
{
	read -r up idle </proc/uptime
	"$@" >&2
	awk -v up="$up" -v idle="$idle" '{ print 100 * ($1 - up), 100 * ($2 - idle) }' /proc/uptime
}

count_key_edges()
{
	before=$(cat $recorders/recorder-panel/edges $recorders/recorder-panel/interrupts | xargs)
	"$@"
	cat $recorders/recorder-panel/edges $recorders/recorder-panel/interrupts | xargs echo "$before" |
		awk '{ print $3 - $1, $4 - $2 }'
}

can_trace
give_lines seglcd display
a=$(picture 104 "FM 101.5 " "CLASSIC " "TRACK 12" "4.37")00
b=$(picture 104 "AM 1053 " "NEWS 24H" "VOL 18  " "12.05")00
worst_a=$(repeat 55 52)05
worst_b=$(repeat aa 52)0a

time_update text $lcd/message "FM 101.5" "CLASSIC"
time_update worst $lcd/ram "$worst_a" "$worst_b"
time_update full $lcd/ram "$a" "$b"
figure unchanged_ns time_values $lcd/ram "$a" "$a"
figure syscall_ns time_values $lcd/scroll_step_ms 500 500

put $lcd/partial_updates 1
figure icon_ns /time-write $lcd/segments_set 176 $lcd/segments_clear 176
figure icon_transfers count_bus put $lcd/segments_set 176
put $lcd/partial_updates 0

time_chain 3
time_chain 30
figure allocations count_memory settings

# Each update of that display is four transfers, and its CE is line 7.
figure icon_burst count_pulses 7 burst lights::icon
figure port_burst count_pulses 7 burst port

put $lcd/message "LONG ENOUGH TO SCROLL"
figure busy_wakeups count_wakeups sleep 1
put $lcd/message IDLE
figure "key_ns key_worst_ns" /key-latency $recorders/recorder-panel/keys-panel \
	"/dev/input/$(basename $displays/panel/device/input/input*/event*)"
sleep 1
figure "idle_wakeups idle_calls idle_edges idle_interrupts" count_key_edges count_wakeups sleep 10

figure expander_calls expander_calls "$worst_a"
scroll_six 100
figure six_updates updates_during six sleep 5
put $displays/six/digits-a/blink all
for attribute in blank inhibit power_save; do
	figure "${attribute}_updates" hidden_updates $attribute
done
rest six

slow=$displays/slow
figure slow_ns /time-write $slow/segments_set 400 $slow/segments_clear 400 1
hurry
figure hurried_updates updates_during slow sleep 1
figure "hurried_time hurried_idle" count_idle sleep 2
figure "hurried_ns hurried_worst_ns" /time-write $slow/segments_set 400 $slow/segments_clear 400 12000
rest slow

give_lines seglcd display-default
time_update default $lcd/ram "$a" "$b"
time_spi bang spi_gpio spi-bang
time_spi host spi-test-host spi-host

free_lines
figure call_ns cat $bench/call_ns
figure user_ns /bitbang 2 "$a" "$b"
figure user_worst_ns /bitbang 2 "$worst_a" "$worst_b"
figure user_three_ns /bitbang 3 "$a" "$b"
figure "user_transfers user_bits user_calls user_changes user_wire" \
	count_bus /bitbang once "$a" "$b"
figure "probe_allocations own_bytes all_bytes" count_memory put $drivers/seglcd/bind display
