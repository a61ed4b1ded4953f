/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the chip model call in each other, in the order of the rows in model.h. */
#ifndef MODEL_PRIVATE_H
#define MODEL_PRIVATE_H

#include "model.h"

/* ccb.c, shift.c */
void ccb_edge(struct model *m, enum signal_id signal);
void shift_edge(struct model *m, enum signal_id signal);

/* keys.c */
void keys_clock(struct model *m);
void keys_read(struct model *m, struct transfer *t);

/* timing.c */
void bus_clock(struct model *m, bool samples);
void bus_measure(struct model *m, enum violation rule, __u64 since);
void bus_judge(struct model *m, __u64 bits);
bool bus_bit(const struct model *m, __u64 age);
__u64 bus_time(const struct model *m, __u64 age);
void bus_payload(const struct model *m, struct transfer *transfer, __u64 length);

/* power.c */
void power_edge(struct model *m, enum signal_id signal);
void power_judge(struct model *m, bool was_powered, bool was_lit);

/* view.c */
void view_update(struct model *m);

/* report.c */
__printf(4, 5) void violate_at(struct model *m, enum violation rule, const struct moment *when,
			       const char *format, ...);
#define violate(m, rule, ...)	violate_at(m, rule, NULL, __VA_ARGS__)
bool is_too_short(const struct model *m, enum violation rule, __u64 measured);
void judge_time(struct model *m, enum violation rule, struct moment when, __u64 measured);
void print_evidence(struct model *m, unsigned int set);

/* wiring.c */
extern const enum signal_id wirings[NUM_WIRINGS][NUM_BUS_LINES];
void wiring_edge(struct model *m, enum signal_id signal);
bool wiring_phase_wrong(const struct model *m);
bool wiring_is_sound(const struct model *m);

/* state.c */
__u64 model_since(const struct model *m, __u64 then);
unsigned int model_duty(const struct model *m);
void model_latched(struct model *m, __u64 started, bool first_block);

#endif
