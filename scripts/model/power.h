/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_POWER_H
#define MODEL_POWER_H

#include "state.h"

void power_edge(struct model *m, enum signal_id signal);
void power_judge(struct model *m, bool was_powered, bool was_lit);

#endif
