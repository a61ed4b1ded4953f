# SPDX-License-Identifier: GPL-2.0-only
#
# Prints a random glass of up to 40 pins and the given number of commons, in
# the form of pairs.awk. It has missing and shared strokes, and unwired runs.

function new_pair(    slot)
{
	do
		slot = random(40 * commons)
	while ((slot in used) || (slot >= hole && slot < hole + 5 * commons))
	used[slot] = 1
	return (int(slot / commons) + 1) " " (slot % commons + 1)
}

function print_digit(name, wide,    stroke, n, i, pair)
{
	n = split(wide ? "h a b c d e f g1 g2 i j k l m" : "a b c d e f g", stroke, " ")
	for (i = 1; i <= n; i++) {
		if (i > 1 && !random(10))
			continue
		if (i == 1 || random(6))
			pair = new_pair()
		print pair, name, stroke[i]
		if (stroke[i] ~ /[ad]/ && !random(6))
			print new_pair(), name, stroke[i] 2
	}
	pair = new_pair()
	if (random(2)) {
		print pair, name, "point"
		if (!random(3))
			print new_pair(), name, "comma"
	}
	if (!random(3))
		print pair, name, "colon"
	if (!random(3))
		print new_pair(), name, "colon"
}

BEGIN {
	hole = random(30 * commons)
	for (digit = 1 + random(commons); digit > 0; digit--)
		print_digit("digits " digit, random(2))
	if (random(2))
		print_digit("digits-clock 1", 0)
	for (icon = random(5); icon > 0; icon--)
		print new_pair(), "icon", pick("RDS|T|Batt_|low-") icon
}
