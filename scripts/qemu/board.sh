# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # scripts/guest sets the variables
#
# The guest's device tree: QEMU's own, with a board added.

# choose_machine MACHINE CPUS: set $emulator to QEMU's command line for it.
choose_machine()
{
	case $1:$arch in
	virt:arm) emulator="qemu-system-arm -machine virt,highmem=off -cpu cortex-a15 -smp $2" ;;
	virt:*) emulator="qemu-system-aarch64 -machine virt -cpu cortex-a53 -smp $2" ;;
	*) emulator="qemu-system-aarch64 -machine $1" ;;
	esac
	emulator="$emulator -nodefaults -display none"
}

# The power key would take line 3 of the PL061. The others only slow the boot, but the first
# virtio device is left for the shared folder.
virt_source()
{
	$emulator -machine dumpdtb="$tmp/virt.dtb" 2>"$tmp/dump.log" || die "$(cat "$tmp/dump.log")"
	dtc -q -I dtb -O dts "$tmp/virt.dtb"
	echo '/ {'
	fdtget -l "$tmp/virt.dtb" / | grep -E '^(gpio-keys|virtio_mmio|pcie|flash|fw-cfg|pmu)' |
		sed '/@a000000$/d; s|.*|/delete-node/ &;|'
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

# stop_refreshes DTB: give refresh-ms = <0> to each display that has no such property.
stop_refreshes()
{
	sed -n 's/^ *\(- \)\{0,1\}\(const: \)\{0,1\}\([a-z]*,[a-z0-9-]*\)$/\3/p' \
		"$top"/dt-bindings/auxdisplay/*.yaml | grep -vx onnn,ccb-gpio >"$tmp/compatibles"
	dtc -q -I dtb -O dts "$1" | awk '
	NR == FNR { is_display[$0]; next }
	/ \{$/ { depth++; path[depth] = depth > 1 ? path[depth - 1] "/" $1 : "" }
	$1 == "compatible" && split($3, word, /["\\]/) && word[2] in is_display { due[path[depth]] }
	$1 ~ /^refresh-ms;?$/ { given[path[depth]] }
	$1 == "};" && path[depth] in due && !(path[depth] in given) { print path[depth] }
	$1 == "};" { depth-- }' "$tmp/compatibles" - | while read -r node; do
		fdtput -t u "$1" "$node" refresh-ms 0 || die "cannot edit $node"
	done
}
