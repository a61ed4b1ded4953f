/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_CCB_H
#define MODEL_CCB_H

#include "state.h"

void ccb_edge(struct model *m, enum signal_id signal);

#endif
