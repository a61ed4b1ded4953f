# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=lc75808". The command press taps a key of the emulated chip.

# All that the driver knows of this chip is in the device tree.
cat chip duty
echo "Ch 87.5" > message
/examples/radio-keys.sh &

# KD1 is volume up.
press 1 1 1

# KD30 is volume down.
press 30
