# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # sourced by scripts/kernel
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
	build_image
}

# custom_kernel NAME VERSION FRAGMENT...: a changed setting gives a new build.
custom_kernel()
{
	need_kbuild_packages
	name=$1
	version=$2
	shift 2
	dir=$cache_dir/kernels/$name-$(config_settings "$@" | sha256sum | cut -c 1-12)
	cached "$dir" build_kernel "$dir" "$version" "$@"
	echo "$dir"
}
