#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A failure at each allocation and resource of the probe. The debug kernel's
# checks see what is leaked or used too late.
#
# board: faults
# kernels: debug latest
# checks: leaks

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-faults.sh
. "$here/lib-faults.sh"

# each_fault INJECT LEAST: "INJECT N" binds with the Nth fault, and fails once N
# is past the last. A probe may get over a fault; at least LEAST must not.
each_fault()
{
	find_driver "$device"
	unbind
	n=0 refused=0
	while "$1" $((n += 1)); do
		if [ -e "$driver/$device" ]; then
			put segments 20
			unbind
			continue
		fi
		refused=$((refused + 1))
		if [ -e "$lcd" ] || [ -e "/sys/class/leds/$label:icon" ]; then
			fail "fault $n left a device behind"
		fi
		# shellcheck disable=SC2086 # a list
		lines_are_low $own_lines
	done
	tap_note "$((n - 1)) faults, of which $refused failed the probe"
	[ "$refused" -ge "$2" ] || fail "only $refused faults failed the probe"
	[ -e "$driver/$device" ] || bind
	put segments 17
	put segments_set 18
	reads segments 17-18
}

# with_fault FILE N: bind while FILE counts down from N; true if it got there.
with_fault()
{
	echo "$2" >"$1"
	{ echo "$device" >"$driver/bind"; } 2>/dev/null
	read -r left <"$1"
	echo 0 >"$1"
	[ "$left" -eq 0 ]
}

allocation()
{
	with_fault /proc/self/fail-nth "$1"
}

line_request()
{
	with_fault "$rec/fail_request" "$1"
}

spi_message()
{
	with_fault "$debugfs/spi-test-host/spi-$label/fail_message" "$1"
}

# Past the supplies and the first bits, every edge is like the others.
line_change()
{
	[ "$1" -le 30 ] && with_fault "$rec/fail_set" "$1"
}

# Those that the driver makes, and the kernel's functions that it calls. Hundreds
# more lie deeper, in sysfs and the like, and end in the same error returns.
allocations()
{
	[ -d "$debugfs/failslab" ] || skip "needs CONFIG_FAILSLAB"
	put "$debugfs/failslab/ignore-gfp-wait" N
	text=$(get /sys/module/seglcd/sections/.text)
	end=$(printf '0x%x' $((text + $(get /sys/module/seglcd/coresize))))
	# fail-nth counts every kind of fault, so each kind needs the filter.
	for kind in "$debugfs"/fail*/; do
		put "${kind}verbose" 0
		put "${kind}require-start" "$text"
		put "${kind}require-end" "$end"
		put "${kind}stacktrace-depth" 7
	done
	each_fault allocation 20
}

line_changes()
{
	[ -e "$rec/fail_set" ] || skip "setting a line cannot fail on this kernel"
	each_fault line_change "$1"
}

works()
{
	restart_recording
	unbind
	bind
	put segments 17
	shows lit=17
}

begin
use quad
own_lines='0 1 2 3 4 5'
tap_check "SPI: each allocation" allocations
tap_check "SPI: each line" each_fault line_request 2
tap_check "SPI: each message" each_fault spi_message 8
tap_check "SPI: each supply, and CE" line_changes 3
tap_check "SPI: the display works afterwards" works
use wired
own_lines='16 17 18 19 20 21'
tap_check "shared GPIOs: each allocation" allocations
tap_check "shared GPIOs: each line" each_fault line_request 2
tap_check "shared GPIOs: each of the first edges" line_changes 25
tap_check "shared GPIOs: the display works afterwards" works
tap_end
