#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver compiles without a warning for each supported kernel and architecture,
# and with each optional subsystem and each of its own parts left out.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/scripts/lib/kbuild.sh"
. "$top/tests/lib/tap.sh"
. "$top/tests/lib/shows-text.sh"

work=$build_dir/compile
features=$top/tests/lib/features.config

# is_clean LOG: a silent build said nothing.
is_clean()
{
	# These three are all said of a kernel that was configured but not linked.
	! grep -Ev -e 'Module.symvers is missing|Modules may not have dep|You may get many unres' \
		-e 'set KBUILD_MODPOST_WARN|if you want to proceed' \
		-e '^WARNING: modpost: .*(undefined!|unresolved symbol)' "$1"
}

# compile KERNEL NAME [VARIABLE=VALUE...]: from scratch, since only then are all
# warnings printed. Leaves the symbols that the module needs in NAME.symbols.
compile()
(
	kernel=$1
	out=$work/$2
	shift 2
	rm -rf "$out" "$out.symbols"
	module=$("$top/scripts/build-module" -o "$out" "$kernel" W=1 "$@" 2>"$out.log") ||
		echo "no module" >>"$out.log"
	is_clean "$out.log" || exit
	readelf -sW "$module" | awk '$7 == "UND" { print $8 }' >"$out.symbols"
	# Without a linked kernel, Kbuild lets a call into a missing part pass.
	! grep ^seglcd_ "$out.symbols"
)

# compile_configured ARCH NAME SETTING...: for 6.12 with all features, but for
# the settings. Those of the driver go to make, as they do outside a kernel tree.
# The kernel is not linked, which would take minutes.
compile_configured()
(
	arch=$1
	name=$2
	shift 2
	objects=$work/kernel-$arch/objects
	printf '%s\n' "$@" | grep -v ^CONFIG_SEGLCD_ >"$work/$name.config"
	configure "$features" "$work/$name.config" && kbuild modules_prepare || exit 1
	write_forwarder "${objects%/*}" "$source" "$objects"
	kbuild kernelrelease >"${objects%/*}/release"
	# shellcheck disable=SC2046 # a list
	compile "${objects%/*}" "$name" KBUILD_MODPOST_WARN=1 $(printf '%s\n' "$@" | grep ^CONFIG_SEGLCD_)
)

# uses NAME PATTERN, shuns NAME PATTERN: of the symbols that the module needs.
uses()
{
	grep -E "$2" "$work/$1.symbols"
}

shuns()
{
	[ -s "$work/$1.symbols" ] && ! uses "$@"
}

# compile_without NAME SETTING...: a bare symbol is configured out. This is on
# x86-64, because ARM cannot do without COMMON_CLK.
compile_without()
(
	name=$1
	shift
	for setting; do
		case $setting in
		*=*) set -- "$@" "CONFIG_$setting" ;;
		*) set -- "$@" "# CONFIG_$setting is not set" ;;
		esac
		shift
	done
	compile_configured x86_64 "$name" CONFIG_64BIT=y "$@"
)

# drops NAME PATTERN: the full module needs such functions, and this one does not.
drops()
{
	uses x86-64 "$2" && shuns "$@"
}

# parts PATTERN NAME...: the driver's Kconfig symbols that match in those builds.
parts()
{
	pattern=$1
	shift
	for name; do
		find "$work/$name" -name .module.o.cmd -exec grep -ho -e "$pattern" {} + | sort -u
	done
}

