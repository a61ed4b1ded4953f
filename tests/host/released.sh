#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The header and the tools still serve the files of tests/released. The selftest
# of the same name does that for the driver.

. "$(dirname "$0")/../lib/host.sh"

# as_tree: standard input compiled and printed again, which drops its layout.
as_tree()
{
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I . - | dtc -q -O dtb |
		dtc -q -I dtb -O dts
}

as_nodes()
{
	{ echo '/dts-v1/; / {' && cat && echo '};'; } | as_tree
}

compiles_alike()
{
	dtc -q -I dtb -O dts -o "$tmp/wanted" tests/released/board.dtb || return
	as_tree <tests/released/board.dts | diff -u "$tmp/wanted" -
}

# A number that spilled into its neighbour could give another valid cell.
large_numbers_give_zero()
{
	printf '%s\n' '#include <dt-bindings/auxdisplay/seglcd.h>' 'a = <SEGLCD_D(1, 4096)' \
		'SEGLCD_D(4096, 1) SEGLCD_FIXED(4096, 0) SEGLCD_FIXED(17, 65536)>;' | as_nodes |
		grep -F 'a = <0x00 0x00 0x00 0x00>;'
}

# maps_to FILE ARGUMENT...: seglcd-map prints the nodes of FILE.
maps_to()
{
	as_nodes <"tests/released/$1" >"$tmp/wanted" || return
	shift
	seglcd-map "$@" >"$tmp/nodes" && as_nodes <"$tmp/nodes" | diff -u "$tmp/wanted" -
}

overlay_builds()
{
	for KDIR in "$(scripts/kernel 6.12)"/root/usr/src/*-common; do export KDIR; done
	scripts/seglcd-overlay --output "$tmp/overlay.dtbo" tests/released/overlay.dtso || return
	same "$(fdtget "$tmp/overlay.dtbo" /fragment@0/__overlay__/display compatible)" onnn,lc75847
}

need_packages cpp device-tree-compiler
PATH=$(scripts/build-tools):$PATH

tap_start
tap_check "today's header compiles the tree's source to the same tree" compiles_alike
tap_check "a number too large for its macro gives no valid cell" large_numbers_give_zero
tap_check "seglcd-check accepts the tree" seglcd-check tests/released/board.dtb
for version in 1 2 3; do
	tap_check "a session of version $version gives the same nodes" \
		maps_to session-$version.dtsi nodes tests/released/session-$version.txt
done
tap_check "a table converts to the same nodes" maps_to table.dtsi convert --pins 1-6=11-16 \
	--coms 4,3,2,1 --field clock=2-1 --read 'P#=# point' --read 'COL=1 colon' tests/released/table.csv
tap_check "an overlay still builds" overlay_builds
tap_end
