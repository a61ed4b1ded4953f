/* SPDX-License-Identifier: GPL-2.0-only */
/* A guess at the layout of an unknown chip, made from the transfers to one address. */
#ifndef SKETCH_H
#define SKETCH_H

#include "../model/state.h"

#define SELECTOR_BITS	3	/* enough for MAX_BLOCKS */
#define NUM_TAILS	BIT(SELECTOR_BITS)
#define MAX_BLOCK_BYTES	(MAX_BLOCK_BITS / 8)

/* What some transfers of one length had at each place. */
struct pattern {
	unsigned long long count;
	bool ever[2][MAX_BLOCK_BITS];	/* by the bit's value */
};

/* A transfer's tail is its last SELECTOR_BITS bits. */
struct sketch {
	unsigned long long count;
	struct pattern pattern[NUM_TAILS][MAX_BLOCK_BYTES + 1];		/* by tail and bytes */
	unsigned long long follows[NUM_TAILS][NUM_TAILS];	/* by a tail and the next */
	unsigned int last_tail;
};

void sketch_add(struct sketch *sketch, const struct transfer *t);
unsigned int sketch_blocks(const struct sketch *sketch);
void sketch_print(FILE *out, const struct sketch *sketch, int address, bool has_keys);

#endif
