#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Seeded writers on every front end of two displays, while those are unbound,
# bound, suspended and cut off from their bus, each time during a hold. At each
# quiet point the chips hold what sysfs reads.
#
# board: faults
# kernels: debug
# guest: --cpus 2
# checks: leaks

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"
# shellcheck source=tests/selftests/lib-faults.sh
. "$here/lib-faults.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

rounds=4 writes=40
kinds='picture setting attribute node icon port blink hold hold'

# pick CHOICE...: set $pick to one of them, by $seed.
pick()
{
	seed=$(((seed * 1103515245 + 12345) % 2147483648))
	shift $((seed / 65536 % $#))
	pick=$1
}

# to FILE VALUE...: write one of the values. Errors are part of the game.
to()
{
	file=$1
	shift
	pick "$@"
	printf '%s\n' "$pick" >"$file" && succeeded
}

succeeded()
{
	echo "$writer" >>"$scratch/written"
}

picture_writer()
{
	pick segments segments_set segments_clear ram message digits-small/message map_seg7
	case $pick in
	ram) to "$lcd/ram" "00ff$((seed % 90 + 10))a5" 000000000f ;;
	map_seg7) printf "%0128d" "$seed" >"$lcd/map_seg7" ;;
	*message) to "$lcd/$pick" "$seed " 1.2: '' '°' ;;
	*) to "$lcd/$pick" "$((seed % 80 + 1))-$((seed % 20 + 80))" all 48 0 ;;
	esac
}

setting_writer()
{
	pick blank power_save inhibit partial_updates bias contrast frame_frequency duty \
		refresh_ms scroll_step_ms
	case $pick in
	bias | duty) to "$lcd/$pick" 1/2 1/3 1/4 ;;
	contrast | frame_frequency) to "$lcd/$pick" 80 95 200 ;;
	# A refresh would heal a lost update, so every other round does without.
	refresh_ms) to "$lcd/$pick" 0 $((round % 2 * 30)) $((round % 2 * 100)) ;;
	scroll_step_ms) to "$lcd/$pick" 0 30 100 ;;
	*) to "$lcd/$pick" 0 0 1 ;;
	esac
	read -r _ <"$lcd/segments"
	read -r _ <"$lcd/message"
}

# keep_open FILE BYTES: it stays open across an unbind, until a write finds it gone.
keep_open()
{
	if printf %b "$2" >&3; then succeeded; elif [ -e "$1" ]; then command exec 3>"$1"; fi
}

attribute_writer()
{
	keep_open "$lcd/message" "$((seed += 1))\n"
}

node_writer()
{
	pick "$seed" '\f' '\033[Lx1' 'y1;' '\n' '\033[Lk' '\302' '\260'
	keep_open "/dev/seglcd/$label" "$pick"
}

icon_writer()
{
	pick brightness brightness trigger level
	case $pick in
	level) to "/sys/class/leds/$label:bar/brightness" 0 1 2 3 ;;
	trigger) to "/sys/class/leds/$label:icon/trigger" heartbeat timer none ;;
	*) to "/sys/class/leds/$label:icon/brightness" 0 1 ;;
	esac
}

# The messages that other writers leave are long, so blinking meets scrolling.
blink_writer()
{
	pick blink digits-small/blink blink_ms
	case $pick in
	blink_ms) to "$lcd/$pick" 50 70 500 ;;
	*) to "$lcd/$pick" all marks 0 '' ;;
	esac
}

# Two of these run at once. A hold that is not released has to lapse.
hold_writer()
{
	to "$lcd/hold" 1 1 0
}

# Exports come and go with the display, so the paths are found afresh.
port_writer()
{
	pick "$lcd"/device/gpiochip*/gpio/gpio*/value "$lcd"/device/pwm/*/pwm[23]/duty_cycle
	case $pick in
	*/value) to "$pick" 0 1 ;;
	*) to "$pick" 0 1066667 2133334 4266667 ;;
	esac
}

export_ports()
{
	set_gpio 2 0
	[ "$label" = wired ] || return 0
	set_pwm 3 4266667 0
	set_pwm 4 4266667 0
}

start_writers()
{
	for writer in $kinds; do
		pick .
		(
			seed=$((seed + round))
			for _ in $(seq "$writes"); do
				"${writer}_writer"
			done
		) 2>/dev/null 3>&- &
		writers="$writers $!"
	done
}

