#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make demo and make shell, as a user types them.

# shellcheck disable=SC2016 # a $ that nobody may expand is the point
. "$(dirname "$0")/../lib/host.sh"

hello='┣━━━━━┫  ┣━━╸     ┃        ┃        ┃     ┃'

demo()
{
	make -s demo "$@" >"$tmp/output" || fail "make demo failed: $(cat "$tmp/output")"
}

# drawing N: the Nth in the output
drawing()
{
	awk -v n="$1" '/^╭/ { inside = ++count == n } inside; /^╰/ { inside = 0 }' "$tmp/output"
}

# drawn N TEXT
drawn()
{
	drawing "$1" | grep -qF -e "$2" || fail "drawing $1 lacks '$2': $(drawing "$1")"
}

each_step()
{
	demo
	drawn 1 '┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫  ┣━━╋━━┫'
	drawn 2 "$hello"
	drawn 3 '┃  ┏━━━━┛  ╺━━━━┫  ┗━━━━┫'
	drawn 3 '· fm  · am  · st'
	drawn 4 '● fm  · am  ● st'
	drawn 4 '█████░░░ volume'
	[ "$(for n in 5 6 7; do drawing "$n" | cksum; done | sort -u | wc -l)" -gt 1 ] ||
		fail "the text did not scroll"
	drawn 8 'dark: sc-set'
	drawn 9 '┗━━━━━╸        ╹● ╺━━━━━┛           ┗━━━━━╸'
	same "$(drawing 10)" ""
}

# The same text from a script of the board's own, which no quoting can touch.
awkward_message()
{
	cp scripts/qemu/boards/lc75847.dts "$tmp/my board.dts"
	printf '%s\n' 'printf "\042\044A\047\140\134\044\050" > message' >"$tmp/my board.sh"
	demo BOARD="$tmp/my board.dts"
	picture=$(drawing 1)
	drawn 1 ┃

	message='"$A'\''`\$('
	demo MESSAGE="$message"
	grep -qxF -e "$message" "$tmp/output" || fail "it does not read back: $(cat "$tmp/output")"
	same "$(drawing 1)" "$picture"
}

generic_script()
{
	cp scripts/qemu/boards/lc75843.dts "$tmp/plain.dts"
	demo BOARD="$tmp/plain.dts"
	drawn 1 lc75843
	drawn 2 '· alarm'
	drawn 3 '● alarm'
}

powers_off()
{
	cp scripts/qemu/boards/lc75847.dts "$tmp/off.dts"
	printf '%s\n' 'echo HELLO > message' '' 'poweroff -f' >"$tmp/off.sh"
	demo BOARD="$tmp/off.dts"
	drawn 1 "$hello"
	drawn 2 'dark: '
}

# The guest would wait for the host until it counted as hung.
reader_leaves()
{
	make -s demo 2>"$tmp/errors" | head -n 1
	! grep hung "$tmp/errors"
}

# glyphs N: a line for each of the eight characters in that drawing.
glyphs()
{
	for place in 0 1 2 3 4 5 6 7; do
		drawing "$1" | LC_ALL=C.UTF-8 sed -En "2,8s/^.{$((3 + 9 * place))}(.{7}).*/\1/p" |
			paste -sd '|'
	done
}

# Of the 95 printable characters, four pairs are alike: 0 O, C [, : | and ! l.
radio()
{
	demo BOARD=lc75823
	drawn 1 '● st'
	same "$(for n in $(seq 2 13); do glyphs "$n"; done | sort -u | wc -l)" 91
}

application_note()
{
	demo BOARD=lc75843
	grep -F '79.69 %' "$tmp/output" || fail "no LED is drawn at 79.69 %"
	drawn "$(grep -c '^╭' "$tmp/output")" 'dark: '
}

# The README's commands give the README's picture.
readme_drawing()
{
	# The README's display has no volume bar.
	sed '/^&{/,$d' scripts/qemu/boards/lc75847.dts >"$tmp/readme.dts"
	sed -n '/^cd .sys.class.seglcd/,/^```/{/^```/!p}' README.md >"$tmp/readme.sh"
	demo BOARD="$tmp/readme.dts"
	same "$(drawing 1)" "$(sed -n '/^╭/,/^╰/p' README.md)"
}

head_unit()
{
	demo BOARD=toyota
	drawn 1 '● fm'
	drawn 4 'dark: '
}

typist()
{
	appears 'lcd0 # ' && echo 'echo HELLO > message' && appears "$hello" && : >"$tmp/seen"
	echo exit
	appears 'the end of the session' || :
}

live_shell()
{
	: >"$tmp/terminal"
	typist | {
		NO_COLOR=1 script -qefc 'make -s shell' /dev/null >"$tmp/terminal" && status=0 || status=$?
		echo "$status" >"$tmp/ended"
	}
	cat -v "$tmp/terminal"
	same "$(cat "$tmp/ended")" 0 "exit status"
	[ -e "$tmp/seen" ] || fail "HELLO was not drawn while the prompt was there"
}

need_packages bsdutils
tap_start
tap_check "make demo draws each step" each_step
tap_check "the README's drawing" readme_drawing
tap_check "an unknown board" ends 2 "one of: " make -s demo BOARD=nothing
# Each of the other cases takes a boot, so the quick suite ends here.
[ "${SEGLCD_STRIDE:-1}" -eq 1 ] || tap_end
tap_check "MESSAGE with quotes and dollars; BOARD as a path with its script" awkward_message
tap_check "a board without a script" generic_script
tap_check "a script that powers off gets a last drawing" powers_off
tap_check "the radio glass" radio
tap_check "the application note's product" application_note
tap_check "the head unit" head_unit
tap_check "it ends when its reader does" reader_leaves
tap_check "make shell draws live, and ends with exit" live_shell
tap_end
