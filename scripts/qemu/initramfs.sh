# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # scripts/guest sets the variables
#
# The guest's only file system: busybox, packages, modules, and the script to run.

# Those of the kernel's modules that a board with a display may need.
stock_modules='spi-gpio spi-bcm2835 fixed clk-gpio leds-gpio leds-pwm pwm_bl ledtrig-timer
	ledtrig-oneshot ledtrig-pattern ledtrig-heartbeat ledtrig-default-on ledtrig-transient evdev'

# add_file FROM[:TO]
add_file()
{
	case $1 in
	*:/*) set -- "${1%:/*}" "/${1##*:/}" ;;
	*) set -- "$1" "/$(basename "$1")" ;;
	esac
	mkdir -p "$root${2%/*}"
	cp -RLT -- "$1" "$root$2" || die "cannot copy $1 into the guest"
}

# add_ssdt FILE: the kernel adds the tables that lead its initramfs to the firmware's.
add_ssdt()
{
	need_packages acpica-tools qemu-efi-aarch64
	tables=$tmp/acpi/kernel/firmware/acpi
	mkdir -p "$tables"
	iasl -vs -we -p "$tables/$(basename "$1" .asl)" "$1" >"$tmp/iasl.log" 2>&1 ||
		die "cannot compile $1: $(cat "$tmp/iasl.log")"
}

build_modules()
{
	"$top/scripts/build-module" "$kernel_name" "$1" >"$tmp/built"
	while read -r built; do
		[ -e "$tmp/modules/${built##*/}" ] || cp "$built" "$tmp/modules"
	done <"$tmp/built"
}

# Fills $tmp/modules with ours, and adds the names of others to stock_modules.
collect_modules()
{
	while read -r module; do
		case $module in
		*.ko) cp -- "$module" "$tmp/modules" ;;
		*/*) build_modules "$module" ;;
		*)
			modinfo -b "$tmp/stock" -k "$release" "$module" >/dev/null ||
				die "kernel $kernel_name has no module $module"
			stock_modules="$stock_modules $module"
			;;
		esac
	done <"$tmp/wanted-modules"
	[ "$kernel_name" = "${kernel_name#*/}" ] || return 0
	[ -e "$tmp/modules/seglcd.ko" ] || build_modules .
	if grep -aq 'seglcd,' "$root/board.dtb" && [ ! -e "$tmp/modules/gpio-recorder.ko" ]; then
		build_modules scripts/qemu/modules
	fi
}

add_modules()
{
	release=$(cat "$kernel/release")
	modules=$root/lib/modules/$release
	mkdir -p "$modules" "$tmp/stock/lib/modules"
	ln -s "$kernel/modules" "$tmp/stock/lib/modules/$release"
	collect_modules

	# shellcheck disable=SC2086 # a list of names
	modprobe -C /dev/null -d "$tmp/stock" -S "$release" -qa --show-depends $stock_modules |
		sed -n 's/^insmod //p' | sort -u | while read -r module; do
		xz -dcf "$module" >"$modules/$(basename "$module" .xz)"
	done
	cp -R "$tmp/modules/." "$kernel/modules/modules.builtin" "$modules"
	: >"$modules/modules.order"
	: >"$modules/modules.builtin.modinfo"
	depmod -b "$root" "$release"
}

# make_initramfs [SCRIPT [ARG...]]
make_initramfs()
{
	(cd "$root" && mkdir -p bin dev out proc root sys tmp)
	ln -s busybox "$root/bin/sh"
	cp "$top/scripts/qemu/init" "$root/init"
	cp "$top/scripts/qemu/settle" "$top/scripts/qemu/press" "$root/bin"
	if [ -n "$share" ]; then
		mkdir "$root/share"
		printf '%s\n' virtio_mmio 9pnet_virtio 9p >>"$tmp/wanted-modules"
	fi
	add_modules

	if [ $# -gt 0 ]; then
		cat -- "$1" >"$root/script"
		shift
		{
			echo "timeout=$timeout"
			printf 'set --'
			for word; do
				printf " '"
				printf %s "$word" | LC_ALL=C sed "s/'/'\\\\''/g"
				printf "'"
			done
			echo
		} >"$root/etc/arguments"
	fi
	{
		[ ! -d "$tmp/acpi" ] || pack "$tmp/acpi"
		cat "$userland/cpio"
		pack "$root"
	} >"$tmp/initramfs"
}
