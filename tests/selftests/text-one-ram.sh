#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# There is one RAM, and the last writer wins.
# board: text

# shellcheck source=tests/selftests/lib-text.sh
. "$(dirname "$0")/lib-text.sh"

alarm=/sys/class/leds/rows::alarm/brightness

write_messages()
{
	put segments ''
	put message 1
	put digits-clock/message 1
	put digits-alpha/message L
}

# messages_are TEXT TEXT TEXT
messages_are()
{
	reads message "$1"
	reads digits-clock/message "$2"
	reads digits-alpha/message "$3"
}

text_keeps_to_its_digits()
{
	put segments all
	put digits-clock/message ''
	shows lit=1-48,56,72,80-160
	put message ''
	put digits-alpha/message ''
	shows lit=56,72,80,95-96,111-160
}

text_reads_as_ram()
{
	put segments ''
	put message 1.
	reads segments 2-3,8
	reads ram "86$(repeat 19 00)"
}

led_keeps_to_its_bit()
{
	write_messages
	put "$alarm" 1
	will_show lit=2-3,50-51,56,84-86
	put digits-clock/message 7
	shows lit=2-3,49-51,56,84-86
	put "$alarm" 0
	will_show lit=2-3,49-51,84-86
	messages_are 1 7 L
}

led_reads_the_ram()
{
	put segments 56
	reads "$alarm" 1
	put segments_clear 56
	reads "$alarm" 0
	put "$alarm" 1
	put ram 01
	reads "$alarm" 0
	still sleep 0.1
	shows lit=1
}

# replaces ATTRIBUTE VALUE, which is D9 alone
replaces()
{
	write_messages
	put "$1" "$2"
	shows lit=9
	messages_are '' '' ''
}

refused_picture()
{
	write_messages
	still refuses EINVAL segments 161
	still refuses EINVAL ram 0g
	messages_are 1 1 L
}

single_segments()
{
	write_messages
	put segments_set 1
	put segments_clear 50
	shows lit=1-3,51,84-86
	messages_are 1 1 L
	put message 1
	shows lit=2-3,51,84-86
}

node_empties_its_rows()
{
	write_messages
	send /dev/seglcd/rows '\033[Lx1y1;\033[LD'
	messages_are 1 1 L
	send /dev/seglcd/rows 2
	messages_are 1 '' L
	glass . '1     ' clock '12  '
	send /dev/seglcd/rows '\f'
	messages_are '' '' ''
}

node_keeps_to_its_digits()
{
	put segments all
	send /dev/seglcd/rows '\033[Lx1y0; '
	shows lit=1-8,17-160
}

hidden_text_returns()
{
	for attribute in blank power_save; do
		put message 1
		put "$attribute" 1
		put message 2
		shows lit=
		put "$attribute" 0
		glass . '2     '
	done
}

begin
use rows
tap_check "text rewrites only its digits' bits" text_keeps_to_its_digits
tap_check "ram and segments read what text lit" text_reads_as_ram
tap_check "an LED rewrites only its own" led_keeps_to_its_bit
tap_check "an LED's brightness reads the RAM" led_reads_the_ram
tap_check "ram replaces the picture and empties the messages" replaces ram 0001
tap_check "so does segments" replaces segments 9
tap_check "a refused picture does not" refused_picture
tap_check "segments_set and segments_clear last until the next text" single_segments
tap_check "the device node empties the messages of the rows it touches" node_empties_its_rows
tap_check "it rewrites only the digits it touches" node_keeps_to_its_digits
tap_check "text written in the dark shows afterwards" hidden_text_returns
tap_end
