/* SPDX-License-Identifier: GPL-2.0-only */
/* Transfer layouts, and the image encoder that follows them. */
#ifndef SEGLCD_LAYOUT_H
#define SEGLCD_LAYOUT_H

#include <linux/bitops.h>
#include <linux/types.h>

#include <dt-bindings/auxdisplay/seglcd.h>

#include "settings.h"

/* A layout may give every bit of every transfer to a segment. */
#define SEGLCD_MAX_TRANSFERS		8
#define SEGLCD_MAX_TRANSFER_BITS	(SEGLCD_MAX_SEGMENTS / SEGLCD_MAX_TRANSFERS)
#define SEGLCD_MAX_BYTES		(SEGLCD_MAX_SEGMENTS / BITS_PER_BYTE)
#define SEGLCD_MAX_LAYOUT_CELLS		(SEGLCD_MAX_SEGMENTS + SEGLCD_MAX_TRANSFERS)

/* In a mask of controls, this one stands for the display data. */
#define SEGLCD_CONTROL_D		0
#define SEGLCD_NUM_CONTROLS	(SEGLCD_CONTROL_PS4 + 1)

/* Room for the name of a cell, and for the reason why a layout is refused */
#define SEGLCD_CELL_NAME_SIZE	28
#define SEGLCD_REASON_SIZE	96

/**
 * struct seglcd_regs - what a chip is to hold
 * @ram: the display data; D1 is bit 0
 * @controls: the controls, as numbers
 */
struct seglcd_regs {
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	u8 controls[SEGLCD_NUM_CONTROLS];
};

/**
 * struct seglcd_transfer - one transfer's place in an image
 * @offset: where its payload starts, in bytes
 * @size: how long that is, in bytes
 * @first_d: its lowest D number; 0 if it has control bits or no display data
 */
struct seglcd_transfer {
	u16 offset;
	u16 size;
	u16 first_d;
};

/**
 * struct seglcd_layout - cells that have been checked
 * @cells: the cells
 * @num_cells: how many there are
 * @num_bits: highest D number of one chip
 * @num_chips: length of the daisy chain
 * @num_transfers: length of @transfers
 * @control_bits: for each control, the bits that @cells names, as a mask
 * @transfers: the transfers
 */
struct seglcd_layout {
	const u32 *cells;
	u16 num_cells;
	u16 num_bits;
	u8 num_chips;
	u8 num_transfers;
	u8 control_bits[SEGLCD_NUM_CONTROLS];
	struct seglcd_transfer transfers[SEGLCD_MAX_TRANSFERS];
};

int seglcd_layout_parse(struct seglcd_layout *layout, const u32 *cells, size_t num_cells,
			const struct seglcd_layout *chip, char reason[SEGLCD_REASON_SIZE]);
void seglcd_layout_chain(struct seglcd_layout *layout, unsigned int num_chips);
void seglcd_layout_encode(const struct seglcd_layout *layout, const struct seglcd_regs *regs,
			  u8 image[SEGLCD_MAX_BYTES]);
const char *seglcd_cell_name(u32 cell, char name[SEGLCD_CELL_NAME_SIZE]);

#endif
