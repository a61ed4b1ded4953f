/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DT_BOARD_H
#define DT_BOARD_H

#include "board.h"

void board_from_dtb(struct board *board, const char *path, const char *name);

#endif
