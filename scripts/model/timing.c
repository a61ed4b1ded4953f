// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samples DI, and times the bus. On shared lines a neighbour may keep other
 * rules, so a fault is held back until the chip takes the bit it concerns.
 */

#include "private.h"

static void suspect(struct model *m, enum violation rule, __u64 measured)
{
	m->core.suspect[rule] = (struct suspect){ m->now, measured, m->core.samples, true };
}

void bus_measure(struct model *m, enum violation rule, __u64 since)
{
	if (is_too_short(m, rule, model_since(m, since)))
		suspect(m, rule, model_since(m, since));
}

/* The bit that was sampled @age edges before the latest. */
bool bus_bit(const struct model *m, __u64 age)
{
	return m->core.history[(m->core.samples - age) % MAX_PAYLOAD];
}

__u64 bus_time(const struct model *m, __u64 age)
{
	if (age >= m->core.samples || age >= MAX_PAYLOAD)
		return NEVER;
	return m->core.sampled_at[(m->core.samples - age) % MAX_PAYLOAD];
}

void bus_payload(const struct model *m, struct transfer *transfer, __u64 length)
{
	transfer->length = length;
	if (length > MAX_PAYLOAD)
		length = MAX_PAYLOAD;
	for (unsigned int i = 0; i < length; i++)
		transfer->payload[i] = bus_bit(m, length - 1 - i);
}

/*
 * The pulse that began with the last sampling edge ends now. In the wrong SPI
 * mode, that edge is what makes DI change.
 */
static enum change last_change(const struct model *m)
{
	__u64 edge = bus_time(m, 0), change = m->changed[SIG_DI];

	if (edge == NEVER || change == NEVER || change < edge ||
	    change - edge >= m->now.time - change)
		return CHANGE_ELSEWHERE;
	return change == edge ? CHANGE_AT_EDGE : CHANGE_JUST_AFTER;
}

/* An edge of CL, which @samples DI or does not. */
void bus_clock(struct model *m, bool samples)
{
	if (samples) {
		unsigned int newest = ++m->core.samples % MAX_PAYLOAD;

		m->core.history[newest] = m->pin[SIG_DI];
		m->core.sampled_at[newest] = m->now.time;
		m->core.change[newest] = CHANGE_ELSEWHERE;
		bus_measure(m, V_SETUP, m->changed[SIG_DI]);
		if (m->floating[SIG_DI])
			suspect(m, V_FLOATING, 0);
	} else {
		m->core.change[m->core.samples % MAX_PAYLOAD] = last_change(m);
	}
	bus_measure(m, m->pin[SIG_CL] ? V_CLOCK_LOW : V_CLOCK_HIGH, m->changed[SIG_CL]);
}

/* Notes when DI changed in the latest @bits samples, and their shortest clock period. */
static void note_samples(struct model *m, __u64 bits)
{
	m->period = NEVER;
	for (__u64 age = 1; age < bits && bus_time(m, age) != NEVER; age++) {
		enum change change = m->core.change[(m->core.samples - age) % MAX_PAYLOAD];

		m->changes += bus_bit(m, age) != bus_bit(m, age - 1);
		m->changes_at_edge += change == CHANGE_AT_EDGE;
		m->changes_just_after += change == CHANGE_JUST_AFTER;
		if (bus_time(m, age - 1) - bus_time(m, age) < m->period)
			m->period = bus_time(m, age - 1) - bus_time(m, age);
	}
}

/* The chip has taken the latest @bits samples. */
void bus_judge(struct model *m, __u64 bits)
{
	note_samples(m, bits);
	for (enum violation rule = 0; rule < NUM_VIOLATIONS; rule++) {
		struct suspect *s = &m->core.suspect[rule];

		if (s->held && m->core.samples - s->sample < bits) {
			if (rule == V_FLOATING)
				violate(m, rule, "DI was floating at a sampling edge");
			else
				judge_time(m, rule, s->when, s->measured);
		}
		s->held = false;
	}
}
