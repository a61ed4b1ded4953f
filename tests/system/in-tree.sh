#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Copied into Linux 6.12, the driver works when it is built in.
# Its bindings pass the kernel's own check.

. "$(dirname "$0")/../lib/host.sh"
. "$top/scripts/lib/archive.sh"
. "$top/scripts/lib/kbuild.sh"
. "$top/tests/lib/dt.sh"
. "$top/tests/lib/new-dtschema.sh"
. "$top/tests/lib/shows-text.sh"

work=$build_dir/in-tree
choose_arch debug
source=$work/linux
objects=$work/kernel/objects
driver=drivers/auxdisplay/seglcd
# The selftests have the driver under the sanitizers, which slow its build.
unsanitized="$unsanitized $driver/%"
parts=$(sed -n 's/^config SEGLCD_//p' "$top/$driver/Kconfig" | sort | xargs)

# quietly COMMAND...: Kbuild and the schema tools succeed despite most faults.
quietly()
{
	"$@" >"$work/messages" 2>&1 && [ ! -s "$work/messages" ] && return
	fail "$(cat "$work/messages")"
}

# The tree is links to the cached source, so every plain file is the script's.
snapshot()
{
	find "$source" -type f -exec cksum {} + | sort
}

copy_again()
{
	before=$(snapshot)
	: >"$source/$driver/stale.c"
	quietly "$top/scripts/copy-to-kernel" "$source"
	same "$(snapshot)" "$before"
}

# Starts from the debug kernel's objects, which saves compiling a third kernel.
borrow_objects()
{
	debug=$("$top/scripts/kernel" debug)
	rm -rf "$objects"
	mkdir -p "${objects%/*}"
	cp -a "$debug/objects" "$objects"
	# Kbuild remakes whatever was made by a command with other paths in it.
	find "$objects" -name '.*.cmd' -exec sed -i "s|$dt_kernel|$source|g" {} +
}

# configure turns off whatever is not named, so every part is.
build_in()
{
	# shellcheck disable=SC2086 # a list
	printf 'CONFIG_SEGLCD_%s=y\n' $parts >"$work/seglcd.config"
	printf '%s\n' CONFIG_AUXDISPLAY=y CONFIG_SEGLCD=y >>"$work/seglcd.config"
	quietly configure "$top/scripts/qemu/linux/debug.config" "$work/seglcd.config"
	quietly build_image
}

configure_features()
{
	objects=$work/configured
	quietly configure "$top/tests/lib/features.config"
	cp "$objects/.config" "$work/features.config"
}

# parts_on SETTING...: print the driver's parts that are on after the settings
# were added to a configuration with all features. Nothing is built. Call it in a
# subshell.
parts_on()
{
	objects=$work/configured
	printf '%s\n' CONFIG_AUXDISPLAY=y "$@" >"$work/parts.config"
	config_settings "$work/features.config" "$work/parts.config" >"$objects/.config"
	quietly kbuild olddefconfig
	sed -n 's/^CONFIG_SEGLCD_\(.*\)=y$/\1/p' "$objects/.config" | sort | xargs
}

parts_default_to_on()
{
	same "$(parts_on CONFIG_SEGLCD=m)" "$parts"
}

parts_can_be_off()
{
	set --
	for part in $parts; do
		set -- "$@" "# CONFIG_SEGLCD_$part is not set"
	done
	same "$(parts_on CONFIG_SEGLCD=m "$@")" ""
}

# Built-in code cannot call into a module.
parts_follow_their_subsystems()
{
	same "$(parts_on CONFIG_SEGLCD=y CONFIG_INPUT=m CONFIG_LEDS_CLASS=m)" \
		"$(echo "$parts" | sed 's/ KEYS//; s/ LEDS//')"
}

works_built_in()
{
	cat >"$work/script" <<-'END'
	! grep seglcd /proc/modules && echo 1234 >/sys/class/seglcd/lcd0/digits-clock/message
	END
	shows_text "$work/guest" --kernel "$work/kernel" "$work/script"
}

# dt-schema 2025.08 crashes on some of the kernel's own bindings, so only those
# that ours and their examples refer to are left in the tree.
check_bindings()
{
	cd "$source/Documentation/devicetree/bindings" || exit
	find . -type l -name '*.yaml' | while read -r schema; do
		[ -e "$dt_schemas/bindings/$schema" ] || echo "$schema"
	done | xargs rm -f
	schemas=$(cd "$top/dt-bindings" && printf '%s\n' auxdisplay/*.yaml)
	rm -rf "$objects/Documentation"
	quietly kbuild dt_binding_check DT_SCHEMA_FILES="$(echo "$schemas" | paste -sd :)"
	for schema in $schemas; do
		[ -s "$objects/Documentation/devicetree/bindings/${schema%.yaml}.example.dtb" ] ||
			fail "the examples of $schema were not compiled"
	done
}

install_selftests()
{
	rm -rf "$work/selftests"
	MAKEFLAGS='' make -s -C "$source/tools/testing/selftests" O="$objects" ARCH="$arch" \
		CROSS_COMPILE="$triplet-" TARGETS="$driver" FORCE_TARGETS=1 \
		INSTALL_PATH="$work/selftests" install || fail "make failed"
	grep -x "TARGETS += $driver" "$source/tools/testing/selftests/Makefile" ||
		fail "they are not among the targets"
	for script in "$top"/tests/selftests/*.sh; do
		cmp "$script" "$work/selftests/$driver/${script##*/}" || fail "not installed"
	done
	grep "^$driver:" "$work/selftests/kselftest-list.txt"
}

need_kbuild_packages
need_packages rsync yamllint
dt_init
use_new_dtschema
mkdir -p "$work"
rm -rf "$source"
cp -Rs "$dt_kernel" "$source"
# These are relative links already, and must lead into the copy.
cp -RP --remove-destination "$dt_kernel/scripts/dtc/include-prefixes" "$source/scripts/dtc"
borrow_objects

tap_start
tap_check "copy-to-kernel is silent" quietly "$top/scripts/copy-to-kernel" "$source"
tap_check "a second copy only removes what is stale" copy_again
tap_check "the ABI description is there" \
	test -s "$source/Documentation/ABI/testing/sysfs-class-seglcd"
tap_check "the tree can be configured" configure_features
tap_check "every part is on by default" parts_default_to_on
tap_check "every part can be turned off" parts_can_be_off
tap_check "SEGLCD=y does without keys and LEDs whose cores are modules" \
	parts_follow_their_subsystems
tap_check "SEGLCD=y builds without a warning" build_in
tap_check "SEGLCD=y shows text" works_built_in
tap_check "dt_binding_check passes" check_bindings
tap_check "the selftests build and install" install_selftests
tap_end
