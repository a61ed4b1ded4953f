/* SPDX-License-Identifier: GPL-2.0-only */
/* A grid is the pins and commons of one duty, as one board wires them. */
#ifndef SEGLCD_GRID_H
#define SEGLCD_GRID_H

#include <linux/types.h>

#include "chip.h"
#include "layout.h"

/**
 * struct seglcd_grid - one duty on one board
 * @duty: the duty, in the chip's table
 * @layout: the board's transfers, or else those of @duty
 * @last_pin: highest S pin that is wired
 * @num_segments: highest D number in use
 * @glass_start: first RAM bit that reaches the glass, past the ports
 * @glass_end: the RAM bit after the last one that does
 * @in_use: the transfers of an ordinary update, as a mask
 */
struct seglcd_grid {
	const struct seglcd_duty *duty;
	struct seglcd_layout layout;
	u16 last_pin;
	u16 num_segments;
	u16 glass_start;
	u16 glass_end;
	u8 in_use;
};

static inline bool seglcd_has_control(const struct seglcd_grid *grid, unsigned int control)
{
	return grid->layout.control_bits[control];
}

static inline bool seglcd_reaches_glass(const struct seglcd_grid *grid, unsigned int bit)
{
	return bit >= grid->glass_start && bit < grid->glass_end;
}

static inline bool seglcd_from_table(const struct seglcd_grid *grid)
{
	return grid->layout.cells == grid->duty->cells;
}

static inline const char *seglcd_evidence(const struct seglcd_grid *grid)
{
	return seglcd_from_table(grid) ? grid->duty->evidence : "given by the board";
}

unsigned int seglcd_highest_pin(const struct seglcd_grid *grid);
bool seglcd_grid_has_pin(const struct seglcd_grid *grid, unsigned int pin);
void seglcd_grid_wire(struct seglcd_grid *grid, unsigned int num_ports,
		      unsigned int last_pin, unsigned int lost_pin);
int seglcd_grid_bit(const struct seglcd_grid *grid, unsigned int pin, unsigned int com);

#endif
