#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The header, the tools and the scripts still serve what tests/released holds.
# The selftest of the same name does that for the driver.

set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/tests/lib/host.sh"

# If a file there disagrees with the code, mend the code. Never change this sum.
sum=05a61008ccbbf619e301194fe422a5f0f6690328a4ddea01a0c2bf7dedf02508

unedited()
{
	same "$(cd tests/released && LC_ALL=C && sha256sum -- * | sha256sum | cut -d ' ' -f 1)" "$sum" \
		"the sum of tests/released, whose files must never change"
}

# each KIND FUNCTION: call it with the words of each such line of names.txt.
each()
{
	sed -n "s/^$1 //p" tests/released/names.txt >"$tmp/names"
	[ -s "$tmp/names" ] || fail "names.txt lists no $1"
	while read -r words <&3; do
		# shellcheck disable=SC2086 # a list
		"$2" $words || fail "$1 $words"
	done 3<"$tmp/names"
}

# preprocess DIR [OPTION]: the board's source, with the header below DIR.
preprocess()
{
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$@" tests/released/board.dts
}

uses_every_macro()
{
	install -D tests/released/seglcd.h "$tmp/dt-bindings/auxdisplay/seglcd.h"
	preprocess "$tmp" -dU >"$tmp/used"
	macros=$(sed -n 's/^#define \(SEGLCD_[A-Z0-9_]*\).*/\1/p' tests/released/seglcd.h)
	[ -n "$macros" ] || fail "the header has no macros"
	for macro in $macros; do
		grep -qw "^#define $macro" "$tmp/used" || fail "$macro is not used"
	done
}

uses_property()
{
	grep -q "^	*$1\( = .*\)\{0,1\};\$" "$tmp/board.dts"
}

uses_compatible()
{
	grep -q "^	*compatible = \"$1[\"\\]" "$tmp/board.dts"
}

compiles_alike()
{
	preprocess . | dtc -q -O dtb | dtc -q -I dtb -O dts | diff -u "$tmp/board.dts" -
}

answers_alike()
{
	headers=$(scripts/kernel 6.12) || fail "there is no kernel"
	for KDIR in "$headers"/root/usr/src/*-common; do export KDIR; done
	cp -R tests/released "$tmp/copy"
	sed '1,/^$/d' tests/released/tools.txt >"$tmp/wanted"
	cd "$tmp/copy" || exit
	sed -n 's/^\$ //p' "$tmp/wanted" | while IFS= read -r command; do
		printf '$ %s\n' "$command"
		sh -c "$command" 2>&1 </dev/null
	done | diff -u "$tmp/wanted" -
}

# offers COMMAND [OPTION...]
offers()
{
	"$1" --help >"$tmp/help" || return
	shift
	for option; do
		grep -Eq -e "(^|[^a-z-])$option([^a-z-]|\$)" "$tmp/help" || fail "no $option"
	done
}

exists()
{
	[ -e "$1" ]
}

# is_target DIR TARGET
is_target()
{
	make -C "$1" -pRrq SELFTESTS="$selftests" .DEFAULT 2>/dev/null | grep -q "^$2:"
}

is_board()
{
	scripts/demo --board none 2>&1 | grep -qw "$1"
}

is_read()
{
	grep -rqw "$1" scripts tests/run tests/lib
}

need_packages cpp device-tree-compiler make
PATH=$(scripts/build-tools):$top/scripts:$PATH
selftests=$(scripts/kernel --source 6.12)/tools/testing/selftests
dtc -q -I dtb -O dts -o "$tmp/board.dts" tests/released/board.dtb

tap_start
tap_check "the released files are unedited" unedited
tap_check "the released tree uses every layout macro" uses_every_macro
tap_check "the released tree uses every property" each property uses_property
tap_check "the released tree uses every compatible" each compatible uses_compatible
tap_check "today's header compiles its source to the same tree" compiles_alike
tap_check "the tools give the same answers, and open the saved session" answers_alike
tap_check "every command still has its options" each command offers
tap_check "every file that the manual named is there" each path exists
tap_check "every target of make is there" each target is_target
tap_check "every demo board is there" each board is_board
tap_check "every environment variable is still read" each variable is_read
tap_end
