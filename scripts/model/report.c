// SPDX-License-Identifier: GPL-2.0-only
/* Tells the model's listener what happens. */

#include "model.h"

void print_time(FILE *out, __u64 time)
{
	fprintf(out, "%llu.%09llu", time / SECOND, time % SECOND / NS);
}

void report_transfer(const struct model *m, const struct transfer *transfer)
{
	if (m->listener)
		m->listener->transfer(m, transfer);
}

void report_event(const struct model *m, const char *what, const char *value)
{
	if (m->listener)
		m->listener->event(m, what, value);
}
