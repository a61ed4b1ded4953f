#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A hundred bind cycles, each with a scrolling message, a map and a refresh to
# let go of. kmemleak has the last word, when the guest ends.
#
# board: faults
# kernels: debug
# checks: leaks

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# What kmemleak cannot see, as it can still be reached.
holdings()
{
	cat /sys/class/regulator/*/num_users "$debugfs/clk/clock-gate/clk_enable_count" \
		/sys/module/seglcd/refcnt "$lcd/dev"
	find "$debugfs/seglcd" "$debugfs/clk" /sys/class/leds/ /dev/seglcd -maxdepth 1 | sort
}

cycles()
{
	before=$(holdings)
	map=$(printf '%128s' '')
	for _ in $(seq "$1"); do
		put message 'TOO LONG'
		printf %s "$map" >"$lcd/map_seg7" || fail "the map was refused"
		put refresh_ms 10
		unbind
		bind
	done
	same "$(holdings)" "$before" "what is held"
}

unload()
{
	rmmod seglcd || fail "the module is in use"
	[ ! -e "$class" ] || fail "the class is still there"
	restart_recording
	modprobe seglcd
	eventually test -d "$lcd"
	put segments 17
	shows lit=17
}

begin
use wired
tap_check "80 cycles on shared GPIOs" cycles 80
use quad
tap_check "20 cycles on SPI" cycles 20
tap_check "the module unloads, and loads again" unload
tap_end
