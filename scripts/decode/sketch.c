// SPDX-License-Identifier: GPL-2.0-only
/*
 * Guesses an onnn,ccb-lcd node from what the family has in common. A transfer
 * is display data, then constants and controls, then a selector that counts the
 * blocks from 0. The controls are in the first block, or in a short one of their own.
 */

#include "sketch.h"

/* So many bits at the end of the first block are no display data on any listed chip. */
#define CONTROL_BITS		12
#define LONE_CONTROL_BITS	4	/* if there is no other block */
#define FIXED_VALUE_BITS	16

struct guess {
	struct pattern pattern;
	unsigned int length;
	unsigned int data;	/* the number of D bits at its start */
};

/* Passes over a transfer that no layout can describe. */
void sketch_add(struct sketch *sketch, const struct transfer *t)
{
	struct pattern *pattern;
	unsigned int tail = 0;

	if (!t->length || t->length % 8 || t->length > MAX_BLOCK_BITS)
		return;
	for (unsigned int i = t->length - SELECTOR_BITS; i < t->length; i++)
		tail = tail << 1 | t->payload[i];
	if (sketch->count++)
		sketch->follows[sketch->last_tail][tail]++;
	sketch->last_tail = tail;

	pattern = &sketch->pattern[tail][t->length / 8];
	pattern->count++;
	for (unsigned int i = 0; i < t->length; i++)
		pattern->ever[t->payload[i]][i] = true;
}

/* Gives the commonest length, and its bits, of the transfers whose last @width bits are @block. */
static struct guess gather(const struct sketch *sketch, unsigned int width, unsigned int block)
{
	struct guess best = {};

	for (unsigned int bytes = 1; bytes <= MAX_BLOCK_BYTES; bytes++) {
		struct pattern sum = {};

		for (unsigned int tail = block; tail < NUM_TAILS; tail += BIT(width)) {
			const struct pattern *pattern = &sketch->pattern[tail][bytes];

			sum.count += pattern->count;
			for (unsigned int i = 0; i < 8 * bytes; i++) {
				sum.ever[0][i] |= pattern->ever[0][i];
				sum.ever[1][i] |= pattern->ever[1][i];
			}
		}
		if (sum.count > best.pattern.count)
			best = (struct guess){ .pattern = sum, .length = 8 * bytes };
	}
	return best;
}

/* Returns the last @width bits that most often come after @block, or UNDEFINED. */
static int successor(const struct sketch *sketch, unsigned int width, unsigned int block)
{
	unsigned long long count[NUM_TAILS] = {}, most = 0;
	int best = UNDEFINED;

	for (unsigned int tail = block; tail < NUM_TAILS; tail += BIT(width))
		for (unsigned int next = 0; next < NUM_TAILS; next++)
			count[next % BIT(width)] += sketch->follows[tail][next];
	for (unsigned int next = 0; next < BIT(width); next++) {
		if (count[next] > most) {
			most = count[next];
			best = (int)next;
		}
	}
	return best;
}

/* Returns the number of blocks if the selector has exactly this @width, or else 0. */
static unsigned int count_blocks(const struct sketch *sketch, unsigned int width)
{
	unsigned int seen = 0, count, top = BIT(width - 1);

	for (unsigned int block = 0; block < BIT(width); block++)
		if (gather(sketch, width, block).length)
			seen |= BIT(block);
	count = __builtin_popcount(seen);
	if (seen != BIT(count) - 1 || count <= top)
		return 0;
	/* What stands in for block 0 in an update is that block with a control bit set. */
	if (width > 1 && count == top + 1 &&
	    successor(sketch, width, top) == successor(sketch, width, 0))
		return 0;
	return count;
}

static unsigned int selector_width(const struct sketch *sketch)
{
	unsigned int width = SELECTOR_BITS;

	while (width && !count_blocks(sketch, width))
		width--;
	return width;
}

unsigned int sketch_blocks(const struct sketch *sketch)
{
	unsigned int width = selector_width(sketch);

	return width ? count_blocks(sketch, width) : 1;
}

/* The number of bits up to the last 1 that was seen among the first @limit. */
static unsigned int extent(const struct guess *block, unsigned int limit)
{
	while (limit && !block->pattern.ever[1][limit - 1])
		limit--;
	return limit;
}

static bool was_all_lit(const struct guess *block)
{
	for (unsigned int i = 0; i < block->data; i++)
		if (!block->pattern.ever[1][i])
			return false;
	return block->data >= block->length / 2;
}

