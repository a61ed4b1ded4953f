// SPDX-License-Identifier: GPL-2.0-only
/* Tells the model's listener what happens. */

#include "model.h"

/* Prints seconds as the capture counts them, which may start below 0. */
void print_time(FILE *out, const struct model *m, __u64 time)
{
	bool negative = m->origin < 0 && time < (__u64)-m->origin;
	__u64 size = negative ? -(time + m->origin) : time + m->origin;

	fprintf(out, "%s%llu.%09llu", negative ? "-" : "", size / SECOND, size % SECOND / NS);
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
