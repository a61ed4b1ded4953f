# SPDX-License-Identifier: GPL-2.0-only
#
# Chooses what to light next: one bit at a time while things light up; after
# two dark ones, ever larger groups; and half of any group that showed something.

BEGIN {
	DARK_RUN = 2	# single dark bits are common inside a glass
	GROWTH = 3
}

# List in open[] the bits of the last seen group that could still be what lit.
function suspects(is_usable, open,    bit, bits, i, n)
{
	bits = expand(seen_group, bit)
	n = 0
	for (i = 1; i <= bits; i++) {
		if (!(bit[i] in answer)) {
			if (bit[i] in is_usable)
				open[++n] = bit[i]
		} else if (answer[bit[i]] != "nothing") {
			return 0
		}
	}
	return n
}

# Put the bits to light in group[1..] and return their count, 0 when all is known.
function next_group(usable, usables, group,    is_usable, i, n, dark)
{
	for (i = 1; i <= usables; i++)
		is_usable[usable[i]] = 1
	n = suspects(is_usable, group)
	if (n)
		return n <= 3 ? 1 : int(n / 2)

	dark = 0
	for (i = 1; i <= usables && (usable[i] in answer); i++)
		dark = answer[usable[i]] == "nothing" ? dark + 1 : 0
	for (; i <= usables && !(usable[i] in answer); i++) {
		group[++n] = usable[i]
		if (dark < DARK_RUN || n == GROWTH * dark)
			break
	}
	return n
}
