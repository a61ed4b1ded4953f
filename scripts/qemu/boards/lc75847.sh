# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo".

# Every segment
echo all > segments

# Text
echo > segments
echo HELLO > message

# A point or a colon joins the digit before it.
echo "FM 101.7" > message
echo 12:34 > digits-clock/message

# Icons are LEDs, and so is the volume bar.
echo 1 > /sys/class/leds/lcd0::fm/brightness
echo 1 > /sys/class/leds/lcd0::st/brightness
echo 5 > /sys/class/leds/lcd0::volume/brightness

# Long text scrolls.
echo "SEGMENT LCDS ON LINUX" > message
for _ in 1 2 3; do draw; sleep 1; done

# The picture survives blanking.
echo "21.5°C" > message
echo 1 > blank

echo 0 > blank
