// SPDX-License-Identifier: GPL-2.0-only
/* What each bit of a transfer is, from a datasheet's figure or from onnn,transfers. */

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "layout.h"

const char *const control_names[NUM_CONTROLS] = {
	[C_P] = "p", "ct", "dr", "dt", "fc", "sc", "bu", "dn", "oc", "exf", "k", "s",
	"pf", "w1", "w2", "w3", "ps1", "ps2", "ps3", "ps4",
};

static const char *add_bit(struct layout *layout, enum role_kind kind, unsigned int value,
			   unsigned int bit)
{
	struct block *block;

	if (layout->num_blocks == MAX_BLOCKS)
		return "more than 8 transfers";
	block = &layout->block[layout->num_blocks];
	if (block->length == MAX_BLOCK_BITS)
		return "a transfer of more than 256 bits";
	block->role[block->length++] = (struct role){ kind, value, bit };

	if (kind == ROLE_DATA && value > layout->num_d)
		layout->num_d = value;
	if (kind == ROLE_CONTROL && bit >= layout->width[value])
		layout->width[value] = bit + 1;
	return NULL;
}

static const char *add_data(struct layout *layout, unsigned int first, unsigned int last)
{
	if (!first || !last || first > MAX_D || last > MAX_D)
		return "a D number outside 1 to 2048";

	for (unsigned int d = first; ; d = first < last ? d + 1 : d - 1) {
		const char *error = add_bit(layout, ROLE_DATA, d, 0);

		if (error || d == last)
			return error;
	}
}

/* A board does not say which constants select the block, so all of them do. */
static const char *add_constant(struct layout *layout, unsigned int width, unsigned int value)
{
	const char *error = NULL;

	if (width < 16 && value >> width)
		return "a constant that does not fit its width";
	while (width-- && !error)
		error = add_bit(layout, ROLE_SELECT, width < 16 && value & BIT(width), 0);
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
		return add_bit(layout, ROLE_CONTROL, control, bit);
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

/* "SC", or a run such as "FC0-3" and "W10-15", in which the last digit numbers the bits. */
static void add_control_word(struct layout *layout, const char *word, size_t length)
{
	const char *dash = memchr(word, '-', length);
	size_t name = dash ? (size_t)(dash - word) - 1 : length;
	unsigned int first = dash ? word[name] - '0' : 0;
	unsigned int last = dash ? word[length - 1] - '0' : 0;
	enum control control = C_P;

	while (strlen(control_names[control]) != name ||
	       strncasecmp(control_names[control], word, name)) {
		control++;
		assert(control < NUM_CONTROLS);
	}
	for (unsigned int bit = first; bit <= last; bit++)
		add_bit(layout, ROLE_CONTROL, control, bit);
}

/* One transfer. chips.txt explains the notation, and chips.awk has checked it. */
void layout_add_figure(struct layout *layout, const char *figure)
{
	while (*figure) {
		size_t length = strcspn(figure, " ");
		char *end;

		if (!strncmp(figure, "0*", 2)) {
			for (unsigned long n = strtoul(figure + 2, NULL, 10); n; n--)
				add_bit(layout, ROLE_PADDING, 0, 0);
		} else if (isdigit((unsigned char)figure[0])) {
			for (size_t i = 0; i < length; i++)
				add_bit(layout, ROLE_SELECT, figure[i] == '1', 0);
		} else if (figure[0] == 'X') {
			add_bit(layout, ROLE_FREE, 0, 0);
		} else if (figure[0] == 'D' && isdigit((unsigned char)figure[1])) {
			unsigned int first = strtoul(figure + 1, &end, 10);

			add_data(layout, first, strtoul(end + 1, NULL, 10));
		} else {
			add_control_word(layout, figure, length);
		}
		figure += length + strspn(figure + length, " ");
	}
	end_block(layout);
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
