# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # sourced by scripts/kernel
#
# What scripts/kernel takes from Debian ready-made. Each fetch_* function fills
# the directory that is its first argument.

# build_modpost DIR KBUILD: Debian's modpost takes the size of a pointer from its host, and so
# refuses the device tables of a 32-bit module. This builds the kernel's own in its place.
build_modpost()
(
	need_kbuild_packages
	source=$("$top/scripts/kernel" --source 6.12)
	objects=$1/objects
	kbuild allnoconfig prepare0
	cp "$objects/scripts/mod/modpost" "$1/root/usr/lib/$2/scripts/mod"
	rm -r "$objects"
)

# fetch_stock DIR META: the kernel that linux-image-META depends on.
fetch_stock()
{
	progress "Fetching Debian's linux-image-$2 and its headers (once)"
	need_packages kmod
	root=$1/root

	archive_open bookworm "$debian_arch"
	image=$(archive_dependency "linux-image-$2" linux-image-)
	release=${image#linux-image-}
	headers=linux-headers-$release
	common=$(archive_dependency "$headers" linux-headers-)
	kbuild=$(archive_dependency "$headers" linux-kbuild-)
	archive_unpack "$root" "$image" "$headers" "$common"

	# Kbuild's own programs run on the host.
	archive_open bookworm "$(dpkg --print-architecture)"
	archive_unpack "$root" "$kbuild"
	[ "$arch" != arm ] || build_modpost "$1" "$kbuild"

	[ -d "$root/lib/modules" ] || ln -s usr/lib "$root/lib"
	depmod -b "$root" "$release"

	echo "$release" >"$1/release"
	ln -s "root/boot/vmlinuz-$release" "$1/Image"
	ln -s "root/boot/config-$release" "$1/config"
	ln -s "root/lib/modules/$release" "$1/modules"
	ln -s "root/usr/lib/$image" "$1/dtbs"
	write_forwarder "$1" "$root/usr/src/$common" "$root/usr/src/$headers"
}

# fetch_source DIR VERSION
fetch_source()
{
	progress "Fetching the source of Linux $2 (once)"
	if [ "$2" = latest ]; then
		archive_open trixie-backports arm64
		package=$(archive_dependency linux-source linux-source-)
	else
		archive_open bookworm arm64
		package=linux-source-$2
	fi
	archive_unpack "$1/root" "$package"

	progress "Unpacking $package"
	mkdir "$1/linux"
	tar -C "$1/linux" --strip-components=1 --no-same-owner -I 'xz -T0' \
		-xf "$1/root/usr/src/$package.tar.xz"
	rm -r "$1/root"
}
