# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The LC75843's application note: its Notes 1 to 8, its LED cases 1 to 8, and
# power-off. The selftest appnote.sh plays these steps too, and checks each.

# Note 1: power on, with the glass clear and all LEDs off
cat duty frame_frequency
button() { echo "$2" > "/sys/class/leds/button-$1/brightness"; }
backlight() { echo "$1" > /sys/class/backlight/backlight/brightness; }

# Note 2: S5 on COM1 and S6 on COM2
echo 13,17 > segments

# Note 3: the backlight at 100 %, which is 64/64
backlight 64

# Note 4: button A at 50 %
button a 32

# Note 5: button B instead
button a 0
button b 32

# Note 6: buttons A to C at 50 %
button a 32
button c 32

# Note 7: button C at 79.69 %
button c 51

# Note 8: segments and backlight off
echo 1 > blank
backlight 0

# Case 1: all LEDs off, and the time on the glass
for name in a b c; do button $name 0; done
echo 12:34 > message
echo 0 > blank

# Case 2: the backlight at 50 %
backlight 32

# Case 3: and button A at 50 %
button a 32

# Case 4: button B instead
button a 0
button b 32

# Case 5: all LEDs at 50 %
button a 32
button c 32

# Case 6: button C at 79.69 %
button c 51

# Case 7: the backlight off
backlight 0

# Case 8: all LEDs at 100 %
for name in a b c; do button $name 64; done
backlight 64

# Power off: the glass goes dark, and INH holds the ports low
echo display > device/driver/unbind
