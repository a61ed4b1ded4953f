/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_WIRING_H
#define MODEL_WIRING_H

#include "state.h"

extern const enum signal_id wirings[NUM_WIRINGS][NUM_BUS_LINES];
void wiring_edge(struct model *m, enum signal_id signal);
unsigned int wiring_swapped(const struct model *m);
bool wiring_changes_on_edge(const struct model *m);
bool wiring_phase_wrong(const struct model *m);
bool wiring_is_sound(const struct model *m);

#endif
