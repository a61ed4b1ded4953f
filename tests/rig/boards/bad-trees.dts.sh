#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display on the bench for each row of the bad-*.txt tables. Its node says what
# it is and what must come of it. SEGLCD_SEED chooses other random ones.

# shellcheck source=tests/rig/boards/rigs.sh
. "$(dirname "$0")/rigs.sh"

boards=$(dirname "$0")

rows <<END | board
taken | lc75844 | |
slowest | lc75844 | vdd | discharge-delay-ms = <10000>;
END
rigs=2

cat <<'END'
#define UNLISTED	onnn,ccb-address = <0x46>; onnn,duty = <4>;
#define DARK5		0 0 0 0 0 0 0 0 0 0
#define A(pair)		segments = <pair 0 0 DARK5>;
#define ONE(...)	digits { digit@0 { reg = <0>; __VA_ARGS__ }; };
#define DIGIT(n, pin)	digit@n { reg = <n>; A(pin 1)
#define LED(n, pair)	led@n { reg = <pair>; function = "alarm"; function-enumerator = <n>;
#define KEYS		do-gpios = <&bench 4 0>;
#define KEY(r, c, code)	((r) << 24 | (c) << 16 | (code))
END

for kind in properties layouts glass; do
	rows <"$boards/bad-$kind.txt" | awk -v seed="${SEGLCD_SEED:-1}" -v kind=$kind \
		-f "$boards/../../host/map/random.awk" -f "$boards/bad-trees.awk"
done | while IFS='|' read -r chip wiring properties outcome; do
	# A shift register would wait a second for its supply.
	case $chip:$outcome in
	m8439:ok | ay0438:ok) ;;
	*) wiring="$wiring vdd" ;;
	esac
	title=$(printf '%s\n' "$chip ${wiring% vdd} $properties" | sed 's/SEGLCD_//g; s/["\\]//g' |
		tr -s ' ' | cut -c 1-100)
	# An SPI controller would keep the lines of the bench.
	case $wiring in *spi=*) ;; *) wiring="$wiring bench" ;; esac
	display '' "$chip" "$wiring" \
		"seglcd,title = \"$title\"; seglcd,outcome = \"$outcome\"; $properties"
done
