# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Shared by the host-side scripts, which start like this:
#
#	top=$(cd "$(dirname "$0")/.." && pwd)
#	. "$top/scripts/lib/common.sh"

: "${top:?set top to the top of the checkout first}"

# shellcheck disable=SC2034 # for the scripts that source this file
build_dir=$top/.build
cache_dir=${SEGLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/seglcd}
case $cache_dir in
/*) ;;
*) cache_dir=$PWD/$cache_dir ;;
esac

# Debian keeps depmod and modinfo out of an ordinary user's PATH.
PATH=$PATH:/usr/sbin:/sbin

# Messages go to stderr, since many scripts print their result on stdout.
progress()
{
	printf '==> %s\n' "$*" >&2
}

die()
{
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

# need_plain_path PATH...: Kbuild splits a path at its spaces and hands it to the
# shell unquoted, so it would write to places outside it.
need_plain_path()
{
	for plain_path; do
		[ -z "$(echo "$plain_path" | LC_ALL=C tr -d '[:alnum:]/._+~@\200-\377-')" ] ||
			die "the kernel's build system cannot work in \"$plain_path\"," \
				"since that path has a space or punctuation in it"
	done
}

# usage STATUS: print the comment that heads the running script, and exit.
usage()
{
	[ "$1" -eq 0 ] || exec >&2
	sed -n '1,/^#$/d; /^#/!q; s/^# \{0,1\}//p' "$0"
	exit "$1"
}

# locked FILE COMMAND...: run COMMAND in a subshell that holds a lock on FILE.
locked()
(
	mkdir -p "${1%/*}"
	exec 9>>"$1"
	if ! flock -w 5 9; then
		# Only a person needs telling. A script may take any message for a fault.
		[ ! -t 2 ] || progress "Waiting for another process to release $1"
		flock 9
	fi
	shift
	"$@"
)

# cached DIR COMMAND...: have COMMAND fill DIR, unless an earlier call did.
# DIR counts only once COMMAND has succeeded, so an interrupted run starts
# afresh. COMMAND relies on "set -e": do not call this in a condition.
cached()
{
	[ -e "$1/.complete" ] || locked "$1.lock" fill_cache "$@"
}

fill_cache()
{
	[ ! -e "$1/.complete" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	(
		shift
		"$@" >&2
	)
	fill_status=$?
	[ $fill_status -eq 0 ] || exit $fill_status
	: >"$1/.complete"
}

# choose_arch KERNEL: set the names that Kbuild, Debian and gcc have for its architecture.
# shellcheck disable=SC2034 # for the caller
choose_arch()
{
	case $1 in
	armmp) arch=arm debian_arch=armhf triplet=arm-linux-gnueabihf ;;
	x86_64) arch=x86_64 debian_arch=amd64 triplet=x86_64-linux-gnu ;;
	*) arch=arm64 debian_arch=arm64 triplet=aarch64-linux-gnu ;;
	esac
}

# Prints the version of the module, the packages and the tools.
project_version()
{
	sed -n 's/^#define SEGLCD_VERSION "\(.*\)"$/\1/p' "$top/drivers/auxdisplay/seglcd/version.h"
}
