// SPDX-License-Identifier: GPL-2.0-only
/* The chip's input pins. */

#include "private.h"

void model_init(struct model *m)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		m->changed[signal] = NEVER;
		m->floating[signal] = m->captured[signal];
		/* What is not captured is tied high. */
		m->pin[signal] = !m->captured[signal];
	}
	m->latched_at = NEVER;
	m->update_started = NEVER;
	m->update_time = NEVER;
	m->period = NEVER;
	m->discharge_time = NEVER;
}

/* The level that a pin has when the capture starts. */
void model_preset(struct model *m, enum signal_id signal, enum level level)
{
	m->pin[signal] = level == HIGH;
	m->floating[signal] = level == FLOATING;
}

void model_start(struct model *m)
{
	if (!m->pin[SIG_INH] || !m->pin[SIG_VDD])
		m->cold = true;
	m->core.reset_worked = m->cold;
	m->core.synchronised = m->cold;
	m->dark_since = m->now.time;
	m->started = true;
	m->stale = true;
}

void model_set(struct model *m, enum signal_id signal, enum level level)
{
	bool edge = m->pin[signal] != (level == HIGH);

	model_preset(m, signal, level);
	if (!edge || signal == SIG_DO)
		return;

	m->edges++;
	if (signal < NUM_BUS_LINES)
		wiring_edge(m, signal);
	if (signal >= SIG_INH)
		power_edge(m, signal);
	else if (!m->pin[SIG_VDD])
		m->stale = true;
	else if (signal == SIG_DI)
		bus_measure(m, V_HOLD, bus_time(m, 0));
	else if (m->board->chip->shift_register)
		shift_edge(m, signal);
	else
		ccb_edge(m, signal);
	m->changed[signal] = m->now.time;
}

/* Call after each instant: supplies that switch together are in no order. */
void model_settle(struct model *m)
{
	bool was_powered = m->view.powered, was_lit = m->view.any_lit;

	if (!m->stale)
		return;
	m->stale = false;
	m->revision++;
	view_update(m);
	power_judge(m, was_powered, was_lit);
	m->ever_lit |= m->view.any_lit;
	m->ever_open |= m->view.open;
}
