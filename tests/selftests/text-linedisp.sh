#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# suite: all
#
# The attributes that a script for the kernel's linedisp relies on.
# board: text
# guest: --cpus 2
# checks: leaks
# kernels: 6.12 debug

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

starts_blank()
{
	shows lit= sc=0 bu=0
	for dir in . digits-clock digits-alpha; do
		reads "$dir"/message ''
		reads "$dir"/scroll_step_ms 500
	done
}

# attributes DIRECTORY NAME...: it has these of linedisp's attributes, and no others.
attributes()
{
	found=
	for name in message num_chars scroll_step_ms map_seg7 map_seg14; do
		[ ! -e "$1/$name" ] || found="$found $name"
	done
	directory=$1
	shift
	same "${found# }" "$*" "$directory"
}

directories()
{
	attributes "$lcd" message num_chars scroll_step_ms map_seg7
	attributes "$lcd/digits-clock" message num_chars scroll_step_ms map_seg7
	attributes "$lcd/digits-alpha" message num_chars scroll_step_ms map_seg14
	attributes "$class"/bare
	reads num_chars 6
	reads digits-clock/num_chars 4
	reads digits-alpha/num_chars 2
	refuses EACCES num_chars 4
}

# read_back FORMAT FORMAT: what is written, and the bytes that are then read.
read_back()
{
	send message "$1"
	send "$scratch/wanted" "$2"
	cmp "$lcd/message" "$scratch/wanted" || fail "'$1' reads back as '$(get message)'"
}

reading_back()
{
	put scroll_step_ms 0
	read_back 'Hello World\n' 'Hello World\n'
	read_back 'no line feed' 'no line feed\n'
	read_back '  spaces  \r\n' '  spaces  \n'
	read_back 'one\n\n' 'one\n\n'
	read_back '21°C −5 é \377' '21°C −5 é \377\n'
	read_back '100%% %%s\\n' '100%% %%s\\n\n'
}

empty_message()
{
	renders . 888888 888888 '\n' '      '
	read_back '\n' '\n'
	read_back '\r\n' '\n'
	shows lit=
}

step_values()
{
	put message ''
	for ms in 250 1 0 4294967295 500; do
		still put scroll_step_ms "$ms"
		reads scroll_step_ms "$ms"
	done
	for bad in '' -1 1.5 0x10 fast '10 ms' 4294967296; do
		refuses EINVAL scroll_step_ms "$bad"
	done
	reads scroll_step_ms 500
}

one_update()
{
	sends 2 put message 123456
	still put message 123456
}

independent_fields()
{
	put message 42
	put digits-clock/message 12:34
	put digits-clock/scroll_step_ms 70
	put digits-alpha/message HL
	glass . '42    ' clock 12:34 alpha '[bcefg1g2]L'
	reads message 42
	reads digits-alpha/scroll_step_ms 500
}

# keep_writing MESSAGE
keep_writing()
{
	for _ in $(seq 40); do
		put message "$1"
		read -r message <"$lcd/message"
		[ "$message" = "$long" ] || [ "$message" = "$short" ] || fail "torn: $message"
	done
}

# One message counts up and the other down, so a mixture is no window of either.
races()
{
	long=$(repeat 30 0123456789) short=7654321
	put overflow scroll
	put message "$short"
	look
	restart_recording
	put scroll_step_ms 1
	keep_writing "$long" &
	first=$!
	keep_writing "$short"
	wait "$first"
	put scroll_step_ms 0
	recorded_frames . | awk -v long="$long   $long" -v short="$short   $short" '
	{ sub(/^[^ ]* /, "") }
	length == 6 && index(long, $0) { up++; next }
	length == 6 && index(short, $0) { down++; next }
	{ print "torn on the glass: " $0; torn++ }
	END { print up + 0, "and", down + 0, "whole"; exit torn || !up || !down }' ||
		fail "the glass did not show both messages, and only those"
	renders . 1 '1     '
}

unbind_while_scrolling()
{
	for dir in . digits-clock digits-alpha; do
		put "$dir"/scroll_step_ms 20
		put "$dir"/message ABCDEFGHIJ
	done
	unbind
	shows lit=
	still sleep 0.2
	bind
	starts_blank
}

begin
use rows
update=2
tap_check "the display starts blank" starts_blank
tap_check "each field has its attributes, and only the maps that it uses" directories
tap_check "short text is padded, not repeated" renders . 888888 888888 123 '123   ' ' 1' ' 1    '
tap_check "a message reads back without its line ending, and with a line feed" reading_back
tap_check "an empty message clears, and reads back as an empty line" empty_message
tap_check "scroll_step_ms takes whole milliseconds" step_values
tap_check "a new message is one update, and the same one is none" one_update
tap_check "fields are independent" independent_fields
tap_check "writers, readers and the scroller never see half a message" races
tap_check "no scroller outlives the device" unbind_while_scrolling
tap_end