# The full build has every part, and each is missing from one of these builds.
each_part_was_left_out()
{
	symbols=$(sed -n 's/^config \(SEGLCD_\)/\1/p' "$top/drivers/auxdisplay/seglcd/Kconfig")
	[ -n "$symbols" ] || fail "Kconfig has no parts"
	for symbol in $symbols; do
		[ -n "$(parts "-DCONFIG_$symbol=" x86-64)" ] || fail "$symbol is not on by default"
		[ "$(parts "-DCONFIG_$symbol=" "$@" | wc -l)" -lt $# ] || fail "$symbol was never left out"
	done
}

# Only the GPIO bus is left, so 1234 is written by its D numbers.
smallest_works()
{
	# shellcheck disable=SC2046 # a list
	compile 6.12 smallest $(sed -n '/BUS_GPIO/d; s/^config \(SEGLCD_.*\)/CONFIG_\1=n/p' \
		"$top/drivers/auxdisplay/seglcd/Kconfig") || fail "it does not compile"
	cat >"$work/script" <<-'END'
	cd /sys/class/seglcd/lcd0 && [ ! -e message ] && echo 162-163,169-170,172-173,175,177-180,183,186-187,190-191 >segments
	END
	shows_text "$work/guest" --module "$(find "$work/smallest" -name seglcd.ko)" "$work/script"
}

# As Documentation/install.md has it, in a copy, since this builds in place.
make_install()
{
	kernel=$("$top/scripts/kernel" "$1")
	rm -rf "$work/copy"
	mkdir "$work/copy"
	(cd "$top" && cp -R Kbuild Makefile drivers dt-bindings "$work/copy") || return
	set -- -s -C "$work/copy" -j "$(nproc)" KDIR="$kernel/build" ARCH=arm64 W=1 \
		CROSS_COMPILE=aarch64-linux-gnu- INSTALL_MOD_PATH="$work/copy/root"
	MAKEFLAGS='' make "$@" >"$work/copy.log" 2>&1 || echo "no module" >>"$work/copy.log"
	is_clean "$work/copy.log" && MAKEFLAGS='' make "$@" install &&
		find "$work/copy/root/lib/modules/$(cat "$kernel/release")" -name 'seglcd.ko*' | grep .
}

source=$("$top/scripts/kernel" --source 6.12)
for arch in arm x86_64; do
	need_kbuild_packages
done
for kernel in 6.1 6.12 latest; do
	"$top/scripts/kernel" $kernel >/dev/null
done
mkdir -p "$work"

tap_start
tap_check "arm64, kernel 6.1" compile 6.1 6.1
tap_check "arm64, kernel 6.12, by make install" make_install 6.12
tap_check "arm64, kernel latest, by make install" make_install latest

tap_check "32-bit ARM" compile_configured arm arm CONFIG_ARCH_MULTI_V7=y CONFIG_AEABI=y
tap_check "32-bit ARM: no 64-bit division or floating point, which the kernel lacks" \
	shuns arm '__aeabi_(u?ldivmod|[df]|u?[il]2[df])|__u?(div|mod)di3|__bad_'

tap_check "x86-64" compile_configured x86_64 x86-64 CONFIG_64BIT=y

# A build takes most of a minute, so each of these leaves out several things that
# do not need each other.
tap_check "without PWM, SPI and the device node, with LEDs as a module" \
	compile_without first PWM SPI SEGLCD_CHARDEV=n LEDS_CLASS=m
tap_check "nothing of PWM is needed" drops first '(^|_)pwm'
tap_check "nothing of SPI is needed" drops first '(^|_)spi_'
tap_check "icons are built" uses first led_classdev_register
tap_check "without LEDs, PM, input and the GPIO bus" \
	compile_without second NEW_LEDS LEDS_CLASS PM SUSPEND INPUT SEGLCD_BUS_GPIO=n
tap_check "nothing of LEDs is needed" drops second '(^|_)led_'
tap_check "nothing of PM is needed" shuns second '(^|_)d?pm_'
tap_check "nothing of the input layer is needed" drops second '(^|_)input_'
tap_check "without debugfs, COMMON_CLK, text and ports as GPIOs" \
	compile_without third DEBUG_FS COMMON_CLK SEGLCD_TEXT=n SEGLCD_PORT_GPIO=n
tap_check "nothing of debugfs is needed" drops third debugfs_
tap_check "nothing of COMMON_CLK is needed" drops third '(^|_)clk_'
tap_check "no GPIO controller is registered" drops third gpiochip_add
tap_check "each of the driver's parts was left out" each_part_was_left_out first second third
tap_check "the smallest module lights segments" smallest_works
tap_end
