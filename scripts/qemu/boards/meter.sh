# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=meter". tests/host/instruments.sh checks them.

# This glass has no plus, so the plus is left out.
echo +12.3 > message

# The zero makes room for the last decimal.
echo -0.5000 > message

# Decimals that do not fit are rounded.
echo 1.23456 > message

# A number that is out of range gives dashes.
echo 23456 > message

# The sign and the half digit hand letters on.
echo OL > message

# A feeder writes its reading twice a second.
while sleep 0.5; do echo 4.997 > message; done &
feeder=$!
until grep -q 4.997 message; do sleep 0.1; done

# The feeder dies. After the tree's stale-ms, dashes replace its last reading.
kill $feeder
sleep 4
