/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the files that read the device tree share.
 *
 * Only the first fault is logged, and the reader keeps it. An absent property reads
 * as its default, and a refused one as that or as another value within bounds. So a
 * function can go on to its end, and looks at the error only where it needs more.
 */
#ifndef SEGLCD_READ_H
#define SEGLCD_READ_H

#include <linux/device.h>
#include <linux/property.h>

#include "tree.h"

#define SEGLCD_DIGITS_NODE	"digits"
#define SEGLCD_NO_CONTROL	"the chip, or onnn,transfers, has no bits for it"

/* The cells of a pin and a common */
#define SEGLCD_PAIR		2

/**
 * struct seglcd_reader - the reading of one display
 * @dev: the display
 * @node: the node that is being read, which is the display's or one below it
 * @board: what has been read
 * @grid: the grid at the tree's duty, once that is known
 * @error: the first error, or 0
 * @taken: the RAM bits that nothing else may light
 * @claimed: those, and the bits that the parts of one digit may still share
 */
struct seglcd_reader {
	struct device *dev;
	struct fwnode_handle *node;
	struct seglcd_board *board;
	const struct seglcd_grid *grid;
	int error;
	DECLARE_BITMAP(taken, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(claimed, SEGLCD_MAX_SEGMENTS);
};

static inline bool seglcd_given(const struct seglcd_reader *r, const char *name)
{
	return fwnode_property_present(r->node, name);
}

/* read.c */
__printf(2, 3) void seglcd_refuse(struct seglcd_reader *r, const char *fmt, ...);
void seglcd_forbid(struct seglcd_reader *r, const char *name, const char *reason);
void *seglcd_allocated(struct seglcd_reader *r, void *memory);
unsigned int seglcd_get_cells(struct seglcd_reader *r, const char *name, u32 *cells,
			      unsigned int most);
bool seglcd_get_string(struct seglcd_reader *r, const char *name, const char **value);
u32 seglcd_read_range(struct seglcd_reader *r, const char *name, u32 min, u32 max, u32 fallback);
u32 seglcd_read_choice(struct seglcd_reader *r, const char *name, unsigned long choices,
		       u32 fallback);
u8 seglcd_read_word(struct seglcd_reader *r, const char *name, const char *const *words,
		    unsigned int count, u8 fallback);
unsigned int seglcd_read_list(struct seglcd_reader *r, const char *name, u32 *cells,
			      unsigned int most, unsigned int size, const char *items);
unsigned int seglcd_count_children(struct fwnode_handle *parent);
bool seglcd_name_valid(const char *name);

/* claims.c */
u16 seglcd_claim_pair(struct seglcd_reader *r, const char *name, u32 pin, u32 com);
void seglcd_close_claims(struct seglcd_reader *r);

/* Each of these fills in a part of the board. tree.c calls them in the order that they need. */
void seglcd_read_power(struct seglcd_reader *r);
void seglcd_read_grids(struct seglcd_reader *r);
void seglcd_read_clock(struct seglcd_reader *r);
void seglcd_read_ports(struct seglcd_reader *r);
void seglcd_read_wiring(struct seglcd_reader *r);
void seglcd_read_last_pin(struct seglcd_reader *r);
void seglcd_read_drive(struct seglcd_reader *r);
void seglcd_read_glass(struct seglcd_reader *r);
void seglcd_read_keymap(struct seglcd_reader *r);

void seglcd_read_field(struct seglcd_reader *r, u32 row);
void seglcd_read_icons(struct seglcd_reader *r);
void seglcd_wire_grids(struct seglcd_board *board, unsigned int last_pin);

#endif
