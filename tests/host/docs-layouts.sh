#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Documentation/layouts.md prints layouts as the driver's own. This probes each
# of them beside a twin that uses the driver's table, and compares the two. The
# page's first layout, the LC75808's, is for the selftest many-commons.

. "$(dirname "$0")/../lib/host.sh"
. "$top/tests/lib/dt.sh"

page=$top/Documentation/layouts.md

# layout N: the Nth onnn,transfers of the page.
layout()
{
	awk -v wanted="$1" '/^\tonnn,transfers =/ && ++n == wanted { on = 1 }
		on { print } /;$/ { on = 0 }' "$page"
}

# The LC75843's, with the first line that the page's table gives for duty $1.
lc75843_layout()
{
	line=$(sed -n "s/^| $1 | \`\(SEGLCD_D[^\`]*\)\`.*/\1/p" "$page")
	layout 2 | sed "1s/<.*/<$line/"
}

# display LABEL CHIP DUTY [LAYOUT]: all share one CE, so each gets an address.
display()
{
	address=$((address + 1))
	echo "display-$1 { compatible = \"onnn,$2\"; label = \"$1\"; onnn,duty = <$3>;"
	echo "onnn,ccb-address = <$address>; ${4:-} };"
}

board()
{
	address=0
	echo '#include <dt-bindings/auxdisplay/seglcd.h>'
	echo '/ { ccb { compatible = "onnn,ccb-gpio";'
	echo 'cl-gpios = <&gpio 0 0>; di-gpios = <&gpio 1 0>; ce-gpios = <&gpio 2 0>;'
	for duty in 1 2 3 4; do
		display page-lc75843-$duty lc75843 $duty "$(lc75843_layout $duty)"
		display table-lc75843-$duty lc75843 $duty
	done
	display page-lc75843 lc75843 3 "$(layout 2)"
	display table-lc75843 lc75843 3
	display page-lc75844 lc75844 4 "$(layout 3)"
	display table-lc75844 lc75844 4
	display two-bit-dd lc75844 4 "$(layout 4)"
	echo '}; };'
}

boots()
{
	cat >script <<-'END'
	set -e
	cd /sys/class/seglcd
	echo 1/2 >table-lc75844/bias
	echo 1 >two-bit-dd/blank
	for lcd in *; do
		for file in layout transfers; do
			grep -v '^evidence\|^address' "/sys/kernel/debug/seglcd/$lcd/$file" \
				>"/out/$lcd.$file"
		done
	done
	END
	"$top/scripts/guest" --board board.dts --out . script
}

# twins NAME FILE
twins()
{
	diff "files/page-$1.$2" "files/table-$1.$2"
}

bench_test()
{
	diff files/table-lc75844.transfers files/two-bit-dd.transfers
}

cd "$tmp"
board >board.dts
tap_start
tap_check "every layout probes" boots
for name in lc75843 lc75843-1 lc75843-2 lc75843-3 lc75843-4 lc75844; do
	tap_check "the page's $name is the driver's" twins $name layout
done
tap_check "1/2 bias on an LC75844 sets the bit that a two-bit DD makes SC" bench_test
tap_end
