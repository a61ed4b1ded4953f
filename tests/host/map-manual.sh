#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The examples in seglcd-map's manual page are what the tool does.
# shellcheck disable=SC2317 # cases are called by name

top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/host/map/lib.sh
. "$top/tests/host/map/lib.sh"

# example TEXT: the block whose first line holds TEXT.
example()
{
	awk -v text="$1" '
	/^```/ { shown = 0; start = NR + 1; next }
	NR == start && index($0, text) { shown = 1 }
	shown' "$top/Documentation/seglcd-map.md"
}

# transcript STATUS COMMAND: run the example; the tool must say all that it shows.
transcript()
{
	example " seglcd-map $2" >session.txt
	# shellcheck disable=SC2046 # the example's words
	sed -n 's/^> //p' session.txt |
		exits "$1" $(sed 's/^. seglcd-map //; s/>.*//; q' session.txt) || return
	sed '1d; /^> /d' session.txt >shown
	grep -xFf shown err | diff shown -
}

examples()
{
	mock lc75823 1/3 156
	example PIN, >clock.csv
	cp "$top/dt-bindings/examples/glass-radio.dtsi" radio.dtsi
	example 'seglcd-map session 3' >saved
	transcript 1 ask && transcript 0 convert && transcript 1 walk && exits 0 nodes saved
}

tap_start
check "the manual's examples" examples
tap_end
