/* SPDX-License-Identifier: GPL-2.0-only */
/* What the readers of the digits and leds nodes share. */
#ifndef SEGLCD_CLAIMS_H
#define SEGLCD_CLAIMS_H

#include "read.h"

#define SEGLCD_PAIR	2

/**
 * struct seglcd_claims - the RAM bits that the glass has been given so far
 * @dev: the display
 * @grid: its pins and commons
 * @glass: what has been read
 * @taken: bits that nothing else may have
 * @own: those, and bits that the parts of one digit may still share
 */
struct seglcd_claims {
	struct device *dev;
	const struct seglcd_grid *grid;
	struct seglcd_glass *glass;
	DECLARE_BITMAP(taken, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(own, SEGLCD_MAX_SEGMENTS);
};

int seglcd_claim_pair(struct seglcd_claims *c, struct fwnode_handle *node, const char *name,
		      u32 pin, u32 com);
void seglcd_claims_close(struct seglcd_claims *c);
int seglcd_read_word(struct device *dev, struct fwnode_handle *node, const char *name,
		     const char *const *words, unsigned int count, u8 *index);

int seglcd_read_field(struct seglcd_claims *c, struct fwnode_handle *node, u32 row);
int seglcd_read_icons(struct seglcd_claims *c, struct fwnode_handle *leds, const char *display);

#endif
