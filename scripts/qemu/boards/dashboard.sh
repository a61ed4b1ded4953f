# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=dashboard". tests/host/instruments.sh checks them.

# The lamp test lights everything, while the readings arrive underneath.
led=/sys/class/leds/lcd0:
echo 1 > lamp_test
echo 48 > digits-speed/message
echo 2318.46 > digits-odometer/message
echo 4 > $led:fuel/brightness

sleep 0.2; echo 0 > lamp_test

# The last step of fuel blinks, and so do the hazard lamps, all in step.
echo 1 > $led:fuel/brightness
for icon in fuel left right; do echo timer > $led:$icon/trigger; done
for _ in 1 2 3 4; do draw; sleep 0.3; done
