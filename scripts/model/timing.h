/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_TIMING_H
#define MODEL_TIMING_H

#include "state.h"

void bus_clock(struct model *m, bool samples);
void bus_data(struct model *m);
void bus_measure(struct model *m, enum violation rule, __u64 since);
void bus_judge(struct model *m, __u64 bits);
bool bus_bit(const struct model *m, __u64 age);
__u64 bus_time(const struct model *m, __u64 age);
void bus_payload(const struct model *m, struct transfer *transfer, __u64 length);

#endif
