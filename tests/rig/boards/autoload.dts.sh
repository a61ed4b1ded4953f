#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every compatible of chips.txt, once on GPIOs and once on SPI.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

chip_names | while IFS='|' read -r chip _; do
	needs=
	[ "$chip" != ccb-lcd ] || needs='onnn,duty = <1>; onnn,ccb-address = <1>; layout(D1-15 SC /)'
	echo "$chip | $chip | | $needs"
	echo "$chip-spi | $chip | spi=500000 | $needs"
done | rows | board

cat <<'END'
/ {
	ccb {
		compatible = "onnn,ccb-gpio";
		cl-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
		di-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
	};
};
END
