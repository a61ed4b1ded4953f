#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# Shows that the schemas refuse each kind of bad tree, for the right reason, and
# accept its nearest good neighbour. The cases are in schema-limits.txt, and
# schema-limits.awk adds those of each chip.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"

cases()
{
	{
		awk -f "$top/scripts/model/chips.awk" -f "$top/tests/host/schema-limits.awk" \
			"$top/scripts/model/chips.txt"
		sed '/^#/d; /^$/d; s/ *| */|/g' "$top/tests/host/schema-limits.txt"
	} | nl -w 1 -s '|'
}

# tree KIND SOURCE
tree()
{
	cat <<-'END'
	#define G(name) name = <&gpio 0 0>;
	#define LINES G(cl-gpios) G(di-gpios)
	#define CHIP(part) compatible = part;
	#define LAYOUT onnn,transfers = <SEGLCD_D(1, 8) SEGLCD_END>;
	#define SIX <1 1>, <1 2>, <1 3>, <1 4>, <2 1>, <2 2>
	#define SEVEN segments = SIX, <2 3>;
	#define SIXTY SIX, SIX, SIX, SIX, SIX, SIX, SIX, SIX, SIX, SIX
	END
	lcd=$(dt_display onnn,lc75847)
	case $1 in
	node) body="display { $2 };" ;;
	m8439) body="display { CHIP(\"st,m8439\") LINES $2 };" ;;
	bus) body="ccb { CHIP(\"onnn,ccb-gpio\") $2 };" ;;
	spi) body="spi { display@0 { CHIP(\"onnn,lc75847\") reg = <0>; $2 }; };" ;;
	digit) body="$lcd digits { CELLS(1) digit@0 { reg = <0>; $2 }; }; };" ;;
	field) body="$lcd digits { CELLS(1) $2 digit@0 { reg = <0>; SEVEN }; }; };" ;;
	leds) body="$lcd leds { CELLS(2) $2 }; };" ;;
	*) body="$(dt_display "onnn,$1") $2 };" ;;
	esac
	dt_board
	cat <<-END
	/ {
		clk: clk { CHIP("fixed-clock") #clock-cells = <0>; clock-frequency = <300000>; };
		reg: regulator { CHIP("regulator-fixed") regulator-name = "lcd"; };
		$body
	};
	END
}

# judge NUMBER EXPECTED: "ok", or patterns that "&" parts.
judge()
{
	if [ "$2" = ok ]; then
		dt_silent dt_complaints_about "$PWD/$1.dtb"
	else
		dt_complaints_about "$PWD/$1.dtb" | tee found
		echo "$2" | tr '&' '\n' | while read -r pattern; do
			grep -qE -e "$pattern" found || fail "no complaint matches $pattern"
		done
	fi
}

dt_init
cd "$tmp"
cases >numbered
while IFS='|' read -r number kind source _; do
	# In a macro, the preprocessor would take "#" for an operator.
	tree "$kind" "$source" | sed "s/LONGEST/$(printf %04095d 0)/" |
		sed 's/CELLS(\(.\))/#address-cells = <\1>; #size-cells = <0>;/g' |
		dt_build "$number.dtb" -q
done <numbered
dt_validate_all "$PWD"

tap_start
while IFS='|' read -r number kind source expected; do
	[ "$expected" = ok ] && verdict=accepts || verdict=refuses
	tap_check "$verdict $kind: $source" judge "$number" "$expected"
done <numbered
tap_end
