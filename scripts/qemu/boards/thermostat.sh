# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=thermostat". tests/host/thermostat.sh checks them.

# The device tree's default-message stands until there is a reading.
cat message
icon() { echo "$2" > "/sys/class/leds/lcd0::$1/brightness"; }

# A signed reading, aligned right. One that does not fit would be rounded, or give dashes.
echo right > align
echo -3.5 > message

# The battery is three quarters full.
icon battery 3

# The day program: two fields and two icons in one update
echo 1 > hold
echo 21.0 > digits-set/message
echo P1 > digits-program/message
icon sun 1; icon flame 1
echo 0 > hold

# The set point blinks while it is edited, with no process running.
echo all > digits-set/blink
echo 21.5 > digits-set/message
for _ in 1 2 3; do draw; sleep 0.4; done
echo > digits-set/blink

# The night program: two fields and three icons in one update
echo 1 > hold
echo 17.0 > digits-set/message
echo P2 > digits-program/message
icon sun 0; icon flame 0; icon moon 1
echo 0 > hold

# The glass stays lit while the system sleeps, until the clock's alarm wakes it.
echo 18.5 > message
echo +3 > /sys/class/rtc/rtc0/wakealarm
echo freeze > /sys/power/state

# It stays lit after the power-off too.
echo OFF > digits-set/message
poweroff -f
