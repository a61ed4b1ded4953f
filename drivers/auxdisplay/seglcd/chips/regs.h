/* SPDX-License-Identifier: GPL-2.0-only */
/* What the board and the user ask for, and the registers that give it. */
#ifndef SEGLCD_REGS_H
#define SEGLCD_REGS_H

#include <linux/types.h>

#include "board.h"

int seglcd_regs_fill(struct seglcd_regs *regs, const struct seglcd_board *board,
		     const struct seglcd_settings *settings, const unsigned long *ram);
bool seglcd_regs_assumed(const struct seglcd_regs *regs, const struct seglcd_grid *grid);
void seglcd_steps_fill(struct seglcd_board *board);

#endif
