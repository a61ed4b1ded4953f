# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # shared with the caller
#
# What scripts/demo and scripts/shell share. Source common.sh first.

demo_boards=$top/scripts/qemu/boards

# prepare OPTION...: set kernel, board, message, decode and tmp.
prepare()
{
	kernel=6.12 board=lc75847 message=
	while [ $# -gt 0 ]; do
		case $1 in
		-h | --help) usage 0 ;;
		--kernel) kernel=${2-} ;;
		--board) board=${2-} ;;
		--message) message=${2-} ;;
		*) usage 2 ;;
		esac
		[ $# -ge 2 ] || usage 2
		shift 2
	done

	[ ! -f "$demo_boards/$board.dts" ] || board=$demo_boards/$board.dts
	[ -f "$board" ] || die "there is no board $board; give a file, or one of:$(
		for file in "$demo_boards"/*.dts; do printf ' %s' "$(basename "$file" .dts)"; done)"

	need_plain_path "$top"
	progress "Building the chip model"
	decode=$("$top/scripts/build-tools")/seglcd-decode
	tmp=$(mktemp -d)
	trap 'rm -rf "$tmp"' EXIT
	trap 'exit 130' HUP INT TERM
	progress "Building the driver for Linux $kernel, and booting ${board##*/} in QEMU"
}

# guest OPTION...
guest()
{
	"$top/scripts/guest" --kernel "$kernel" --board "$board" --save-dtb "$tmp/board.dtb" \
		--trace "$tmp/trace" "$@"
}

# model OPTION... FILE
model()
{
	"$decode" --dtb "$tmp/board.dtb" --format qemu "$@"
}
