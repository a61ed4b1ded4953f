# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=toyota": what the head unit itself shows.

# The radio: three fields and two icons
echo "   87.9" > message
echo 1 > digits-band/message
echo " 1" > digits-preset/message
echo 1 > /sys/class/leds/lcd0::fm/brightness
echo 1 > /sys/class/leds/lcd0::ch/brightness

# The tone control. Only the first digit has the strokes for a B.
echo > segments
echo "BAS 0" > message

# The point is also the lower dot of the clock's colon.
echo "   10:30" > message

# Asleep
echo 1 > blank
echo 1 > power_save
