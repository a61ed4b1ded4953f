/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a display's device tree. Nothing here touches hardware, so
 * seglcd-check runs the same code on the host.
 */
#ifndef SEGLCD_TREE_H
#define SEGLCD_TREE_H

#include <linux/types.h>

#include "board.h"

int seglcd_tree_read(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus,
		     unsigned long clock_hz, struct seglcd_board *board);

#endif
