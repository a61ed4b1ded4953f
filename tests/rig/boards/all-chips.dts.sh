#!/bin/sh
# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
#
# A recorder for each chip and duty. Display 0 on it is plain, and there is
# another for each wiring. They all claim the same CE, so one is bound at a
# time: Linux 6.1 has too few GPIO numbers to give each its own lines.

set -eu
tables=$(dirname "$0")/../../selftests
# shellcheck source=tests/selftests/lib-chips.sh
. "$tables/lib-chips.sh"
# shellcheck source=tests/selftests/lib-all-chips.sh
. "$tables/lib-all-chips.sh"

# display NUMBER PROPERTY
display()
{
	echo "$name-$1 { cl-gpios = <&$rec 0 0>; di-gpios = <&$rec 1 0>;"
	if among EL "$pins"; then strobe=el; else strobe=ce; fi
	echo "$strobe-gpios = <&$rec 2 0>;"
	echo "compatible = \"$compatible\"; label = \"$name-$1\"; onnn,duty = <$duty>; $2 };"
}

echo '/ {'
for clock in fast:300000 slow:38000; do
	echo "${clock%:*}: clock-${clock%:*} { compatible = \"fixed-clock\";"
	echo "#clock-cells = <0>; clock-frequency = <${clock#*:}>; };"
done
chip_table | while read_chip; do
	name=$chip-$duty rec=rec_${chip}_$duty number=0
	echo "$rec: rec-$name { compatible = \"seglcd,gpio-recorder\";"
	echo 'gpio-controller; #gpio-cells = <2>; ngpios = <3>; ring-size = <16384>; };'
	display 0 ''
	wirings | while IFS='|' read -r property _; do
		display $((number += 1)) "$property"
	done
done
echo '};'
