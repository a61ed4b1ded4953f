#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The shell examples of the README and of the pages on sysfs, text and bring-up.
#
# guest: --file README.md --file Documentation/sysfs.md --file Documentation/text.md
# guest: --file Documentation/bring-up.md

# shellcheck source=tests/selftests/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/selftests/lib-manual.sh
. "$here/lib-manual.sh"

# Its comments say what is printed.
settings()
{
	example sysfs.md 1 lit=1,13,17,20-24 frame_hz=197.92
	same "$(cat "$scratch/printed")" "$(sed -n 's/^cat .*# //p' "$scratch/block")"
}

blinking()
{
	example sysfs.md 2 digits_clock=bc,abdeg:,-,-
	put digits-clock/blink ''
}

instruments()
{
	example sysfs.md 4 digits_clock=g,g,g,g
	put digits-clock/stale_ms 0
}

counts()
{
	examples_in README.md 2
	examples_in sysfs.md 4
	examples_in text.md 2
	examples_in bring-up.md 5
}

begin
use lcd0
tap_check "README" example README.md 2 digits_clock=bc,abdeg:,abcdg,bcfg icons=st
tap_check "sysfs: settings" settings
tap_check "sysfs: blinking" blinking
tap_check "sysfs: hold" example sysfs.md 3 digits_clock=-,abcdef:,abcdef,abcdef icons=disc
tap_check "sysfs: instruments" instruments
tap_check "text: messages" example text.md 1 digits_clock=-,abcdfg:,abcdg,abcdef
tap_check "text: the device node" example text.md 2 \
	digits=ail,abefg1g2m,abcefg1g2,adef,efg1jm,-,abcdg1g2,-
tap_check "bring-up: everything" example bring-up.md 1 lit=1-420
tap_check "bring-up: text" example bring-up.md 4 digits=bcefg1g2,adefg1,def,def,abcdef,-,-,-
tap_check "no example is left out" counts
tap_end
