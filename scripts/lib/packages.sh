# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # common.sh is sourced first
#
# Installs the Debian packages that a script needs. Source common.sh first.

# Whoever runs apt holds this lock.
packages_lock=$cache_dir/packages.lock

# Without dpkg, only the tools can be built. Their packages are known by a header or a command.
has_package_contents()
{
	case $1 in
	libc6-dev) [ -e /usr/include/stdio.h ] ;;
	libfdt-dev) [ -e /usr/include/libfdt.h ] ;;
	zlib1g-dev) [ -e /usr/include/zlib.h ] ;;
	lib*-dev) name=${1#lib} && ls -d "/usr/include/${name%-dev}"* 2>/dev/null ;;
	device-tree-compiler) command -v dtc ;;
	*) command -v "$1" ;;
	esac >/dev/null
}

# missing_packages PKG...: print those that nothing installed is or provides.
missing_packages()
(
	if [ ! -e /etc/debian_version ]; then
		for package; do
			has_package_contents "$package" || echo "$package"
		done
		exit 0
	fi
	dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
		awk -F '[ ,]+' -v wanted="$*" '
		$1 == "installed" { for (i = 2; i <= NF; i++) have[$i] }
		END {
			n = split(wanted, name, " ")
			for (i = 1; i <= n; i++)
				if (!(name[i] in have))
					print name[i]
		}'
)

host_apt_get()
{
	set -- env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -y -o DPkg::Lock::Timeout=600 "$@"
	[ "$(id -u)" -eq 0 ] || set -- sudo "$@"
	"$@" </dev/null >&2
}

install_packages()
{
	# Whoever held the lock may have installed some of them.
	# shellcheck disable=SC2046 # package names hold no spaces
	set -- $(missing_packages "$@")
	[ $# -gt 0 ] || return 0

	[ -e /etc/debian_version ] ||
		die "install your system's equivalents of these Debian packages: $*"
	[ "$(id -u)" -eq 0 ] || command -v sudo >/dev/null ||
		die "there is no sudo; as root, run: apt-get install $*"

	progress "Installing $*"
	host_apt_get install --no-install-recommends "$@" && return
	progress "Updating the package lists, then trying again"
	# An unrelated source that is down need not stop the installation.
	host_apt_get update || :
	host_apt_get install --no-install-recommends "$@" || die "cannot install $*"
}

# need_packages PKG...: install those that are missing, or exit.
need_packages()
{
	[ -z "$(missing_packages "$@")" ] ||
		locked "$packages_lock" install_packages "$@" || exit 1
}

# For the architecture that choose_arch has set.
need_compiler()
{
	case $triplet in
	"$(uname -m)"-*) need_packages make gcc libc6-dev ;;
	*) need_packages make "gcc-$(echo "$triplet" | tr _ -)" "libc6-dev-$debian_arch-cross" ;;
	esac
}

need_tool_packages()
{
	need_packages gcc libc6-dev libcsv-dev libfdt-dev libminizip-dev libuchardet-dev make \
		zlib1g-dev
}

need_guest_packages()
{
	need_packages cpio cpp device-tree-compiler kmod qemu-system-arm xz-utils
}
