// SPDX-License-Identifier: GPL-2.0-only
/* The RAM bits that digits and icons ask for. No bit may light two things. */

#include <linux/bitmap.h>

#include "read.h"

/* Returns the D number of a pin and common, or 0 if they are refused. */
u16 seglcd_claim_pair(struct seglcd_reader *r, const char *name, u32 pin, u32 com)
{
	struct seglcd_glass *glass = &r->board->glass;
	const struct seglcd_grid *grid = r->grid;
	int bit = seglcd_grid_bit(grid, pin, com);

	if (!pin && !com)
		seglcd_refuse(r, "%s: <0 0> is no segment: pins and commons count from 1", name);
	else if (pin > grid->last_pin && seglcd_grid_has_pin(grid, pin))
		seglcd_refuse(r, "%s: <%u %u> lies past onnn,last-segment-pin, which is %u",
			      name, pin, com, grid->last_pin);
	else if (bit < 0)
		seglcd_refuse(r,
			      "%s: <%u %u> is not in use at this duty: pins go up to %u, commons from 1 to %u",
			      name, pin, com, grid->last_pin, grid->duty->commons);
	else if (bit < grid->glass_start)
		seglcd_refuse(r, "%s: <%u %u> lies on a port", name, pin, com);
	else if (bit >= grid->glass_end)
		seglcd_refuse(r, "%s: <%u %u> is disabled by the external clock", name, pin, com);
	else if (test_bit(bit, r->taken))
		seglcd_refuse(r, "%s: <%u %u> belongs to another digit or LED, or is given twice",
			      name, pin, com);
	if (r->error)
		return 0;

	__set_bit(bit, r->claimed);
	glass->last_pin = max(glass->last_pin, pin);

	return bit + 1;
}

/* Ends the sharing of the bits that have been claimed. */
void seglcd_close_claims(struct seglcd_reader *r)
{
	bitmap_copy(r->taken, r->claimed, SEGLCD_MAX_SEGMENTS);
}
