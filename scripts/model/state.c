// SPDX-License-Identifier: GPL-2.0-only
/* The state that the chip has latched. Every other part of the model may call this. */

#include "private.h"

__u64 model_since(const struct model *m, __u64 then)
{
	return then == NEVER ? NEVER : m->now.time - then;
}

/* A chip has the same controls at every duty. */
bool model_has(const struct model *m, enum control control)
{
	return m->board->layout[m->board->duty].width[control];
}

/* A control that the layout lacks is 0. */
int model_control(const struct model *m, enum control control)
{
	unsigned int all = BIT(m->board->layout[m->board->duty].width[control]) - 1;

	return m->core.control_loaded[control] == all ? m->core.control[control] : UNDEFINED;
}

/* The board's duty stands in until DT is loaded. */
unsigned int model_duty(const struct model *m)
{
	int dt = model_control(m, C_DT);
	unsigned int duty;

	if (!model_has(m, C_DT) || dt < 0 || dt >= (int)ARRAY_SIZE(m->board->chip->duty_of_dt))
		return m->board->duty;
	duty = m->board->chip->duty_of_dt[dt];
	return m->board->layout[duty].num_blocks ? duty : m->board->duty;
}

void model_latched(struct model *m, __u64 started, bool first_block)
{
	if (first_block) {
		m->update_started = started;
		m->miscounted = false;
	}
	m->update_time = model_since(m, m->update_started);
	m->latched_at = m->now.time;
	m->transfers++;
	m->stale = true;
}
