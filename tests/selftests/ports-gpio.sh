#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Ports as GPIOs, on every chip that has them.
# kernels: 6.12 6.1 latest

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-chips.sh
. "$here/lib-chips.sh"
# shellcheck source=tests/selftests/lib-ports.sh
. "$here/lib-ports.sh"

# only_high PORT: that port is high, and all the others are low.
only_high()
{
	high=$1 i=0
	set --
	while [ $((i += 1)) -le "$count" ]; do
		if [ "$i" = "$high" ]; then set -- "$@" high; else set -- "$@" low; fi
	done
	ports_show "$@"
}

each_line_is_its_port()
{
	find_gpio 1
	reads "$gpio_chip/ngpio" "$count"
	only_high none
	for port in $(seq "$count"); do
		set_gpio "$port" 1
		reads "$gpio/value" 1
		only_high "$port"
		put "$gpio/value" 0
		reads "$gpio/value" 0
	done
	only_high none
	shows lit=
}

ram_and_ports_are_apart()
{
	glass=$((count * commons + 1))-$(get num_segments)
	set_gpio 2 1
	put segments all
	only_high 2
	shows "lit=$glass"
	reads segments "$glass"
	still put segments_set 1
	still put segments_clear $((commons + 1))
	put ram 01
	only_high 2
	shows lit=
	reads segments ''
	put "$gpio/value" 0
}

work_in_power_save()
{
	put segments all
	set_gpio 1 1
	put power_save 1
	only_high 1
	put "$gpio/value" 0
	set_gpio "$count" 1
	only_high "$count"
	shows lit=
	put power_save 0
	only_high "$count"
}

# Some kernels offer no "direction" for such a line.
outputs_only()
{
	set_gpio 1 1
	if [ -e "$gpio/direction" ]; then
		[ "$(echo in | try_put "$gpio/direction")" != OK ] || fail "P1 became an input"
	fi
	grep -A 1 ", $label," "$debugfs/gpio" | grep " out hi" || fail "P1 is not an output"
	shows p1=high
}

whole_updates()
{
	set_gpio 1 0
	sends 4 put "$gpio/value" 1
	still put "$gpio/value" 1
	put blank 1
	shows p1=high sc=1
}

freed_line_stays()
{
	set_gpio 3 1
	still free_gpio 3
	put /sys/class/gpio/export "$gpio_number"
	reads "$gpio/value" 1
	shows p3=high
}

# Unlike the kernel's consumers, /sys/class/gpio does not set it again.
across_suspend()
{
	set_gpio 4 1
	suspend_resume
	shows p4=high
}

begin
chips 'name duty ports' ports >"$scratch/chips"
while IFS='|' read -r chip commons count <&3; do
	use "$chip-$commons"
	tap_check "$label: each of $count lines is its port" each_line_is_its_port
	tap_check "$label: RAM writes leave the ports alone" ram_and_ports_are_apart
	tap_check "$label: ports work in power save" work_in_power_save
done 3<"$scratch/chips"
use lc75874-4
tap_check "lines are outputs only" outputs_only
tap_check "a change is one update, and blank leaves it" whole_updates
tap_check "a freed line keeps its level" freed_line_stays
tap_check "a line is high again after suspend" across_suspend
tap_end
