/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The chip model, whose edges enter here. A file includes and calls only the
 * rows below its own:
 *
 *	model.c, diagnose.c	take the edges, and explain a dark glass
 *	ccb.c, shift.c		receive and latch transfers
 *	keys.c, timing.c,	follow DO, sample and time the bus, judge the supplies,
 *	power.c, view.c		and work out what the outputs do
 *	report.c		counts violations, and tells the listener
 *	wiring.c		looks for swapped wires and a wrong SPI mode
 *	state.c			gives what the chip has latched
 *	board.c			holds what is known beforehand, from a chip or (dt-*.c) a tree
 *	layout.c, chips.c	say what each chip is like, from chips.txt
 */
#ifndef MODEL_H
#define MODEL_H

#include "state.h"

void model_init(struct model *m);
void model_preset(struct model *m, enum signal_id signal, enum level level);
void model_start(struct model *m);
void model_set(struct model *m, enum signal_id signal, enum level level);
void model_settle(struct model *m);

#endif
