// SPDX-License-Identifier: GPL-2.0-only
/* Counts and reports broken rules. */

#include <stdarg.h>

#include "private.h"

const struct rule rules[NUM_VIOLATIONS] = {
	[V_SETUP] = { "setup", { 160 * NS, 150 * NS } },
	[V_HOLD] = { "hold", { 160 * NS, 50 * NS } },
	/* A shift register's pulse is half a period at 1.5 MHz. */
	[V_CLOCK_HIGH] = { "clock-high", { 160 * NS, 333 * NS } },
	[V_CLOCK_LOW] = { "clock-low", { 160 * NS, 333 * NS } },
	[V_CE_WAIT] = { "ce-wait", { 160 * NS, 250 * NS } },
	[V_CE_SETUP] = { "ce-setup", { 160 * NS, 0 } },
	[V_CE_HOLD] = { "ce-hold", { 160 * NS, 100 * NS } },
	[V_EL_WIDTH] = { "el-width", { 0, 175 * NS } },
	[V_POWER_WAIT] = { "power-wait", { 1 * MS, 0 } },
	[V_INH_WAIT] = { "inh-wait", { 10 * US, 10 * US } },
	[V_OFF_TIME] = { "off-time", { 0, 1 * SECOND } },
	[V_DO_DELAY] = { "do-delay", { 1500 * NS, 0 } },
	[V_ADDRESS].name = "address",
	[V_LENGTH].name = "length",
	[V_BLOCK].name = "block",
	[V_PADDING].name = "padding",
	[V_RESERVED].name = "reserved",
	[V_FLOATING].name = "floating",
	[V_UNASKED].name = "unasked",
	[V_SUPPLY_ORDER].name = "supply-order",
	[V_INH_ORDER].name = "inh-order",
	[V_UNPOWERED].name = "unpowered",
	[V_POWER_CUT].name = "power-cut",
	[V_GARBAGE].name = "garbage",
	[V_CLOCK_STOPPED].name = "clock-stopped",
};

/* Prints seconds as the capture counts them, which may start below 0. */
void print_time(FILE *out, const struct model *m, __u64 time)
{
	bool negative = m->origin < 0 && time < (__u64)-m->origin;
	__u64 size = negative ? -(time + m->origin) : time + m->origin;

	fprintf(out, "%s%llu.%09llu", negative ? "-" : "", size / SECOND, size % SECOND / NS);
}

void list_event(const struct model *m, const char *what, const char *value)
{
	if (!m->listing)
		return;
	print_time(m->listing, m, m->now.time);
	fprintf(m->listing, " %s %s\n", what, value);
}

static void print_report(const struct model *m, const struct report *report)
{
	/* The listing and the log may share a file. */
	if (m->listing)
		fflush(NULL);
	fprintf(m->log, "%s:%lu: at ", m->source, report->when.line);
	print_time(m->log, m, report->when.time);
	fprintf(m->log, " s: %s: %s%s\n", rules[report->rule].name, report->text,
		report->last ? " (more of these are only counted)" : "");
}

/* Prints the reports that wait. */
void print_violations(struct model *m)
{
	for (unsigned int i = 0; i < m->num_waiting; i++)
		print_report(m, &m->waiting[i]);
	m->num_waiting = 0;
}

/* Prints the first waiting report of each rule in the @set, and drops the others. */
void print_evidence(struct model *m, unsigned int set)
{
	for (unsigned int i = 0; i < m->num_waiting; i++) {
		if (set & BIT(m->waiting[i].rule))
			print_report(m, &m->waiting[i]);
		set &= ~BIT(m->waiting[i].rule);
	}
	m->num_waiting = 0;
}

/* Without @when, it is now. */
void violate_at(struct model *m, enum violation rule, const struct moment *when,
		const char *format, ...)
{
	struct report *report = &m->waiting[m->num_waiting];
	va_list args;

	if (m->waived & BIT(rule) || ++m->violations[rule] > MAX_REPORTS)
		return;
	m->violated |= BIT(rule);
	m->num_waiting++;
	report->rule = rule;
	report->when = when ? *when : m->now;
	report->last = m->violations[rule] == MAX_REPORTS;
	va_start(args, format);
	vsnprintf(report->text, sizeof(report->text), format, args);
	va_end(args);
	if (wiring_is_sound(m))
		print_violations(m);
}

static __u64 minimum(const struct model *m, enum violation rule)
{
	__u64 time = rules[rule].minimum[m->board->chip->shift_register];

	return BIT(rule) & BUS_TIMES && m->min_pulse > time ? m->min_pulse : time;
}

/* An interval is too short only if the capture's error cannot account for it. */
bool is_too_short(const struct model *m, enum violation rule, __u64 measured)
{
	return measured < minimum(m, rule) && minimum(m, rule) - measured > m->time_error;
}

void judge_time(struct model *m, enum violation rule, struct moment when, __u64 measured)
{
	if (is_too_short(m, rule, measured))
		violate_at(m, rule, &when, "%llu ns, and the minimum is %llu ns", measured / NS,
			   minimum(m, rule) / NS);
}
