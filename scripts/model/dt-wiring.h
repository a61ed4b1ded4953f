/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DT_WIRING_H
#define DT_WIRING_H

#include "board.h"
#include "dt.h"

void dt_read_wiring(struct board *board, struct dt_node display);

#endif
