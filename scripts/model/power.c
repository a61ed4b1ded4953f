// SPDX-License-Identifier: GPL-2.0-only
/* The datasheets' rules for supplies, INH, RES and the external clock. */

#include <string.h>

#include "private.h"

static void vdd_edge(struct model *m)
{
	__u64 off = model_since(m, m->changed[SIG_VDD]);

	memset(&m->core, 0, sizeof(m->core));
	m->core.synchronised = true;
	m->latched_at = NEVER;
	m->cold = true;
	if (!m->pin[SIG_VDD] || !m->board->chip->shift_register)
		return;

	judge_time(m, V_OFF_TIME, m->now, off);
	m->core.reset_worked = !is_too_short(m, V_OFF_TIME, off) || m->waived & BIT(V_OFF_TIME);
}

void power_edge(struct model *m, enum signal_id signal)
{
	bool high = m->pin[signal];

	m->stale = true;
	if (signal == SIG_INH || signal == SIG_RES)
		list_event(m, signal == SIG_INH ? "inh" : "res", high ? "released" : "asserted");
	else
		list_event(m, signal == SIG_VDD ? "vdd" : signal == SIG_VLCD ? "vlcd" : "clock",
			   high ? "on" : "off");

	if (signal == SIG_VDD)
		vdd_edge(m);
	if (signal == SIG_INH && high)
		judge_time(m, V_INH_WAIT, m->now, model_since(m, m->latched_at));
}

static bool is_high(const struct model *m, enum signal_id signal)
{
	return m->captured[signal] && m->pin[signal];
}

/* The signal that feeds the unpowered chip through its input, if any. */
static const char *back_feed(const struct model *m)
{
	static const char *const faults[NUM_SIGNALS] = {
		[SIG_CL] = "CL is high while VDD is off",
		[SIG_DI] = "DI is high while VDD is off",
		[SIG_CE] = "CE or EL is high while VDD is off",
		[SIG_RES] = "RES is high while VDD is off",
		[SIG_OSC] = "the external clock runs while VDD is off",
	};

	for (enum signal_id signal = 0; signal < NUM_SIGNALS && !m->pin[SIG_VDD]; signal++)
		if (faults[signal] && is_high(m, signal) && !m->board->wire[signal].shared)
			return faults[signal];
	return NULL;
}

/* A lasting fault counts once, when it begins. */
static void rule(struct model *m, enum violation name, bool broken, const char *fault)
{
	if (broken && !(m->broken & BIT(name)))
		violate(m, name, "%s", fault);
	m->broken = (m->broken & ~BIT(name)) | (broken ? BIT(name) : 0);
}

void power_judge(struct model *m, bool was_powered, bool was_lit)
{
	const struct view *view = &m->view;
	const char *feed = back_feed(m);

	rule(m, V_SUPPLY_ORDER, is_high(m, SIG_VLCD) && !m->pin[SIG_VDD], "VLCD is on without VDD");
	rule(m, V_INH_ORDER, is_high(m, SIG_INH) && !view->powered,
	     "INH is released while a supply is off");
	rule(m, V_UNPOWERED, feed, feed);
	rule(m, V_GARBAGE, view->garbage && m->cold,
	     "the glass is on with bits that were not loaded since power-on");
	rule(m, V_CLOCK_STOPPED, view->clock_stopped,
	     "the glass is driven while the external clock stands still");

	if (was_lit && !view->any_lit)
		m->dark_since = m->now.time;
	if (was_powered && !view->powered) {
		m->discharge_time = model_since(m, m->dark_since);
		if (was_lit && m->pin[SIG_INH] && m->pin[SIG_RES] &&
		    !m->board->chip->shift_register)
			violate(m, V_POWER_CUT, "a supply was cut while segments were lit");
	}
}
