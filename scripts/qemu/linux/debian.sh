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

# unpack_stock DIR SUITE META: the kernel that linux-image-META depends on, and its headers.
unpack_stock()
{
	progress "Fetching linux-image-$3 of $2, and its headers (once)"
	need_packages kmod
	root=$1/root

	archive_open "$2" "$debian_arch"
	image=$(archive_dependency "linux-image-$3" linux-image-)
	release=${image#linux-image-}
	headers=linux-headers-$release
	common=$(archive_dependency "$headers" linux-headers-)
	kbuild=$(archive_dependency "$headers" linux-kbuild-)
	# A newer image package is empty, and depends on its parts.
	# shellcheck disable=SC2046 # package names hold no spaces
	archive_unpack "$root" "$image" "$headers" "$common" \
		$(archive_dependencies "$image" linux- | grep -F -e "-$release")

	[ -d "$root/lib/modules" ] || ln -s usr/lib "$root/lib"
	depmod -b "$root" "$release"

	echo "$release" >"$1/release"
	ln -rs "$(find "$root" -type f -name 'vmlinuz*')" "$1/Image"
	ln -s "root/usr/src/$headers/.config" "$1/config"
	ln -s "root/lib/modules/$release" "$1/modules"
	ln -s "root/usr/lib/$image" "$1/dtbs"
}

# fetch_stock DIR META
fetch_stock()
{
	unpack_stock "$1" bookworm "$2"
	# Kbuild's own programs run on the host.
	archive_open bookworm "$(dpkg --print-architecture)"
	archive_unpack "$root" "$kbuild"
	[ "$arch" != arm ] || build_modpost "$1" "$kbuild"
	write_forwarder "$1" "$root/usr/src/$common" "$root/usr/src/$headers"
}

# fetch_latest DIR: its headers are configured for the compiler that built it.
fetch_latest()
{
	unpack_stock "$1" trixie-backports arm64
	gcc=$(archive_dependency "$headers" gcc-)
	gcc=${gcc%-for-host}
	archive_unpack_programs "$1/host" "$kbuild" "$gcc-$triplet"
	ln -rs "$1/host/usr/lib/$kbuild" "$root/usr/lib"
	bin=$1/host/usr/bin
	write_forwarder "$1" "$root/usr/src/$common" "$root/usr/src/$headers" \
		"CROSS_COMPILE=$bin/$triplet- CC=$bin/$triplet-$gcc PAHOLE=$bin/pahole"
}

# fetch_source DIR
fetch_source()
{
	progress "Fetching the source of Linux 6.12 (once)"
	archive_open bookworm arm64
	archive_unpack "$1/root" linux-source-6.12

	progress "Unpacking it"
	mkdir "$1/linux"
	tar -C "$1/linux" --strip-components=1 --no-same-owner -I 'xz -T0' \
		-xf "$1/root/usr/src/linux-source-6.12.tar.xz"
	rm -r "$1/root"
}
