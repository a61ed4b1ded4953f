// SPDX-License-Identifier: GPL-2.0-only
/* What each bit of a transfer is, from a datasheet's figure or from onnn,transfers. */

#include "layout.h"

const char *const control_names[NUM_CONTROLS] = {
	[C_P] = "p", "ct", "dr", "dt", "fc", "sc", "bu", "dn", "oc", "exf", "k", "s",
	"pf", "w1", "w2", "w3", "ps1", "ps2", "ps3", "ps4",
};

static const char *add_span(struct layout *layout, struct span span)
{
	struct block *block = &layout->block[layout->num_blocks];
	int step = span.first < span.last ? 1 : -1;

	if (layout->num_blocks == MAX_BLOCKS)
		return "more than 8 transfers";
	for (int n = span.first; n != span.last + step; n += step) {
		struct role role = { span.kind, span.kind == ROLE_DATA ? n : span.value, n };

		if (block->length == MAX_BLOCK_BITS)
			return "a transfer of more than 256 bits";
		block->role[block->length++] = role;
		if (role.kind == ROLE_DATA && role.value > layout->num_d)
			layout->num_d = role.value;
		if (role.kind == ROLE_CONTROL && role.bit >= layout->width[role.value])
			layout->width[role.value] = role.bit + 1;
	}
	return NULL;
}

static const char *add_data(struct layout *layout, unsigned int first, unsigned int last)
{
	if (!first || !last || first > MAX_D || last > MAX_D)
		return "a D number outside 1 to 2048";
	return add_span(layout, (struct span){ ROLE_DATA, 0, first, last });
}

/* A board does not say which constants select the block, so all of them do. */
static const char *add_constant(struct layout *layout, unsigned int width, unsigned int value)
{
	const char *error = NULL;

	if (width < 16 && value >> width)
		return "a constant that does not fit its width";
	while (width-- && !error) {
		bool bit = width < 16 && value & BIT(width);

		error = add_span(layout, (struct span){ ROLE_SELECT, bit, 0, 0 });
	}
	return error;
}

static const char *end_block(struct layout *layout)
{
	if (layout->num_blocks == MAX_BLOCKS || !layout->block[layout->num_blocks].length)
		return "an empty transfer";
	if (layout->block[layout->num_blocks++].length % 8)
		return "a transfer that is not whole bytes";
	return NULL;
}

/* Returns what is wrong with the cell, or NULL. */
const char *layout_add_cell(struct layout *layout, __u32 cell)
{
	unsigned int control = cell >> 8 & 0xff, bit = cell & 0xff;

	if (cell >> 24 == 0x10)
		return add_data(layout, cell >> 12 & 0xfff, cell & 0xfff);
	if (cell >> 28 == 0x2)
		return add_constant(layout, cell >> 16 & 0xfff, cell & 0xffff);
	if (cell >> 16 == 0x3000 && control && control < NUM_CONTROLS && bit < MAX_CONTROL_BITS)
		return add_span(layout, (struct span){ ROLE_CONTROL, control, bit, bit });
	if (cell == 0xf0000000)
		return end_block(layout);
	return "a cell of no known kind";
}

/* Returns what is wrong once all cells are in, or NULL. */
const char *layout_check(const struct layout *layout)
{
	unsigned int uses[MAX_D + 1] = {};

	if (layout->num_blocks < MAX_BLOCKS && layout->block[layout->num_blocks].length)
		return "no SEGLCD_END at its end";
	if (!layout->num_d)
		return "no display data";

	for (unsigned int i = 0; i < layout->num_blocks; i++)
		for (unsigned int j = 0; j < layout->block[i].length; j++)
			if (layout->block[i].role[j].kind == ROLE_DATA)
				uses[layout->block[i].role[j].value]++;
	for (unsigned int d = 1; d <= layout->num_d; d++)
		if (uses[d] != 1)
			return "a D bit that is repeated or missing";
	return NULL;
}

/* Adds one transfer of chips.txt, which chips.awk has checked. */
void layout_add_figure(struct layout *layout, const struct span *figure)
{
	for (; figure->kind != ROLE_NONE; figure++)
		add_span(layout, *figure);
	end_block(layout);
}

/* Has a payload the block's length, and its constants of these @kinds? */
bool block_matches(const struct block *block, const bool *payload, __u64 length,
		   unsigned int kinds)
{
	if (block->length != length)
		return false;
	for (unsigned int i = 0; i < length; i++)
		if (kinds & BIT(block->role[i].kind) && block->role[i].value != payload[i])
			return false;
	return true;
}

/* What a control bit adds to the value of its control. */
unsigned int control_weight(const struct layout *layout, const struct role *role)
{
	switch (role->value) {
	case C_P:
	case C_FC:
	case C_K:
	case C_S:
		return BIT(layout->width[role->value] - 1 - role->bit);
	default:
		return BIT(role->bit);
	}
}

/* The value that a payload gives a control, or -1 if the block lacks it. */
int block_control(const struct layout *layout, const struct block *block, const bool *payload,
		  enum control control)
{
	unsigned int value = 0;
	bool found = false;

	for (unsigned int i = 0; i < block->length; i++) {
		const struct role *role = &block->role[i];

		if (role->kind != ROLE_CONTROL || role->value != control)
			continue;
		found = true;
		if (payload[i])
			value |= control_weight(layout, role);
	}
	return found ? (int)value : -1;
}
