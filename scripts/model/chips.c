// SPDX-License-Identifier: GPL-2.0-only
/* Finds a chip in the table that is made from chips.txt, and maps its D bits to pins. */

#include <string.h>
#include <strings.h>

#include "chips.h"

/* By a compatible, with or without its vendor. */
const struct chip *chip_find(const char *name)
{
	for (const struct chip *chip = chips; chip->name; chip++) {
		for (size_t i = 0; i < ARRAY_SIZE(chip->compatible); i++) {
			const char *known = chip->compatible[i];

			if (known && (!strcasecmp(name, known) ||
				      !strcasecmp(name, strchr(known, ',') + 1)))
				return chip;
		}
	}
	return NULL;
}

/* The table knows nothing of an onnn,ccb-lcd's transfers, which its board describes. */
bool chip_is_listed(const struct chip *chip)
{
	return chip->address || chip->shift_register;
}

struct pair chip_pair(const struct chip *chip, unsigned int duty, unsigned int d)
{
	struct pair pair = { (d - 1) / duty + 1, (d - 1) % duty + 1 };

	if (pair.pin >= chip->skipped_pins[duty].first)
		pair.pin += chip->skipped_pins[duty].count;
	if (chip->commons_reversed)
		pair.com = duty + 1 - pair.com;
	return pair;
}

/* The inverse of chip_pair(); 0 if there is no such pair. */
unsigned int chip_d(const struct chip *chip, unsigned int duty, struct pair pair)
{
	unsigned int first = chip->skipped_pins[duty].first, count = chip->skipped_pins[duty].count;

	if (!pair.pin || !pair.com || pair.com > duty)
		return 0;
	if (pair.pin >= first + count)
		pair.pin -= count;
	else if (pair.pin >= first)
		return 0;
	return (pair.pin - 1) * duty + (chip->commons_reversed ? duty + 1 - pair.com : pair.com);
}
