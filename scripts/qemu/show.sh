# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154 # shared with the caller
#
# What scripts/demo, scripts/shell and scripts/preview share. Source common.sh first.

. "$top/scripts/lib/packages.sh"
. "$top/scripts/lib/archive.sh"
. "$top/scripts/qemu/board.sh"
. "$top/scripts/qemu/userland.sh"

demo_boards=$top/scripts/qemu/boards

# prepare OPTION...: set the options' variables, tools and tmp, and compile $tmp/board.dtb.
prepare()
{
	kernel_name=6.12 board=lc75847 message='' share='' packages=''
	while [ $# -gt 0 ]; do
		case $1 in
		-h | --help) usage 0 ;;
		--kernel) kernel_name=${2-} ;;
		--board) board=${2-} ;;
		--message) message=${2-} ;;
		--share) share=${2-} ;;
		--packages) packages=${2-} ;;
		*) usage 2 ;;
		esac
		[ $# -ge 2 ] || usage 2
		shift 2
	done

	[ ! -f "$demo_boards/$board.dts" ] || board=$demo_boards/$board.dts
	[ -f "$board" ] || die "there is no board $board; give a file, or one of:$(
		for file in "$demo_boards"/*.dts; do printf ' %s' "$(basename "$file" .dts)"; done)"

	need_plain_path "$top"
	choose_arch "$kernel_name"
	choose_machine virt 1
	# A mistake in these is reported before the long builds start.
	check_share
	fetch_userland
	need_guest_packages

	tmp=$(mktemp -d)
	trap 'rm -rf "$tmp"' EXIT
	trap 'exit 130' HUP INT TERM
	compile_board "$board" "$tmp/board.dtb"
	progress "Building the tools"
	tools=$("$top/scripts/build-tools")
}

# guest OPTION...
guest()
{
	progress "Building the driver for Linux $kernel_name, and booting ${board##*/} in QEMU"
	"$top/scripts/guest" --kernel "$kernel_name" --dtb "$tmp/board.dtb" --trace "$tmp/trace" \
		--share "$share" --packages "$packages" --file "$top/dt-bindings/examples" "$@"
}

# model OPTION... FILE
model()
{
	"$tools/seglcd-decode" --dtb "$tmp/board.dtb" --format qemu "$@"
}
