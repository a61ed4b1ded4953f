#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each listed CCB chip at each duty, beside a twin that describes it as onnn,ccb-lcd.
# Then the example of the LC75808, and a glass of ten commons.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

# The listed chip has two ports, its lowest frame frequency and all its key rows.
# The twin's constants say the same, and its BU stands for both sleep bits.
twin_rows()
{
	chips 'name duty address transfer dt ports-of-p pins key-pin oscillator frame-divider
		bias-of-dr' address | awk -F '|' '
	function constant(word,    width, value, bits, ends)
	{
		width = split(word, ends, "-") == 2 ? ends[2] - substr(ends[1], length(ends[1])) + 1 : 1
		value = word ~ /^P0/ ? index($6, "2") / 2 : word ~ /^DT/ ? $5 : word ~ /^D[NR]/
		if (word ~ /^W/)
			width = 6
		if (word ~ /^PS/)
			width = 2
		for (; width--; value /= 2)
			bits = word ~ /^DT/ ? bits int(value) % 2 : int(value) % 2 bits
		return bits
	}
	{
		layout = ""
		for (i = 1; i <= split($4, word, " "); i++) {
			kept = word[i] ~ /^([01\/]|X|D[0-9]|SC|BU)/ || (word[i] == "DR" && $11 == "3 2")
			layout = layout " " (kept ? word[i] : word[i] == "S0-1" ? "BU BU" : constant(word[i]))
		}
		both = "refresh-ms = <0>; onnn,duty = <" $2 ">;" ($6 ? " onnn,num-ports = <2>;" : "")
		both = both ($7 ~ /DO/ ? " do-gpios = <&RIG 3 0>;" : "")
		both = both ($7 ~ /RES/ ? " reset-gpios = <&RIG 4 1>;" : "")
		wiring = $7 ~ /INH/ ? "inh" : ""
		frame = $10 ? " onnn,frame-frequency-hz = <" int($9 / $10) ">;" : ""
		last_pin = $8 ? " onnn,last-segment-pin = <" $8 - 1 ">;" : ""
		icon = " leds { #address-cells = <2>; #size-cells = <0>; led@9,1 { reg = <9 1>; }; };"
		print $1 "-" $2 "|" $1 "|" wiring "|" both frame ($8 ? icon : "") "|" ($8 ? $1 : "")
		print $1 "-" $2 "-twin|ccb-lcd|" wiring "|" both last_pin \
		      " onnn,ccb-address = <0x" $3 ">; layout(" layout ")|" ($8 ? $1 : "")
	}'
}

# The last column is the chip that the key scanner plays, and its further properties.
other_rows()
{
	cat <<-END
	lc75808 | ccb-lcd | | do-gpios = <&RIG 3 0>; refresh-ms = <0>; EXAMPLE | lc75808
	elsewhere | ccb-lcd | | do-gpios = <&RIG 3 0>; onnn,key-address = <0x4f>; EXAMPLE | lc75808 | key-address = <0x4f>;
	ten | ccb-lcd | | onnn,duty = <10>; onnn,ccb-address = <0x46>; layout(D1-30 SC BU /) TEN_GLASS
	END
}

cat <<END
#include <dt-bindings/auxdisplay/seglcd.h>
#include <dt-bindings/gpio/gpio.h>
#define EXAMPLE $(sed -n '/^onnn/,$p' "$(dirname "$0")/../../../dt-bindings/examples/lc75808.dtsi" | tr '\n' ' ')
END
cat <<'END'
#define TEN_GLASS digits { digit@0 { reg = <0>; point = <3 10>; \
	segments = <1 4>, <1 5>, <1 6>, <1 7>, <1 8>, <1 9>, <1 10>; }; }; \
	leds { #address-cells = <2>; #size-cells = <0>; \
	led@2,a { reg = <2 10>; function = "alarm"; }; };
END

{ twin_rows && other_rows; } | rows | while IFS='|' read -r label chip wiring properties plays more; do
	display "$label" "$chip" "$wiring" "$(echo "$properties" | sed "s/RIG/rig$((rigs + 1))/g")"
	[ -z "$plays" ] || echo "&$rig { keys-$label { chip = \"$plays\"; $more" \
		"cl-line = <0>; di-line = <1>; ce-line = <2>; do-line = <3>; }; };"
done
