# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # sourced by scripts/kernel
#
# The kernels that scripts/kernel builds from Debian's source packages.

# build_kernel DIR VERSION FRAGMENT...
build_kernel()
{
	dir=$1
	source=$("$top/scripts/kernel" --source "$2")
	objects=$dir/objects
	shift 2

	progress "Building Linux $(kbuild kernelversion) in $dir (once; some minutes)"
	configure "$@"
	kbuild Image modules
	kbuild INSTALL_MOD_PATH="$dir/root" modules_install

	cp "$objects/include/config/kernel.release" "$dir/release"
	ln -s objects/arch/arm64/boot/Image "$dir/Image"
	ln -s objects/.config "$dir/config"
	ln -s "root/lib/modules/$(cat "$dir/release")" "$dir/modules"
	write_forwarder "$dir" "$source" "$objects" "$arch" "$(cross_prefix)"
}

# custom_kernel NAME VERSION FRAGMENT...: a changed setting gives a new build.
custom_kernel()
{
	arch=arm64
	need_kbuild_packages
	name=$1
	version=$2
	shift 2
	dir=$cache_dir/kernels/$name-$(config_settings "$@" | sha256sum | cut -c 1-12)
	cached "$dir" build_kernel "$dir" "$version" "$@"
	echo "$dir"
}
