#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's recipes for C and systemd, with Debian's own systemd and udev in the
# guest. own-program.sh runs the one for Python, and tests/selftests/recipes.sh the others.

. "$(dirname "$0")/../lib/host.sh"

# recipe TITLE LANGUAGE FILE
recipe()
{
	awk -v title="$1" -v language="$2" -f "$top/tests/selftests/recipe.awk" \
		"$top/Documentation/recipes.md" >"$tmp/recipes/$3" || die "there is no recipe '$1'"
}

compile()
{
	aarch64-linux-gnu-gcc -Wall -Wextra -Werror -static -o "$tmp/recipes/count" \
		"$tmp/recipes/count.c"
}

boot()
{
	"$top/scripts/guest" --board "$top/tests/rig/boards/recipes.dts.sh" --out "$tmp/guest" \
		--packages 'systemd udev findutils' --file "$tmp/recipes:/recipes" \
		--file "$top/scripts/packaging/tools/60-seglcd.rules" \
		"$top/tests/system/recipes/guest.sh"
}

# showed STEP STATE...: the chip was in these states after that step of the guest.
showed()
{
	state=$("$tools/seglcd-decode" --dtb "$tmp/guest/board.dtb" --state \
		"$tmp/guest/files/$1.vcd") || fail "the chip model objects: $state"
	shift
	for wanted; do
		echo " $state " | grep -q " $wanted " || fail "wanted $wanted, but got: $state"
	done
}

need_packages gcc-aarch64-linux-gnu libc6-dev-arm64-cross
tools=$("$top/scripts/build-tools")

mkdir "$tmp/recipes"
recipe 'From C' c count.c
recipe 'A clock' sh lcd-clock
recipe 'A service that is not root' ini lcd-clock.service
recipe 'Text at boot and at shutdown' sh last-words

tap_start
tap_check "the C recipe compiles without a warning" compile
tap_check "the service runs as a user of its own, and follows the display" boot
tap_check "C counts down to 0" showed c digits=abcdef,-,-,-,-,-
tap_check "the service shows the time" showed service 'digits_clock=bc,abcdef:*,abdeg,[a-g]*'
tap_check "systemd's power-off leaves the last words" showed off \
	digits=abcdef,aefg,aefg,-,-,- digits_clock=-,-,-,-
tap_end
