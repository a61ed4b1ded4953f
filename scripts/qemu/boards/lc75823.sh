# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The steps of "make demo BOARD=lc75823".

# A station. The only point is after the sixth character.
echo "FM 101.7" > message
echo 3 > digits-preset/message
echo 1 > /sys/class/leds/lcd0::st/brightness

# All printable ASCII. The two centre verticals light together, so some glyphs change, as Y does.
echo > segments
echo ABCDEFGH > message

echo IJKLMNOP > message

echo QRSTUVWX > message

echo YZ012345 > message

echo 6789abcd > message

echo efghijkl > message

echo mnopqrst > message

echo 'uvwxyz!"' > message

echo "#\$%&'()*" > message

echo '+,-./:;<' > message

printf '%s\n' '=>?@[\]^' > message

echo '_`{|}~' > message
