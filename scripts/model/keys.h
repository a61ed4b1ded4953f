/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_KEYS_H
#define MODEL_KEYS_H

#include "state.h"

void keys_clock(struct model *m);
void keys_read(struct model *m, struct transfer *t);

#endif
