#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The LC75808 as Documentation/layouts.md describes it, and a glass of ten commons.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

example=$(sed '1,/^```dts/d; /^};/,$d' "$(dirname "$0")/../../../Documentation/layouts.md" |
	sed '1,/ce-gpios/d' | tr '\n' ' ')

rows <<END | board
lc75808 | ccb-lcd | | $example
ten | ccb-lcd | | onnn,duty = <10>; onnn,ccb-address = <0x46>; layout(D1-30 SC BU /)
	digits { digit@0 { reg = <0>; point = <3 10>;
	segments = <1 4>, <1 5>, <1 6>, <1 7>, <1 8>, <1 9>, <1 10>; }; };
	leds { #address-cells = <2>; #size-cells = <0>;
	led@2,a { reg = <2 10>; function = "alarm"; }; };
END
