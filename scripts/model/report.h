/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_REPORT_H
#define MODEL_REPORT_H

#include "state.h"

void print_time(FILE *out, const struct model *m, __u64 time);
void report_transfer(const struct model *m, const struct transfer *transfer);
void report_event(const struct model *m, const char *what, const char *value);

extern const char *const violation_names[NUM_VIOLATIONS];
__printf(3, 4) void violate(struct model *m, enum violation rule, const char *format, ...);
void violate_minimum(struct model *m, enum violation rule, struct moment when, __u64 measured,
		     __u64 minimum);
void print_violations(struct model *m);
void print_evidence(struct model *m, unsigned int rules);
unsigned int violated(const struct model *m);
unsigned long long violation_count(const struct model *m);

#endif
