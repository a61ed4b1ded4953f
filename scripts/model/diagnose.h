/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_DIAGNOSE_H
#define MODEL_DIAGNOSE_H

#include "state.h"

extern const char *const diagnosis_names[NUM_DIAGNOSES];
unsigned int diagnose(const struct model *m);
bool length_is_uncharted(const struct model *m);
void explain(const struct model *m, enum diagnosis cause);
bool diagnose_capture(struct model *m);

#endif
