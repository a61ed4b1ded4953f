#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Suspend powers down in order and stops all work; resume brings the state back.
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

glasses='glass-lost glass-kept'

prepare()
{
	put segments 2,9-12,32
	[ ! -e "$lcd/bias" ] || put bias 1/2
	shows lit=2,9-12,32
	echo "$m_time_ns bias=$m_bias" >"$scratch/$label.before"
}

returned()
{
	read -r time bias <"$scratch/$label.before"
	same "$(story_since "$time")" "$1"
	shows lit=2,9-12,32 undefined= "$bias"
	reads segments 2,9-12,32
}

# stays_dark ATTRIBUTE KEY
stays_dark()
{
	put "$1" 1
	suspend_resume
	shows lit= ram=2,9-12,32 "$2=1"
	put "$1" 0
	shows lit=2,9-12,32
}

# icon ATTRIBUTE VALUE
icon()
{
	put "$(echo /sys/class/leds/"$label"*)/$1" "$2"
}

# The timer trigger goes on while user space and the driver's work are frozen.
busy()
{
	for name in $glasses; do
		use "$name"
		put scroll_step_ms 50
		put message '1717 '
		put refresh_ms 100
		icon trigger timer
		icon delay_on 50
		icon delay_off 50
	done
	suspend_resume 1

	for name in $glasses; do
		use "$name"
		asleep=$(story | sed 's/.*inh-asserted //; s/ inh-released.*//')
		same "${asleep##*-on }" "1 2" "transfers to $name while INH was asserted"
		will_show digits=bc
		will_show digits=abc
		will_show icons=alarm
		will_show icons=
		icon trigger none
		put refresh_ms 0
		put message 1
	done
}

# shot_across_suspend SECONDS: a condition. The icon, D9, was lit until the glass
# went dark, and was out in the update that loaded the chip again.
shot_across_suspend()
{
	for name in $glasses; do
		use "$name"
		icon trigger oneshot
		icon delay_on $(($1 * 750))
		icon delay_off 10
		look
		restart_recording
	done
	for name in $glasses; do
		on "$name" icon shot 1
	done
	sleep 0.1
	suspend_resume "$1"
	for name in $glasses; do
		on "$name" will_show icons= digits=bc
	done
	for name in $glasses; do
		[ "$(on "$name" pictures | xargs)" = '2-3,9 dark dark 2-3' ] || return
	done
}

# A busy host can take longer than the shot to begin the suspend.
changed_meanwhile()
{
	shot_across_suspend 1 || shot_across_suspend 3 || shot_across_suspend 9 ||
		fail "the icon never changed during the suspend: $(pictures | xargs)"
}

unbind_darkens()
{
	unbind
	shows lit= power=off
}

begin
each_row "shows a picture" prepare
tap_check "suspend and resume" suspend_resume
each_row "went down and came back in order" returned
tap_check "an inhibited display stays so" on lost stays_dark inhibit inh
tap_check "so does one that saves power" on lost-no-inh stays_dark power_save bu
tap_check "scrolling, refresh and blinking stop, and go on afterwards" busy
tap_check "an icon that changes meanwhile is right afterwards" changed_meanwhile
for name in retained-clock retained-at-shutdown; do
	tap_check "$name: an unbind still powers it down" on $name unbind_darkens
done
tap_end
