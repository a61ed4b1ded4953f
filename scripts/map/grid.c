// SPDX-License-Identifier: GPL-2.0-only
/* Checks the chip, duty and number of segments that a display or a session gives. */

#include "grid.h"

struct grid grid_from(const char *chip, const char *duty, const char *segments)
{
	struct grid grid = { .duty = duty, .commons = 1, .segments = first_number(segments) };

	for (grid.chip = chips; grid.chip->name && !equal(grid.chip->name, chip);)
		grid.chip++;
	if (!grid.chip->name)
		die("the pin order of the chip %s is unknown to this version", quoted(chip));
	if (!equal(duty, "static")) {
		grid.commons = like(duty, "^1/[1-9][0-9]*$") ? first_number(duty + 2) : 0;
		if (grid.commons < 2 || grid.commons > MAX_DUTY)
			die("the duty %s is not static or 1/2 to 1/%u", quoted(duty), MAX_DUTY);
	}
	if (!like(segments, "^[1-9][0-9]*$") || grid.segments > MAX_NUMBER)
		die("the number of segments, %s, is not 1 to %u", quoted(segments), MAX_NUMBER);
	return grid;
}
