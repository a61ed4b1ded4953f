#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver compiles without a warning for x86-64, with each optional subsystem and each
# of its own parts left out. tests/run makes warnings errors on the kernels that boot.

. "$(dirname "$0")/../lib/host.sh"
. "$top/scripts/lib/kbuild.sh"
. "$top/tests/lib/shows-text.sh"

work=$build_dir/compile
driver=drivers/auxdisplay/seglcd
features=$top/tests/lib/features.config

# is_clean LOG: a silent build said nothing.
is_clean()
{
	# These three are all said of a kernel that was configured but not linked.
	! grep -Ev -e 'Module.symvers is missing|Modules may not have dep|You may get many unres' \
		-e 'set KBUILD_MODPOST_WARN|if you want to proceed' \
		-e '^WARNING: modpost: .*(undefined!|unresolved symbol)' "$1"
}

# needs MODULE PATTERN: print the symbols that it needs and that match.
needs()
{
	readelf -sW "$1" | awk '$7 == "UND" { print $8 }' | grep -E "$2"
}

# compile_without NAME SETTING...: a bare symbol is configured out of the kernel, and the
# driver's own settings go to make. This is on x86-64, because ARM cannot do without
# COMMON_CLK. The kernel is not linked, which would take minutes.
compile_without()
{
	out=$work/$1
	objects=$work/kernel/objects
	shift
	printf 'CONFIG_%s\n' 64BIT=y "$@" | sed '/^CONFIG_SEGLCD_/d; /=/!s/.*/# & is not set/' \
		>"$out.config"
	configure "$features" "$out.config" && kbuild modules_prepare || return
	write_forwarder "$work/kernel" "$source" "$objects"
	kbuild kernelrelease >"$work/kernel/release"

	# Only a build from scratch prints all warnings.
	rm -rf "$out" "$out.ko"
	# shellcheck disable=SC2046 # a list
	module=$("$top/scripts/build-module" -o "$out" "$work/kernel" W=1 KBUILD_MODPOST_WARN=1 \
		$(printf 'CONFIG_%s\n' "$@" | grep ^CONFIG_SEGLCD_) 2>"$out.log") ||
		fail "$(cat "$out.log")"
	cp "$module" "$out.ko"
	# Without a linked kernel, Kbuild lets a call into a missing part pass.
	is_clean "$out.log" && ! needs "$module" ^seglcd_
}

# drops NAME PATTERN...: the full module needs such functions, and this one does not.
drops()
{
	module=$work/$1.ko
	shift
	[ -e "$module" ] || fail "it was not built"
	for pattern; do
		needs "$full" "$pattern" || fail "the full module needs no $pattern"
		! needs "$module" "$pattern" || fail "it still needs $pattern"
	done
}

all_parts_are_on()
{
	for part in $parts; do
		grep -qe "-DCONFIG_$part=" "${full%/*}/.module.o.cmd" || fail "$part is off"
	done
}

# As Documentation/install.md has it, in a copy, since this builds in place. Only the GPIO
# bus is left, so 1234 is written by its D numbers.
smallest_works()
{
	kernel=$("$top/scripts/kernel" 6.12)
	rm -rf "$work/copy"
	mkdir "$work/copy"
	(cd "$top" && cp -R Kbuild Makefile drivers dt-bindings "$work/copy") || return
	# shellcheck disable=SC2046 # a list
	MAKEFLAGS='' make -s -C "$work/copy" -j "$(nproc)" KDIR="$kernel/build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- INSTALL_MOD_PATH="$work/copy/root" \
		$(echo "$parts" | sed '/BUS_GPIO/d; s/.*/CONFIG_&=n/') install || fail "make failed"
	find "$work/copy/root/lib/modules/$(cat "$kernel/release")" -name 'seglcd.ko*' | grep . ||
		fail "nothing was installed"
	cat >"$work/script" <<-'END'
	cd /sys/class/seglcd/lcd0 && [ ! -e message ] && echo 162-163,169-170,172-173,175,177-180,183,186-187,190-191 >segments
	END
	shows_text "$work/guest" --module "$work/copy/$driver/seglcd.ko" "$work/script"
}

choose_arch x86_64
need_kbuild_packages
source=$("$top/scripts/kernel" --source 6.12)
full=$("$top/scripts/build-module" 6.12)
parts=$(sed -n 's/^config \(SEGLCD_\)/\1/p' "$top/$driver/Kconfig")
mkdir -p "$work"

tap_start
tap_check "every part is on by default" all_parts_are_on
# A build takes most of a minute, so each leaves out many things that do not need each other.
tap_check "without PWM, SPI, debugfs, clocks and the device node, and with LEDs as a module" \
	compile_without first PWM SPI DEBUG_FS COMMON_CLK SEGLCD_CHARDEV=n LEDS_CLASS=m
tap_check "it needs none of them" drops first '(^|_)pwm' '(^|_)spi_' debugfs_ '(^|_)clk_'
tap_check "it has icons" needs "$work/first.ko" led_classdev_register
tap_check "without a device tree, LEDs, PM, input, text, GPIO ports and the GPIO bus" \
	compile_without second OF NEW_LEDS LEDS_CLASS PM SUSPEND INPUT SEGLCD_TEXT=n \
	SEGLCD_PORT_GPIO=n SEGLCD_BUS_GPIO=n
tap_check "it needs none of those" drops second '(^|_)led_' '(^|_)input_' gpiochip_add
tap_check "make install with the fewest parts gives a module that lights segments" smallest_works
tap_end
