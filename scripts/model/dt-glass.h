/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DT_GLASS_H
#define DT_GLASS_H

#include "../toolkit/glass.h"
#include "dt.h"

void dt_read_glass(struct glass *glass, struct dt_node display);

#endif
