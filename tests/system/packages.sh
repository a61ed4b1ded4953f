#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the packages from a clone, installs them on a new Debian system in a
# scratch directory, and boots the module that DKMS built there.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/scripts/lib/archive.sh"
. "$top/tests/lib/tap.sh"
. "$top/tests/lib/record.sh"

# The clone is of the files as they are now, committed or not.
build_from_clone()
{
	repo="git -c user.name=test -c user.email=test@localhost --git-dir=$work/seglcd.git"
	git init -q --bare "$work/seglcd.git" &&
		$repo --work-tree="$top" add -A && $repo --work-tree="$top" commit -qm Test &&
		git clone -q "file://$work/seglcd.git" "$work/clone" &&
		MAKEFLAGS='' CFLAGS=-O0 make -C "$work/clone" deb || exit
	same "$(git -C "$work/clone" status --porcelain)" "" "what make deb left behind"
	cp "$work"/clone/.build/deb/*.deb "$work/in" && rm -rf "$work/clone"
}

# The guest's kernel headers go where their packages would put them, and what is
# included is what those would bring.
use_packages()
{
	tar -C "$kernel/root" -cf "$work/in/headers.tar" usr/src \
		"$(cd "$kernel/root" && echo usr/lib/linux-kbuild-*)"
	cp "$kernel/release" "$top/tests/system/packaging/install.sh" "$top/tests/lib/record.sh" \
		"$top/tests/host/map/clock.csv" "$work/in"
	locked "$packages_lock" archive_sources bookworm >"$work/sources.list"
	cd "$work" || exit
	# shellcheck disable=SC2016 # mmdebstrap's hooks get the root as $1
	mmdebstrap --variant=apt --format=null \
		--dpkgopt=force-unsafe-io --include="make,pahole,binutils-multiarch,$compiler" \
		--customize-hook='copy-in in /' --customize-hook='chroot "$1" sh /in/install.sh' \
		--customize-hook='sync-out /out out' bookworm /dev/null "$work/sources.list"
}

need_packages git make mmdebstrap
[ "$(id -u)" -eq 0 ] || need_packages uidmap
compiler=gcc-aarch64-linux-gnu
[ "$(uname -m)" != aarch64 ] || compiler=gcc
kernel=$("$top/scripts/kernel" 6.12)

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM
mkdir "$work/in" "$work/out"

tap_start
tap_check "make deb works in a clone" build_from_clone
tap_check "a new system is set up" use_packages
tap_check "the tools package installs by itself" replay "$work/out/install_tools"
tap_check "each package has a changelog" replay "$work/out/changelogs"
tap_check "the links of its manual lead somewhere" replay "$work/out/follow_links"
tap_check "each command has a man page and completion" replay "$work/out/read_help"
tap_check "seglcd-map converts a table" replay "$work/out/run_map"
tap_check "seglcd-overlay compiles each example" replay "$work/out/run_overlay"
tap_check "seglcd-check draws text" replay "$work/out/run_check"
tap_check "seglcd-decode reads a capture" replay "$work/out/run_decode"
tap_check "on Linux 6.1.78 it installs, and says that it built nothing" replay "$work/out/too_old"
tap_check "DKMS builds and installs the module" replay "$work/out/install_dkms"
tap_check "an upgrade replaces the module" replay "$work/out/upgrade"
tap_check "purging leaves no file" replay "$work/out/purge"
tap_check "with that module and udev, only the group may use displays, keys and backlight" \
	"$top/scripts/guest" --board "$top/tests/system/packaging/udev.dts" \
	--module "$work/out/seglcd.ko" --packages udev \
	--file "$work/out:/installed" "$top/tests/system/packaging/udev.sh"
tap_end
