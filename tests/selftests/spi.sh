#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every core chip on a controller that takes only bytes, most significant bit first,
# and fails a buffer that is not safe for DMA. Each family on spi-gpio.
# kernels: 6.12 6.1 latest

# shellcheck source=tests/selftests/lib-rigs.sh
. "$(dirname "$0")/lib-rigs.sh"

pictures()
{
	shows undefined= lit=
	each_pattern lights_pattern
	[ -z "$1" ] || reads "$debugfs/spi-test-host/spi-$label/speed_hz" "$1"

	put segments all
	unbind
	shows lit=
	same "$(awk '$2 { print $1 }' "$rec/lines")" "" "lines left high"
	bind
	put segments 2
	shows lit=2
}

# fails MESSAGE: the address is the first, the payload the second.
fails()
{
	host=$debugfs/spi-test-host/spi-$label
	put "$host/fail_message" "$1"
	refuses EIO segments 5
	reads segments 2
	put "$host/fail_message" -1
	refuses EIO segments 6
	same "$(awk '$1 == 2 { print $2 }' "$rec/lines")" 0 CE
	put "$host/fail_message" 0
	eventually is_resent
	forgive
	shows lit=2
}

# A neighbour may have left DI high since the glass went dark.
parks_when_dark()
{
	put segments ''
	sends 1 unbind
	bind
}

begin
each_row "pictures, speed, and lines low after unbind" pictures
tap_check "a dark shift register gets its zeros at unbind" on ay0438 parks_when_dark
tap_check "CE is low after a failed address" on lc75847 fails 1
tap_check "CE is low after a failed payload" on lc75847 fails 2
tap_end
