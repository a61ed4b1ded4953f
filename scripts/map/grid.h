/* SPDX-License-Identifier: GPL-2.0-only */
/* Which S pin and common each D bit drives. sysfs does not tell, and debugfs may be absent. */
#ifndef MAP_GRID_H
#define MAP_GRID_H

#include "../model/chips.h"
#include "text.h"

struct grid {
	const struct chip *chip;
	const char *duty;	/* as sysfs spells it */
	unsigned int commons;
	unsigned int segments;
};

struct grid grid_from(const char *chip, const char *duty, const char *segments);

static inline struct pair grid_pair(const struct grid *grid, unsigned int d)
{
	return chip_pair(grid->chip, grid->commons, d);
}

static inline const char *pair_name(struct pair pair)
{
	return format("S%u COM%u", pair.pin, pair.com);
}

#endif
