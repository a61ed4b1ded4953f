#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A bad property of an LC75847 fails the probe with its name and its allowed
# values, and good ones reach the chip.

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"

settings_arrive()
{
	use good
	reads "$rec/edges" "$(awk '$1 >= 4 { edges += $4 } END { print edges }' "$rec/lines")"
	shows duty=1/3 bias=1/2 contrast=85 frame_hz=250.00 p=2 ram=
}

begin
tap_check "duty" probe_fails bad-duty "onnn,duty must be 3 or 4"
tap_check "bias" probe_fails bad-bias "onnn,bias must be 2 or 3"
tap_check "contrast" probe_fails bad-contrast onnn,contrast-percent "70 to 100"
tap_check "oscillator" probe_fails bad-oscillator clock-frequency "19000 to 76000"
tap_check "bus frequency" probe_fails bad-speed max-bus-frequency-hz 1000
tap_check "no CE" probe_fails no-ce ce-gpios
tap_check "only the good display moved a pin, and has its settings" settings_arrive
tap_end
