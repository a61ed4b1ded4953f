# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the caller sets the variables
#
# Configures and builds a kernel tree. The caller runs choose_arch, and sets the
# directories source and objects. Source packages.sh first.

need_kbuild_packages()
{
	need_compiler
	need_packages bc bison flex gcc kmod libc6-dev libelf-dev perl
}

# The debug kernel spends most of its time, and of its build, on processes, pages and lockdep.
# That code is never handed a driver's memory, so KASAN and UBSAN leave it out.
unsanitized='arch/% init/% mm/% fs/% drivers/clocksource/% drivers/irqchip/% drivers/tty/%
	kernel/dma/% kernel/futex/% kernel/printk/% kernel/rcu/% kernel/trace/% %/lockdep.o
	kernel/sched/core.o kernel/sched/fair.o kernel/sched/build_policy.o
	kernel/context_tracking.o kernel/exit.o kernel/fork.o kernel/signal.o kernel/sys.o
	lib/debugobjects.o lib/maple_tree.o lib/xarray.o'
# These are the exceptions among it.
sanitized='mm/util.o fs/debugfs/% fs/kernfs/% fs/sysfs/% fs/char_dev.o fs/libfs.o fs/seq_file.o'

# The order of instructions means nothing to an emulator, so the compiler need not find the best.
kbuild()
{
	off="\$(if \$(filter-out $sanitized,\$(filter $unsanitized,\$@)),n)"
	KASAN_SANITIZE=$off UBSAN_SANITIZE=$off MAKEFLAGS='' make -s -j "$(nproc)" \
		-C "$source" O="$objects" ARCH="$arch" CROSS_COMPILE="$triplet-" \
		KCFLAGS='-fno-schedule-insns -fno-schedule-insns2' \
		KBUILD_BUILD_USER=seglcd KBUILD_BUILD_HOST=seglcd "$@"
}

# config_settings FRAGMENT...: their settings; of two for a symbol, the later.
config_settings()
{
	awk -F '[ =]' '
	/^CONFIG_/ { line[$1] = $0 }
	/^# CONFIG_.* is not set$/ { line[$2] = $0 }
	END { for (symbol in line) print line[symbol] }' "$@" | LC_ALL=C sort
}

# configure FRAGMENT...: tinyconfig plus the fragments. Kconfig silently drops
# a setting whose dependencies are unmet, so each one is checked afterwards.
configure()
(
	mkdir -p "$objects"
	config_settings "$source"/kernel/configs/tiny*.config "$@" >"$objects/wanted.config"
	kbuild KCONFIG_ALLCONFIG="$objects/wanted.config" allnoconfig || exit
	lost=$(config_settings "$@" | while read -r setting; do
		case $setting in
		"#"*) ! grep "^$(echo "$setting" | cut -d ' ' -f 2)=" "$objects/.config" ;;
		*) grep -qxF "$setting" "$objects/.config" ;;
		esac >/dev/null || echo "$setting"
	done)
	[ -z "$lost" ] || die "Kconfig did not keep: $lost"
)

# write_forwarder DIR SOURCE OBJECTS [VARIABLES]: make DIR/build, where a plain
# "make M=..." cross-builds. BTF would need the kernel's vmlinux.
write_forwarder()
{
	mkdir -p "$1/build"
	cat >"$1/build/Makefile" <<-EOF
	MAKEFLAGS += --no-print-directory
	.PHONY: forward \$(MAKECMDGOALS)
	forward: ; @\$(MAKE) -C $2 O=$3 ARCH=$arch CROSS_COMPILE=$triplet- \\
	CONFIG_DEBUG_INFO_BTF_MODULES= ${4:-} \$(MAKECMDGOALS)
	\$(MAKECMDGOALS): forward ; @:
	EOF
	ln -sf "$3/Module.symvers" "$3/.config" "$1/build"
}

# build_image: build a configured arm64 kernel, and lay out the directory above
# its objects as scripts/kernel describes.
build_image()
(
	dir=${objects%/*}
	rm -rf "$dir/root"
	kbuild Image modules && kbuild INSTALL_MOD_PATH="$dir/root" modules_install || exit

	cp "$objects/include/config/kernel.release" "$dir/release"
	ln -sf "$objects/arch/arm64/boot/Image" "$dir/Image"
	ln -sf "$objects/.config" "$dir/config"
	ln -sfn "root/lib/modules/$(cat "$dir/release")" "$dir/modules"
	write_forwarder "$dir" "$source" "$objects"
)
