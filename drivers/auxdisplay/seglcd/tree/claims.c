// SPDX-License-Identifier: GPL-2.0-only
/* What the readers of digits and icons share. No RAM bit may light two things. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "claims.h"

/* Returns the D number of a pin and common, or an error. */
int seglcd_claim_pair(struct seglcd_claims *c, struct fwnode_handle *node, const char *name,
		      u32 pin, u32 com)
{
	const struct seglcd_grid *grid = c->grid;
	int bit = seglcd_grid_bit(grid, pin, com);
	const char *fault;

	if (!pin && !com)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: %s: <0 0> is no segment: pins and commons count from 1\n",
				     node, name);
	if (pin > grid->last_pin && seglcd_grid_has_pin(grid, pin))
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: %s: <%u %u> lies past onnn,last-segment-pin, which is %u\n",
				     node, name, pin, com, grid->last_pin);
	if (bit < 0)
		return dev_err_probe(c->dev, bit,
				     "%pfw: %s: <%u %u> is not in use at this duty: pins go up to %u, commons from 1 to %u\n",
				     node, name, pin, com, grid->last_pin, grid->duty->commons);

	if (bit < grid->glass_start) {
		fault = "lies on a port";
	} else if (bit >= grid->glass_end) {
		fault = "is disabled by the external clock";
	} else if (test_bit(bit, c->taken)) {
		fault = "belongs to another digit or LED, or is given twice";
	} else {
		__set_bit(bit, c->own);
		c->glass->last_pin = max(c->glass->last_pin, pin);
		return bit + 1;
	}

	return dev_err_probe(c->dev, -EINVAL, "%pfw: %s: <%u %u> %s\n", node, name, pin, com,
			     fault);
}

/* Ends the sharing of the bits that have been claimed. */
void seglcd_claims_close(struct seglcd_claims *c)
{
	bitmap_copy(c->taken, c->own, SEGLCD_MAX_SEGMENTS);
}

/* Reads an optional property that is one of @words. */
int seglcd_read_word(struct device *dev, struct fwnode_handle *node, const char *name,
		     const char *const *words, unsigned int count, u8 *index)
{
	const char *word;
	char list[32];
	int i, len = 0;

	if (!fwnode_property_present(node, name))
		return 0;

	i = seglcd_read_string(node, name, &word) ? match_string(words, count, word) : -EINVAL;
	if (i >= 0) {
		*index = i;
		return 0;
	}

	for (i = 0; i < count; i++)
		len += scnprintf(list + len, sizeof(list) - len, "%s%s",
				 !i ? "" : i == count - 1 ? " or " : ", ", words[i]);

	return dev_err_probe(dev, -EINVAL, "%pfw: %s must be %.*s\n", node, name, len, list);
}
