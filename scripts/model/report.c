// SPDX-License-Identifier: GPL-2.0-only
/* Tells the model's listener what happens, and counts and reports broken rules. */

#include <stdarg.h>

#include "report.h"
#include "wiring.h"

const char *const violation_names[NUM_VIOLATIONS] = {
	[V_SETUP] = "setup",
	[V_HOLD] = "hold",
	[V_CLOCK_HIGH] = "clock-high",
	[V_CLOCK_LOW] = "clock-low",
	[V_CE_WAIT] = "ce-wait",
	[V_CE_SETUP] = "ce-setup",
	[V_CE_HOLD] = "ce-hold",
	[V_EL_WIDTH] = "el-width",
	[V_POWER_WAIT] = "power-wait",
	[V_INH_WAIT] = "inh-wait",
	[V_OFF_TIME] = "off-time",
	[V_DO_DELAY] = "do-delay",
	[V_ADDRESS] = "address",
	[V_LENGTH] = "length",
	[V_BLOCK] = "block",
	[V_PADDING] = "padding",
	[V_RESERVED] = "reserved",
	[V_FLOATING] = "floating",
	[V_UNASKED] = "unasked",
	[V_SUPPLY_ORDER] = "supply-order",
	[V_INH_ORDER] = "inh-order",
	[V_UNPOWERED] = "unpowered",
	[V_POWER_CUT] = "power-cut",
	[V_GARBAGE] = "garbage",
	[V_CLOCK_STOPPED] = "clock-stopped",
};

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

static void print_report(const struct model *m, const struct report *report)
{
	/* The listing and the log may share a file. */
	if (m->listener)
		fflush(NULL);
	fprintf(m->log, "%s:%lu: at ", m->source, report->when.line);
	print_time(m->log, m, report->when.time);
	fprintf(m->log, " s: %s: %s%s\n", violation_names[report->rule], report->text,
		report->last ? " (more of these are only counted)" : "");
}

/* Prints the reports that wait. */
void print_violations(struct model *m)
{
	for (unsigned int i = 0; i < m->num_waiting; i++)
		print_report(m, &m->waiting[i]);
	m->num_waiting = 0;
}

/* Prints the first waiting report of each of these @rules, and drops the others. */
void print_evidence(struct model *m, unsigned int rules)
{
	for (unsigned int i = 0; i < m->num_waiting; i++) {
		if (rules & BIT(m->waiting[i].rule))
			print_report(m, &m->waiting[i]);
		rules &= ~BIT(m->waiting[i].rule);
	}
	m->num_waiting = 0;
}

static void report(struct model *m, enum violation rule, struct moment when, const char *text)
{
	struct report *report = &m->waiting[m->num_waiting];

	if (m->waived & BIT(rule) || ++m->violations[rule] > MAX_REPORTS)
		return;
	*report = (struct report){ rule, when, .last = m->violations[rule] == MAX_REPORTS };
	copy_text(report->text, sizeof(report->text), text);
	m->num_waiting++;
	if (wiring_is_sound(m))
		print_violations(m);
}

void violate(struct model *m, enum violation rule, const char *format, ...)
{
	char text[128];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	report(m, rule, m->now, text);
}

void violate_minimum(struct model *m, enum violation rule, struct moment when, __u64 measured,
		     __u64 minimum)
{
	char text[128];

	snprintf(text, sizeof(text), "%llu ns, and the minimum is %llu ns", measured / NS,
		 minimum / NS);
	report(m, rule, when, text);
}

/* The set of rules that were broken. */
unsigned int violated(const struct model *m)
{
	unsigned int set = 0;

	for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++)
		if (m->violations[rule])
			set |= BIT(rule);
	return set;
}

unsigned long long violation_count(const struct model *m)
{
	unsigned long long count = 0;

	for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++)
		count += m->violations[rule];
	return count;
}
