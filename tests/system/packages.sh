#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the packages from a clone, installs them on a new Debian system in a
# scratch directory, and boots the module that DKMS built there.

. "$(dirname "$0")/../lib/host.sh"
. "$top/scripts/lib/archive.sh"
. "$top/tests/lib/record.sh"

# The clone is of the files as they are now, committed or not.
build_from_clone()
{
	repo="git -c user.name=test -c user.email=test@localhost --git-dir=$tmp/seglcd.git"
	git init -q --bare "$tmp/seglcd.git" &&
		$repo --work-tree="$top" add -A && $repo --work-tree="$top" commit -qm Test &&
		git clone -q "file://$tmp/seglcd.git" "$tmp/clone" &&
		MAKEFLAGS='' CFLAGS=-O0 make -C "$tmp/clone" deb || exit
	same "$(git -C "$tmp/clone" status --porcelain)" "" "what make deb left behind"
	cp "$tmp"/clone/.build/deb/*.deb "$tmp/in" && rm -rf "$tmp/clone"
}

# The guest's kernel headers go where their packages would put them, and what is
# included is what those would bring.
use_packages()
{
	tar -C "$kernel/root" -cf "$tmp/in/headers.tar" usr/src \
		"$(cd "$kernel/root" && echo usr/lib/linux-kbuild-*)"
	cp "$kernel/release" "$top/tests/system/packaging/install.sh" "$top/tests/lib/record.sh" \
		"$top/tests/host/map/clock.csv" "$tmp/in"
	project_version >"$tmp/in/version"
	locked "$packages_lock" archive_sources bookworm >"$tmp/sources.list"
	cd "$tmp" || exit
	# shellcheck disable=SC2016 # mmdebstrap's hooks get the root as $1
	mmdebstrap --variant=apt --format=null \
		--dpkgopt=force-unsafe-io --include="make,pahole,binutils-multiarch,$compiler" \
		--customize-hook='copy-in in /' --customize-hook='chroot "$1" sh /in/install.sh' \
		--customize-hook='sync-out /out out' bookworm /dev/null "$tmp/sources.list"
}

need_packages git make mmdebstrap
[ "$(id -u)" -eq 0 ] || need_packages uidmap
compiler=gcc-aarch64-linux-gnu
[ "$(uname -m)" != aarch64 ] || compiler=gcc
kernel=$("$top/scripts/kernel" 6.12)

mkdir "$tmp/in" "$tmp/out"

tap_start
tap_check "make deb works in a clone" build_from_clone
tap_check "a new system is set up" use_packages
tap_check "the tools package installs by itself" replay "$tmp/out/install_tools"
tap_check "each package has a changelog" replay "$tmp/out/changelogs"
tap_check "the packages and their commands report the version" replay "$tmp/out/versions"
tap_check "the links of its manual lead somewhere" replay "$tmp/out/follow_links"
tap_check "each command has a man page and completion" replay "$tmp/out/read_help"
tap_check "seglcd-map converts a table" replay "$tmp/out/run_map"
tap_check "seglcd-overlay compiles each example" replay "$tmp/out/run_overlay"
tap_check "seglcd-check draws text" replay "$tmp/out/run_check"
tap_check "seglcd-decode reads a capture" replay "$tmp/out/run_decode"
tap_check "on Linux 6.1.78 it installs, and says that it built nothing" replay "$tmp/out/too_old"
tap_check "DKMS builds and installs the module" replay "$tmp/out/install_dkms"
tap_check "an upgrade replaces the module" replay "$tmp/out/upgrade"
tap_check "purging leaves no file" replay "$tmp/out/purge"
tap_check "with that module and udev, only the group may use displays, keys and backlight" \
	"$top/scripts/guest" --board "$top/tests/system/packaging/udev.dts" \
	--module "$tmp/out/seglcd.ko" --packages udev \
	--file "$tmp/out:/installed" "$top/tests/system/packaging/udev.sh"
tap_end
