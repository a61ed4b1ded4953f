# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=radio". The command press taps a key of the emulated chip.

# A shell script follows the keys.
cat device/input/input*/name
/examples/radio-keys.sh &

# KD11 is volume up.
press 11 11 11

# KD12 is volume down.
press 12
