# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the caller sets the variables
#
# What a user brings into the guest: the folder $share, and the Debian packages $packages.
# Source archive.sh and run choose_arch first.

check_share()
{
	[ -n "$share" ] || return 0
	[ -d "$share" ] || die "there is no folder $share to share"
	[ "$kernel_name" != debug ] || die "the kernel debug cannot share a folder; the others can"
}

# pack DIR: print it as an initramfs.
pack()
(
	cd "$1" && find . | cpio --quiet -o -H newc -R 0:0
)

# pack_packages DIR PKG...
pack_packages()
{
	dir=$1
	shift
	need_packages cpio
	archive_open bookworm "$debian_arch"
	archive_unpack_all "$dir/root" "$@"
	(cd "$dir/root/usr/share" && rm -rf doc info locale man)
	pack "$dir/root" >"$dir/cpio"
	rm -rf "$dir/root"
}

# Sets $userland to a directory whose file "cpio" holds busybox and the packages.
fetch_userland()
{
	names=$(printf '%s\n' "busybox-static $packages" | tr -s ', \t' '\n' | sort -u)
	odd=$(echo "$names" | LC_ALL=C grep -m 1 -vxE '[a-z0-9][a-z0-9+.-]*[a-z0-9+]') &&
		die "\"$odd\" is not the name of a Debian package"
	userland=$cache_dir/userlands/$debian_arch-$(echo "$names" | cksum | tr ' ' -)
	# shellcheck disable=SC2086 # a list of names
	cached "$userland" pack_packages "$userland" $names
}
