#!/bin/sh
# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
#
# A recorder for each chip, duty and bus. Display 0 on it is plain, and there is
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
	if [ "$bus" = gpio ]; then
		echo "$name-$1 { cl-gpios = <&$rec 0 0>; di-gpios = <&$rec 1 0>;"
	else
		echo "display@$(printf %x "$1") { reg = <$1>; spi-max-frequency = <10000000>;"
	fi
	if among EL "$pins"; then strobe=el; else strobe=ce; fi
	echo "$strobe-gpios = <&$rec 2 0>;"
	echo "compatible = \"$compatible\"; label = \"$name-$1\"; onnn,duty = <$duty>; $2 };"
}

displays()
{
	display 0 ''
	number=0
	wirings | while IFS='|' read -r property _; do
		display $((number += 1)) "$property"
	done
}

controller()
{
	echo "$name { #address-cells = <1>; #size-cells = <0>;"
	echo "sck-gpios = <&$rec 0 0>; mosi-gpios = <&$rec 1 0>;"
	if [ "$bus" = spihost ]; then
		echo 'compatible = "seglcd,spi-test-host";'
	else
		echo 'compatible = "spi-gpio"; num-chipselects = <16>;'
		echo 'cs-gpios = <0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0>;'
	fi
	displays
	echo '};'
}

echo '/ {'
for clock in fast:300000 slow:38000; do
	echo "${clock%:*}: clock-${clock%:*} { compatible = \"fixed-clock\";"
	echo "#clock-cells = <0>; clock-frequency = <${clock#*:}>; };"
done
for bus in $buses; do
	chip_table | while read_chip; do
		name=$bus-$chip-$duty
		rec=rec_${bus}_${chip}_$duty
		echo "$rec: rec-$name { compatible = \"seglcd,gpio-recorder\";"
		echo 'gpio-controller; #gpio-cells = <2>; ngpios = <3>; ring-size = <16384>; };'
		if [ "$bus" = gpio ]; then displays; else controller; fi
	done
done
echo '};'
