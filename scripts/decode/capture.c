// SPDX-License-Identifier: GPL-2.0-only
/*
 * Feeds the model, whatever the format. The values of a capture's first
 * instant are levels that were there before, and no edges.
 */

#include "capture.h"

void capture_settle(struct capture *c)
{
	if (!c->model->started)
		model_start(c->model);
	model_settle(c->model);
}

void capture_time(struct capture *c, __u64 time)
{
	if (c->timed && time != c->model->now.time)
		capture_settle(c);
	c->timed = true;
	c->model->now.time = time;
}

void capture_value(struct capture *c, enum signal_id signal, enum level level)
{
	struct channel *channel = &c->channel[signal];
	struct model *m = c->model;

	if (channel->inverted && level != FLOATING)
		level = level == HIGH ? LOW : HIGH;
	m->now.line = c->line;

	if (!m->started && channel->has_value)
		capture_settle(c);
	if (m->started)
		model_set(m, signal, level);
	else
		model_preset(m, signal, level);
	channel->has_value = level != FLOATING;
	c->timed = true;
}

void capture_mark(struct capture *c, const char *text)
{
	char clean[MAX_MARK];

	copy_text(clean, sizeof(clean), text);
	capture_settle(c);
	report_event(c->model, "mark", clean);
	c->mark(c, clean);
}
