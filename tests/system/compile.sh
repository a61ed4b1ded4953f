#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver compiles without a warning for each supported kernel and architecture,
# and with each optional subsystem configured out.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/scripts/lib/kbuild.sh"
. "$top/tests/lib/tap.sh"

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
	is_clean "$out.log" &&
		readelf -sW "$module" | awk '$7 == "UND" { print $8 }' >"$out.symbols"
)

# compile_configured ARCH NAME SETTING...: for 6.12 with all features, but for
# the settings. The kernel is not linked, which would take minutes.
compile_configured()
(
	arch=$1
	name=$2
	shift 2
	objects=$work/kernel-$arch/objects
	printf '%s\n' "$@" >"$work/$name.config"
	configure "$features" "$work/$name.config" && kbuild modules_prepare || exit 1
	write_forwarder "${objects%/*}" "$source" "$objects"
	kbuild kernelrelease >"${objects%/*}/release"
	compile "${objects%/*}" "$name" KBUILD_MODPOST_WARN=1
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

# No subsystem needs another, so they go in pairs: a build takes most of a minute.
tap_check "without PWM and SPI, with LEDs as a module" compile_without first PWM SPI LEDS_CLASS=m
tap_check "nothing of PWM is needed" drops first '(^|_)pwm'
tap_check "nothing of SPI is needed" drops first '(^|_)spi_'
tap_check "icons are built" uses first led_classdev_register
tap_check "without LEDs and PM" compile_without second NEW_LEDS LEDS_CLASS PM SUSPEND
tap_check "nothing of LEDs is needed" drops second '(^|_)led_'
tap_check "nothing of PM is needed" shuns second '(^|_)d?pm_'
tap_check "without debugfs and COMMON_CLK" compile_without third DEBUG_FS COMMON_CLK
tap_check "nothing of debugfs is needed" drops third debugfs_
tap_check "nothing of COMMON_CLK is needed" drops third '(^|_)clk_'
tap_end