/* A block shows where its data ends only if all of it was lit. The others go by the longest. */
static void guess_data(struct guess *blocks, unsigned int count, unsigned int width)
{
	unsigned int controls = count > 1 ? CONTROL_BITS : LONE_CONTROL_BITS;
	unsigned int longest = 0, later = 0, most, room;
	bool lamp_test;

	for (unsigned int i = 0; i < count; i++)
		if (blocks[i].length > longest)
			longest = blocks[i].length;
	for (unsigned int i = 1; i < count; i++) {
		if (blocks[i].length == longest)
			blocks[i].data = extent(&blocks[i], longest - width);
		if (blocks[i].data > later)
			later = blocks[i].data;
	}
	room = longest > controls ? longest - controls : longest - width;
	if (blocks[0].length == longest)
		blocks[0].data = extent(&blocks[0], later > room ? later : room);
	most = blocks[0].data > later ? blocks[0].data : later;
	lamp_test = was_all_lit(&blocks[0]);

	for (unsigned int i = 0; i < count; i++) {
		/* A block that stayed dark while the first was all lit holds only controls. */
		if (blocks[i].length < longest || was_all_lit(&blocks[i]) ||
		    (!blocks[i].data && lamp_test))
			continue;
		blocks[i].data = most && count > 1 ? most : room;
	}
}

/* A pin's bits never straddle two transfers. */
static unsigned int guess_duty(const struct guess *blocks, unsigned int count)
{
	bool fourths = true, thirds = true;

	for (unsigned int i = 0; i < count; i++) {
		fourths &= !(blocks[i].data % 4);
		thirds &= !(blocks[i].data % 3);
	}
	return thirds && !fourths ? 3 : 4;
}

/* A bit that changed is given as 0, since SC, BU and their like darken the glass with 1. */
static void print_constants(FILE *out, const struct guess *block, unsigned int end)
{
	const char *space = block->data ? " " : "";

	for (unsigned int from = block->data, to; from < end; from = to) {
		unsigned int value = 0;

		for (to = from; to < end && !(value >> (FIXED_VALUE_BITS - 1)); to++)
			value = value << 1 | !block->pattern.ever[0][to];
		fprintf(out, "%sSEGLCD_FIXED(%u, %#x)", space, to - from, value);
		space = " ";
	}
}

static void print_changes(FILE *out, const struct guess *block, unsigned int index)
{
	bool changed[MAX_BLOCK_BITS + 1] = {}, any = false;

	for (unsigned int i = block->data; i < block->length; i++) {
		changed[i + 1] = block->pattern.ever[0][i] && block->pattern.ever[1][i];
		any |= changed[i + 1];
	}
	if (!any)
		return;
	fprintf(out, "\t/* Guess: 0 for the bits of transfer %u that changed, perhaps SC or BU:",
		index + 1);
	print_ranges(out, " ", changed, block->length);
	fputs(" */\n", out);
}

static void print_transfers(FILE *out, const struct guess *blocks, unsigned int count,
			    unsigned int width)
{
	unsigned int d = 0;

	fprintf(out, "\t/* Guess: where the display data ends%s. The lengths are as seen. */\n",
		width ? ", and the selector's width" : "");
	for (unsigned int i = 0; i < count; i++)
		print_changes(out, &blocks[i], i);
	fputs("\tonnn,transfers =", out);
	for (unsigned int i = 0; i < count; i++) {
		fputs("\n\t\t<", out);
		if (blocks[i].data)
			fprintf(out, "SEGLCD_D(%u, %u)", d + 1, d + blocks[i].data);
		d += blocks[i].data;
		print_constants(out, &blocks[i], blocks[i].length - width);
		if (width)
			fprintf(out, " SEGLCD_FIXED(%u, %u)", width, i);
		fprintf(out, " SEGLCD_END>%c", i + 1 < count ? ',' : ';');
	}
	fputc('\n', out);
}

/* The sketch has had a transfer. @address is UNDEFINED if the transfers had none. */
void sketch_print(FILE *out, const struct sketch *sketch, int address, bool has_keys)
{
	unsigned int width = selector_width(sketch), count = sketch_blocks(sketch);
	struct guess blocks[MAX_BLOCKS] = {};

	for (unsigned int i = 0; i < count; i++)
		blocks[i] = gather(sketch, width, i);
	guess_data(blocks, count, width);

	fputs("display {\n"
	      "\tcompatible = \"onnn,ccb-lcd\";\n"
	      "\t/* Guess: the GPIO lines. */\n"
	      "\tcl-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;\n"
	      "\tdi-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;\n"
	      "\tce-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>;\n", out);
	if (has_keys)
		fputs("\tdo-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;\n", out);
	if (address == UNDEFINED)
		fputs("\t/* Guess: the chip takes no address, which 0 stands for. */\n", out);
	fprintf(out, "\tonnn,ccb-address = <0x%02x>;\n", address == UNDEFINED ? 0 : address);
	fprintf(out, "\t/* Guess: the number of commons. */\n\tonnn,duty = <%u>;\n",
		guess_duty(blocks, count));
	print_transfers(out, blocks, count, width);
	fputs("};\n", out);
}
