# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo" for a board without a script of its own.

# Every segment
cat chip num_segments
echo all > segments

# Each field counts its digits.
echo > segments
for field in . digits-*; do
	[ -e "$field/message" ] || continue
	yes 1234567890 | tr -d '\n' | head -c "$(cat "$field/num_chars")" > "$field/message"
done

# Every icon
for led in /sys/class/leds/"${PWD##*/}":*; do
	[ ! -e "$led" ] || echo 1 > "$led/brightness"
done
