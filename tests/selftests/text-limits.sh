#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The largest glass and the longest message.
#
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

page=$(awk '/^KernelPageSize/ { print $2 * 1024; exit }' /proc/self/smaps 2>/dev/null)
: "${page:=4096}"
figures=$(repeat 6 0123456789)0123

full_fields()
{
	reads num_chars 64
	renders . "$figures" "$figures"
	for name in 1 2 3 4 5 6 7; do
		text="1$(repeat "$name" ' ')$(repeat $((63 - name)) 1)"
		renders "$name" "$text" "$text"
	done
	glass . "$figures"
}

far_corner()
{
	send /dev/seglcd/large '\f\033[Lx63y7;1L\033[Lx64y6;1\033[Lx0y8;1'
	shows lit=896
}

# long_message SIZE ENDING: print the outcome of writing it.
long_message()
{
	{ repeat "$1" 7; printf %b "$2"; } | try_put message
}

# longest SIZE ENDING
longest()
{
	put message ''
	same "$(long_message "$@")" OK
	glass . "$(repeat 64 7)"
	same "$(get message)" "$(repeat "$1" 7)" message
}

# too_long SIZE ENDING
too_long()
{
	put message 1
	same "$(long_message "$@")" EMSGSIZE
	reads message 1
	glass . "1$(repeat 63 ' ')"
}

begin
use large
update=1
put scroll_step_ms 0
tap_check "8 fields of 64 digits" full_fields
tap_check "the device node reaches the last digit of the last row" far_corner
tap_check "65 characters scroll" scrolls . "${figures}4" "$figures" "${figures#0}4"
put overflow scroll
tap_check "a message of a page less one byte" longest $((page - 1)) ''
tap_check "with a line feed" longest $((page - 1)) '\n'
tap_check "one byte less, with CR LF" longest $((page - 2)) '\r\n'
tap_check "a page is too long" too_long "$page" ''
tap_check "with a line feed" too_long "$page" '\n'
tap_check "three pages are, and no piece of them shows" too_long $((3 * page)) '\n'
tap_check "so is one whose CR LF would be cut in two" too_long $((page - 1)) '\r\n'
tap_end
