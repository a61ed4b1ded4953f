// SPDX-License-Identifier: GPL-2.0-only
/* A board that is nothing but a chip, and what holds for any board. */

#include "board.h"

void board_from_chip(struct board *board, const struct chip *chip)
{
	board->chip = chip;
	board->address = chip->address;
	board->key_address = chip->key_address ?: UNDEFINED;
	board->num_ports = chip->num_ports;
	board->oscillator_hz = chip->oscillator_hz;

	if (chip->shift_register) {
		board->duty = 1;
		board->layout[1].num_d = SHIFT_BITS;
		return;
	}
	for (unsigned int duty = 1; duty <= MAX_DUTY; duty++) {
		const struct span *const *figure = chip->figure[duty];

		for (size_t i = 0; i < MAX_BLOCKS && figure[i]; i++) {
			layout_add_figure(&board->layout[duty], figure[i]);
			board->duty = duty;
		}
	}
}

unsigned int reversed_address(unsigned int byte)
{
	unsigned int result = 0;

	for (unsigned int i = 0; i < ADDRESS_BITS; i++)
		result = result << 1 | (byte >> i & 1);
	return result;
}

/* Is any transfer this long, at any duty? */
bool board_has_length(const struct board *board, __u64 length)
{
	for (unsigned int duty = 1; duty <= MAX_DUTY; duty++)
		for (unsigned int i = 0; i < board->layout[duty].num_blocks; i++)
			if (board->layout[duty].block[i].length == length)
				return true;
	return false;
}
