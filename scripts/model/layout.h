/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "chips.h"

#define MAX_D		2048
#define MAX_BLOCK_BITS	256
#define MAX_CONTROL_BITS	6

/* Numbered as in the cells of onnn,transfers. */
enum control {
	C_P = 1, C_CT, C_DR, C_DT, C_FC, C_SC, C_BU, C_DN, C_OC, C_EXF, C_K, C_S,
	C_PF, C_W1, C_W2, C_W3, C_PS1, C_PS2, C_PS3, C_PS4,
	NUM_CONTROLS
};

enum role_kind {
	ROLE_NONE,
	ROLE_DATA,	/* @value is the D number */
	ROLE_CONTROL,	/* @value is the control, @bit the digit that ends the bit's name */
	ROLE_SELECT,	/* must equal @value, or the transfer is not this block */
	ROLE_PADDING,	/* should be 0 */
	ROLE_FREE,	/* may be anything */
};

/* What one bit of a payload stands for. */
struct role {
	enum role_kind kind;
	unsigned short value;
	unsigned char bit;
};

/*
 * Bits that follow each other in a transfer. They are numbered from @first to @last,
 * which may fall: by their D numbers, or as the bits of the control @value.
 */
struct span {
	enum role_kind kind;
	unsigned short value, first, last;
};

/* One of the transfers that make up an update. */
struct block {
	unsigned int length;
	struct role role[MAX_BLOCK_BITS];
};

struct layout {
	unsigned int num_blocks;	/* 0 if the chip lacks this duty */
	unsigned int num_d;
	unsigned char width[NUM_CONTROLS];
	struct block block[MAX_BLOCKS];
};

extern const char *const control_names[NUM_CONTROLS];

void layout_add_figure(struct layout *layout, const struct span *figure);
const char *layout_add_cell(struct layout *layout, __u32 cell);
const char *layout_check(const struct layout *layout);
unsigned int control_weight(const struct layout *layout, const struct role *role);
bool block_matches(const struct block *block, const bool *payload, __u64 length,
		   unsigned int kinds);
int block_control(const struct layout *layout, const struct block *block, const bool *payload,
		  enum control control);

#endif
