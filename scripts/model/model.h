/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The chip model, as a program sees it. Each of its files calls only the rows
 * below its own:
 *
 *	model.c, diagnose.c	take the edges, and explain a dark glass
 *	ccb.c, shift.c		receive and latch transfers
 *	keys.c, timing.c,	follow DO, sample and time the bus, judge the supplies,
 *	power.c, view.c		and work out what the outputs do
 *	report.c		counts and reports violations
 *	wiring.c		looks for swapped wires and a wrong SPI mode
 *	state.c			gives what the chip has latched
 *	board.c			holds what is known beforehand, from a chip or (dt-*.c) a tree
 *	layout.c, chips.c	say what each chip is like, from chips.txt
 */
#ifndef MODEL_H
#define MODEL_H

#include "state.h"

/* model.c */
void model_init(struct model *m);
void model_preset(struct model *m, enum signal_id signal, enum level level);
void model_start(struct model *m);
void model_set(struct model *m, enum signal_id signal, enum level level);
void model_settle(struct model *m);

/* diagnose.c */
extern const struct cause causes[NUM_DIAGNOSES];
unsigned int diagnose(const struct model *m);
bool length_is_uncharted(const struct model *m);
void explain(const struct model *m, enum diagnosis cause);
bool diagnose_capture(struct model *m);

/* report.c */
extern const struct rule rules[NUM_VIOLATIONS];
void print_time(FILE *out, const struct model *m, __u64 time);
void list_event(const struct model *m, const char *what, const char *value);
void print_violations(struct model *m);

/* wiring.c */
unsigned int wiring_swapped(const struct model *m);
bool wiring_changes_on_edge(const struct model *m);

/* state.c */
bool model_has(const struct model *m, enum control control);
int model_control(const struct model *m, enum control control);

#endif