# The first two rounds have every upset, and the others a seeded choice.
upset()
{
	pick quad wired suspend bus
	case $round.$1 in
	1.1 | 2.3) pick=bus ;;
	1.2 | 2.2) pick=suspend ;;
	1.3) pick=quad ;;
	2.1) pick=wired ;;
	esac
	for display in quad wired; do
		write-once "$class/$display/hold" 1 >/dev/null
	done
	case $pick in
	suspend) suspend_resume ;;
	bus) on quad cut_bus ;;
	*) on "$pick" rebind ;;
	esac
}

cut_bus()
{
	spi_host fail_message -1
	refuses EIO "$debugfs/seglcd/$label/raw" ff
	sleep 0.3
	spi_host fail_message 0
}

rebind()
{
	unbind
	bind
	export_ports
}

# pwm_output PORT: what the model is to say of it.
pwm_output()
{
	find_pwm "$1"
	steps=$(($(get "$pwm/duty_cycle") * 64 / 4266666))
	case $inhibit/$power_save/$steps in
	0/?/64) echo high ;;
	1/* | ?/1/* | */0) echo low ;;
	*) echo "pwm:$steps/64@234.37" ;;
	esac
}

# These writes only make it quiet. They send nothing, but to darken a lit icon
# or to light a blinking digit.
agrees()
{
	put blink ''
	put digits-small/blink ''
	put refresh_ms 0
	put scroll_step_ms 0
	put digits-small/scroll_step_ms 0
	put "/sys/class/leds/$label:icon/trigger" none
	inhibit=$(get inhibit) power_save=$(get power_save) blank=$(get blank)
	find_gpio 2
	level=low
	[ "$inhibit$(get "$gpio/value")" != 01 ] || level=high
	set -- "inh=$inhibit" "bu=$power_save" "sc=$blank" "p2=$level" \
		"frame_hz=$(get frame_frequency)"
	case $label in
	quad) set -- "$@" "bias=$(get bias)" "contrast=$(get contrast)" ;;
	wired) set -- "$@" "p3=$(pwm_output 3)" "p4=$(pwm_output 4)" ;;
	esac
	will_show "$@"
	eventually grep -qx 0 "$lcd/hold"
	eventually same_ram
}

# The ports' bits, of which none is next to a segment's, are not in sysfs.
same_ram()
{
	look
	port_bits='1|5'
	[ "$label" = quad ] || port_bits='1|5|9|13'
	# shellcheck disable=SC2154 # look sets it
	[ "$(echo "$m_ram," | sed -E "s/^(($port_bits),)*//; s/,\$//")" = "$(get segments)" ]
}

play_round()
{
	seed=$((${SEGLCD_SEED:-1} * round * 7919)) writers=
	: >"$scratch/written"
	for display in quad wired; do
		use "$display"
		start_writers
	done
	for n in 1 2 3; do
		upset "$n"
	done
	# shellcheck disable=SC2086 # a list
	wait $writers
	[ "$(wc -l <"$scratch/written")" -ge "$writes" ] || fail "hardly a write succeeded"
	cat "$scratch/written" >>"$scratch/all-written"
	for display in quad wired; do
		use "$display"
		agrees
	done
}

all_took_part()
{
	for writer in $kinds; do
		grep -qx "$writer" "$scratch/all-written" || fail "no $writer write succeeded"
	done
}

# A trigger that is set as its LED goes would fire on freed memory.
triggers_meet_unbind()
{
	use wired
	until [ -e "$scratch/enough" ]; do
		echo heartbeat >/sys/class/leds/wired:icon/trigger && writer=trigger succeeded
	done 2>/dev/null &
	for _ in $(seq 10); do
		unbind
		bind
	done
	: >"$scratch/enough"
	wait
	grep -qx trigger "$scratch/written" || fail "no trigger was set"
	export_ports
	agrees
}

begin
for display in quad wired; do
	use $display
	# A transfer that the bus cuts short has a wrong length.
	if [ $display = quad ]; then start_model --ignore length; else start_model; fi
	export_ports
done
for round in $(seq $rounds); do
	tap_check "round $round" play_round
done
tap_check "every kind of writer got through" all_took_part
tap_check "triggers are set while their LED goes away" triggers_meet_unbind
tap_end
