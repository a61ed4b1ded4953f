# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # lib.sh sets the variables
#
# What the tests on the faults board share.

# spi_host FILE VALUE: write to the SPI controller of the display in use.
spi_host()
{
	put "$debugfs/spi-test-host/spi-$label/$1" "$2"
}

# readings: all that the display's attributes and its LED read.
readings()
{
	(cd "$lcd" && find . -maxdepth 2 -type f -perm -0400 ! -path './power/*' -exec md5sum {} +)
	cat "/sys/class/leds/$label:icon/brightness"
}

# counter NAME: one of the driver's own counts.
counter()
{
	sed -n "s/^$1 //p" "$debugfs/seglcd/$label/counters"
}

# lines_are_low LINE...: of the recorder.
lines_are_low()
{
	for line; do
		grep -q "^$line 0 " "$rec/lines" || fail "line $line is high"
	done
}
