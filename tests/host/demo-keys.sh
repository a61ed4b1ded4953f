#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The radio with keys in make demo and make shell, as a user types them.
#
# suite: all

. "$(dirname "$0")/../lib/host.sh"

bars()
{
	LC_ALL=C.UTF-8 grep -ao '[█░]\{8\}' "$1"
}

demo()
{
	make -s demo BOARD="$1" >"$tmp/output" || fail "make demo failed: $(cat "$tmp/output")"
	cat "$tmp/output"
	same "$(bars "$tmp/output" | xargs)" '░░░░░░░░ ███░░░░░ ██░░░░░░'
}

typist()
{
	if appears 'lcd0 # '; then
		echo '/examples/radio-keys.sh & press 11 11'
		appears ██░░░░░░ || :
	fi
	echo exit
}

live_shell()
{
	: >"$tmp/terminal"
	typist | {
		NO_COLOR=1 script -qefc 'make -s shell BOARD=radio' /dev/null >"$tmp/terminal" || :
		: >"$tmp/ended"
	}
	grep -aF '"press 11" turns the volume up' "$tmp/terminal" || fail "the prompt gives no hint"
	# The glass goes dark when the guest shuts down.
	same "$(bars "$tmp/terminal" | grep █ | tail -n 1)" ██░░░░░░
}

need_packages bsdutils
tap_start
tap_check "make demo turns the volume bar up and down" demo radio
tap_check "so does a chip that is not listed" demo lc75808
tap_check "make shell lets a user press a key" live_shell
tap_end
