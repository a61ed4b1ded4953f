// SPDX-License-Identifier: GPL-2.0-only
/* What a key matrix without diodes can get wrong. */

#include <linux/bitops.h>

#include "keypad.h"

/*
 * Three keys on the corners of a rectangle make the fourth appear, and nothing
 * tells which of the four that is.
 */
bool seglcd_keys_have_ghost(u32 keys)
{
	u32 below;

	for (; keys; keys >>= SEGLCD_KEY_COLUMNS) {
		u32 row = keys & GENMASK(SEGLCD_KEY_COLUMNS - 1, 0);

		for (below = keys >> SEGLCD_KEY_COLUMNS; below; below >>= SEGLCD_KEY_COLUMNS)
			if (hweight16(row & below) > 1)
				return true;
	}

	return false;
}
