# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # scripts/guest sets the variables
#
# The guest's device tree: QEMU's own, with a board added.

# The power key would take line 3 of the PL061. The others only slow the boot.
virt_source()
{
	# shellcheck disable=SC2046 # several options
	qemu-system-aarch64 $(machine_options) -machine dumpdtb="$tmp/virt.dtb" \
		-nodefaults -display none 2>"$tmp/dump.log" || die "$(cat "$tmp/dump.log")"
	dtc -q -I dtb -O dts "$tmp/virt.dtb"
	echo '/ {'
	fdtget -l "$tmp/virt.dtb" / | grep -E '^(gpio-keys|virtio_mmio|pcie|flash|fw-cfg|pmu)' |
		sed 's|.*|/delete-node/ &;|'
	echo '};'
	echo 'gpio: &{/pl061@9030000} { };'
}

# compile_board FILE DTB
compile_board()
{
	# The stock kernel's headers spare the demo a download of the sources.
	headers=$("$top/scripts/kernel" 6.12)
	source=$1
	case $1 in
	*.sh)
		source=$tmp/generated.dts
		sh "$1" >"$source" || die "$1 failed"
		;;
	esac
	virt_source >"$tmp/board.dts"
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$top" -I "$(dirname "$1")" \
		-I "$headers"/root/usr/src/*-common/include "$source" >>"$tmp/board.dts" ||
		die "cannot preprocess $1"
	dtc -q -I dts -O dtb -o "$2" "$tmp/board.dts" || die "cannot compile $1"
}
