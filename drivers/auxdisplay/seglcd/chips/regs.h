/* SPDX-License-Identifier: GPL-2.0-only */
/* What the board and the user ask for, and the registers that give it. */
#ifndef SEGLCD_REGS_H
#define SEGLCD_REGS_H

#include <linux/types.h>

#include "grid.h"
#include "settings.h"

/**
 * struct seglcd_board - what is fixed by the wiring
 * @chip: the chip
 * @grids: the duties on offer, lowest first
 * @num_grids: length of @grids
 * @own_layout: the board gave the layout
 * @address: the CCB address
 * @num_ports: leading S pins that are ports
 * @p1_divider: P1 puts out the time base divided by this; 0 if it does not
 * @clock_hz: rate of the time base
 * @external_clock: the time base is the board's, not the chip's oscillator
 * @slow_clock: the external clock bypasses the chip's prescaler
 */
struct seglcd_board {
	const struct seglcd_chip *chip;
	struct seglcd_grid grids[SEGLCD_MAX_DUTIES];
	u8 num_grids;
	bool own_layout;
	u8 address;
	u8 num_ports;
	u8 p1_divider;
	u32 clock_hz;
	bool external_clock;
	bool slow_clock;
};

int seglcd_regs_fill(struct seglcd_regs *regs, const struct seglcd_board *board,
		     const struct seglcd_settings *settings, const unsigned long *ram);
bool seglcd_regs_assumed(const struct seglcd_regs *regs, const struct seglcd_grid *grid);
void seglcd_caps_fill(struct seglcd_caps *caps, const struct seglcd_board *board);

#endif
