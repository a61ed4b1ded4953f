#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# No interval on any bus is below the chip's minimum, or the board's. Guest time
# counts instructions here, so the host's load plays no part.
#
# guest: --icount
# kernels: 6.12 6.1 latest

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

period_of()
{
	on "$1" decode --state | sed 's/.* period_ns=\([0-9]*\) .*/\1/'
}

keeps_time()
{
	# A slower bus has to slow CE and EL as well.
	[ "$1" -lt 10000 ] || [ "${label#spi-}" != "$label" ] || start_model --min-pulse $(($1 / 2))
	put segments 1,3,5-9,32
	shows lit=1,3,5-9,32
	case $label in bang-*) cost_ns=$bang_ns ;; *) cost_ns=$gpio_ns ;; esac
	within "$1" "$m_period_ns" $(($1 * 5 / 2 + 2 * cost_ns)) "the clock period"
	[ "$1" -gt 1000 ] || within 1 "$m_update_ns" 30000000 "the time for an update"
}

# The recorder's own calls take about as long as a CCB chip needs, and would hide a
# missing wait. So compare with a bus that is set to the limit.
clamped()
{
	on ccb-limit look
	limit=$m_period_ns
	on ccb-clamped look
	within $((limit - 64)) "$m_period_ns" $((limit + 64)) "the clock period"
}

# The calls take the same time at any speed, so the slow bus tells how long.
# waits LABEL NS: those are the waits of one clock period, to a reading of the clock.
waits()
{
	on ccb-100k look
	calls_ns=$((m_period_ns - 10000))
	on "$1" look
	within $(($2 - 100)) $((m_period_ns - calls_ns)) $(($2 + 100)) "the waits of a period"
}

too_fast_for_a_slower_chip()
{
	decode --cold --min-pulse 200000 --state >"$scratch/state" 2>&1
	same $? 1 "the model's status"
	grep -q 'violated=[^ ]*clock-high' "$scratch/state" || fail "$(cat "$scratch/state")"
}

# In the wrong SPI mode DI would change right after the edge that samples it.
holds_data()
{
	decode --cold --min-pulse 4000 --state | grep ' violations=0 '
}

begin
# Most of these is the cost of the calls, which differs tenfold between kernels.
gpio_ns=$(period_of ccb-limit)
bang_ns=$(period_of bang-limit)
each_row "keeps time" keeps_time
tap_check "a frequency past the limit is the limit" clamped
tap_check "at full speed the waits alone are long enough" waits ccb-limit 320
tap_check "the default rate is 1 MHz, by the waits alone" waits lc75844 1000
tap_check "on SPI, DI is held past a falling edge" on spi-ay0438 holds_data
for name in lc75847 spi-m8439; do
	tap_check "$name: a model of a slower chip objects" on $name too_fast_for_a_slower_chip
done
tap_end
