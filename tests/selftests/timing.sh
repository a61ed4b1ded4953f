#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The GPIO bus keeps the LC75847's timing on a processor that runs an instruction
# every nanosecond.
#
# guest: --icount

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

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
waits_at_full_speed()
{
	use slow
	look
	calls_ns=$((m_period_ns - 10000))
	use fast
	look
	[ $((m_period_ns - calls_ns)) -ge $((320 - 32)) ] ||
		fail "of a period of $m_period_ns ns, $calls_ns are the calls"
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
tap_check "at full speed the waits alone are long enough" waits_at_full_speed
tap_check "max-bus-frequency-hz is clamped to the chip's limit" keeps_time hasty 320
tap_end
