/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_VIEW_H
#define MODEL_VIEW_H

#include "state.h"

void view_update(struct model *m);
bool view_lit(const struct model *m, struct pair pair);

#endif
