#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The recorder, the key scanner and the test SPI controller do what other tests rely on.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

spi=$debugfs/spi-test-host/spi

# An LC75823's update has 168 clock pulses.
counts()
{
	use sleepy
	before=$(awk '$1 == 255 { print $4 }' "$rec/lines")
	put segments 1,156
	shows lit=1,156 "edges=$(get "$rec/edges")"
	same "$(awk -v before="$before" '$1 == 255 { print $4 - before }' "$rec/lines")" 336
	# A call that sets CL and DI together counts for both lines, but once in all.
	awk -v all="$(get "$rec/calls")" '{ sum += $3; calls[$1] = $3 }
	END { exit !(all >= sum - calls[16] && all <= sum) }' "$rec/lines" || fail "calls are amiss"
	reads "$rec/atomic_calls" 0
	[ "$m_period_ns" -ge 200000 ] || fail "the lines did not sleep: $m_period_ns ns"
}

spi_speed()
{
	use spi
	put segments 5
	shows lit=5
	reads "$spi/speed_hz" 20000
	[ "$m_period_ns" -ge 50000 ] || fail "the clock's period is $m_period_ns ns"
}

do_is()
{
	grep -q "^11 $1 " "$rec/lines"
}

# The display has no do-gpios, so the driver loads the chip and leaves its requests alone.
scanner_asks()
{
	use deaf
	put "$rec/keys-deaf/hold" 1-10
	sleep 0.1
	do_is 1 || fail "keys on segment pins were scanned"
	put "$rec/keys-deaf/hold" 11
	eventually do_is 0
	put "$rec/keys-deaf/hold" ''
	edges=$(awk '$1 == 11 { print $4 }' "$rec/lines")
	put segments 1
	eventually do_is 0
	[ "$(awk '$1 == 11 { print $4 }' "$rec/lines")" -gt "$edges" ] || fail "CE did not lift DO"
	refuses EINVAL "$rec/keys-deaf/hold" 0
	refuses ERANGE "$rec/keys-deaf/tap" '1 99999999999'
}

begin
tap_check "the recorder counts and sleeps" counts
tap_check "the SPI controller keeps to speed_hz" spi_speed
tap_check "the key scanner asks until it is read" scanner_asks
tap_end
