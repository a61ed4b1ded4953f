# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The one file that a test in tests/host or tests/system has to source. It sets
# $top, changes to it, and gives the test $tmp, which is removed at exit.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/packages.sh"
. "$top/tests/lib/tap.sh"

cd "$top" || exit 1
unset MAKEFLAGS MAKELEVEL
tmp=$(realpath "$(mktemp -d)")
trap 'rm -rf "$tmp"' EXIT
trap 'exit 1' HUP INT TERM

# ends STATUS TEXT COMMAND...: it exits so and prints TEXT, kept in $tmp/output.
ends()
{
	wanted_status=$1 wanted_text=$2 status=0
	shift 2
	"$@" >"$tmp/output" 2>&1 || status=$?
	cat "$tmp/output"
	same $status "$wanted_status" "exit status"
	grep -aqF -e "$wanted_text" "$tmp/output" || fail "it did not say '$wanted_text'"
}

# in_guest COMMANDS [OPTION...]
in_guest()
{
	printf '%s\n' "$1" >"$tmp/script"
	shift
	scripts/guest "$@" "$tmp/script"
}

# appears TEXT: in the file $tmp/terminal, within ten minutes and before $tmp/ended exists.
appears()
{
	for _ in $(seq 3000); do
		! grep -aqF -e "$1" "$tmp/terminal" || return 0
		[ ! -e "$tmp/ended" ] || break
		sleep 0.2
	done
	return 1
}
