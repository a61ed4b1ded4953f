/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "chips.h"

#define MAX_D		2048
#define MAX_BLOCK_BITS	256
#define MAX_FIELD_BITS	6

/* Numbered as in the cells of onnn,transfers. */
enum field {
	F_P = 1, F_CT, F_DR, F_DT, F_FC, F_SC, F_BU, F_DN, F_OC, F_EXF, F_K, F_S,
	F_PF, F_W1, F_W2, F_W3, F_PS1, F_PS2, F_PS3, F_PS4,
	NUM_FIELDS
};

enum slot_kind {
	SLOT_DATA,	/* @value is the D number */
	SLOT_CONTROL,	/* @value is the field, @bit the digit that ends the bit's name */
	SLOT_SELECT,	/* must equal @value, or the transfer is not this block */
	SLOT_PADDING,	/* should be 0 */
	SLOT_FREE,	/* may be anything */
};

struct slot {
	enum slot_kind kind;
	unsigned short value;
	unsigned char bit;
};

/* One of the transfers that make up an update. */
struct block {
	unsigned int length;
	struct slot slot[MAX_BLOCK_BITS];
};

struct layout {
	unsigned int num_blocks;	/* 0 if the chip lacks this duty */
	unsigned int num_d;
	unsigned char width[NUM_FIELDS];
	struct block block[MAX_BLOCKS];
};

extern const char *const field_names[NUM_FIELDS];

void layout_add_figure(struct layout *layout, const char *figure);
const char *layout_add_cell(struct layout *layout, __u32 cell);
const char *layout_check(const struct layout *layout);
unsigned int field_weight(const struct layout *layout, const struct slot *slot);
int block_field(const struct layout *layout, const struct block *block, const bool *payload,
		enum field field);

#endif
