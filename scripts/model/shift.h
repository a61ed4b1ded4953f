/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_SHIFT_H
#define MODEL_SHIFT_H

#include "state.h"

void shift_edge(struct model *m, enum signal_id signal);

#endif
