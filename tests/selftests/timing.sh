#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The GPIO bus keeps the LC75847's timing on a processor that runs an instruction
# every nanosecond.
#
# guest: --icount

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

# A wait ends at a reading of the clock, so two of them can be this much out.
slack_ns=100

# Steady, alternating and mixed data take different paths through the bus code.
keeps_time()
{
	use "$1"
	put segments all
	put ram "$(printf '55%.0s' $(seq 52))"
	put ram 0123456789abcdef
	shows violations=0 ignored=0 undefined=
	[ "$m_period_ns" -ge "$2" ] || fail "the clock's period is $m_period_ns ns"
	[ "$m_update_ns" -le 30000000 ] || fail "an update takes $m_update_ns ns"
}

# violations_at NS: what a chip with that minimum would object to.
violations_at()
{
	decode --state --min-pulse "$1" 2>/dev/null | sed 's/.* violated=\([^ ]*\) .*/\1/'
}

check_can_fail()
{
	use fast
	violated=$(violations_at 200000)
	for rule in setup hold clock-high clock-low ce-wait ce-setup ce-hold; do
		case ,$violated, in
		*,$rule,*) ;;
		*) fail "$rule is not among: $violated" ;;
		esac
	done
}

# The recorder's own calls take about as long as the chip needs, and would hide a
# missing wait. They take the same at any speed, so the slow bus tells how long.
# waits LABEL NS: those are the waits of one clock period.
waits()
{
	use slow
	look
	calls_ns=$((m_period_ns - 10000))
	use "$1"
	look
	waits_ns=$((m_period_ns - calls_ns))
	if [ "$waits_ns" -lt $(($2 - slack_ns)) ] || [ "$waits_ns" -gt $(($2 + slack_ns)) ]; then
		fail "of a period of $m_period_ns ns, $calls_ns are the calls"
	fi
}

suits_slow_chip()
{
	use slow
	same "$(violations_at 5000)" ""
}

begin
tap_check "no interval is below the chip's minimum" keeps_time fast 320
tap_check "a slower chip would object to each interval" check_can_fail
tap_check "max-bus-frequency-hz slows the clock" keeps_time slow 10000
tap_check "and every other interval with it" suits_slow_chip
tap_check "at full speed the waits alone are long enough" waits fast 320
tap_check "the default rate keeps time" keeps_time usual 1000
tap_check "it is 1 MHz, by the waits alone" waits usual 1000
tap_check "max-bus-frequency-hz is clamped to the chip's limit" keeps_time hasty 320
tap_end
