#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Keys are read rightly on every wire when DO is three times as late as the
# datasheet says, as it is behind 10 kΩ, a level shifter and a cable.
#
# guest: --icount
# kernels: 6.12 6.1 armmp

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-keys.sh
. "$here/lib-keys.sh"

reads_late_keys()
{
	listen "$1"
	put "$chip/delay_ns" 4500
	tap_keys 1 12 30
	reports +1 -1 +12 -12 +30 -30
	reads "$chip/bad_reads" 0
}

begin
tap_check "on GPIOs" reads_late_keys own
tap_check "on an SPI controller" reads_late_keys spi
tap_check "on spi-gpio, which needs no MISO" reads_late_keys bang
tap_end
