// SPDX-License-Identifier: GPL-2.0-only
/*
 * Feeds the model, whatever the format. The values of a capture's first
 * instant are levels that were there before, and no edges.
 */

#include <string.h>

#include "capture.h"

/* The first rate that is not 0 stands, so that the user's goes before the file's. */
void capture_rate(struct capture *c, __u64 hz)
{
	struct model *m = c->model;

	if (!hz || m->sample_rate)
		return;
	m->sample_rate = hz;
	c->sampled = true;
	if (m->time_error < (SECOND + hz - 1) / hz)
		m->time_error = (SECOND + hz - 1) / hz;
}

static void apply(struct capture *c, enum signal_id signal)
{
	struct channel *channel = &c->channel[signal];

	if (channel->pending)
		model_set(c->model, signal, channel->level);
	channel->pending = false;
}

/* Does the edge of CE or EL come before an edge of CL in the same sample? */
static bool enable_leads(const struct capture *c)
{
	const struct model *m = c->model;
	__u64 bits = m->core.samples - m->core.samples_at_ce;

	if (m->board->chip->shift_register)
		return m->pin[SIG_CE];
	/* A CCB address or payload is whole bytes, so a clock that completes one belongs to it. */
	return bits % 8 != 7;
}

/* Edges in one sample of an analyser take the order that they have on a working bus. */
static void apply_sample(struct capture *c)
{
	apply(c, SIG_VDD);
	if (enable_leads(c))
		apply(c, SIG_CE);
	/* Data is set up before CL rises, and changes after it falls. */
	if (!c->model->pin[SIG_CL]) {
		apply(c, SIG_DI);
		apply(c, SIG_DO);
	}
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++)
		apply(c, signal);
}

void capture_settle(struct capture *c)
{
	if (c->sampled)
		apply_sample(c);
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
	if (channel->pending)
		apply_sample(c);
	channel->level = level;
	channel->pending = m->started;
	if (!m->started)
		model_preset(m, signal, level);
	else if (!c->sampled)
		apply(c, signal);
	channel->has_value = level != FLOATING;
	c->timed = true;
}

/* Returns false, and does nothing, unless @text is "mark" or "mark TEXT". */
bool capture_mark(struct capture *c, const char *text)
{
	char clean[MAX_MARK];

	if (strncmp(text, "mark", 4) != 0 || (text[4] && text[4] != ' '))
		return false;
	copy_text(clean, sizeof(clean), text + 4 + !!text[4]);
	capture_settle(c);
	print_violations(c->model);
	list_event(c->model, "mark", clean);
	c->mark(c, clean);
	return true;
}
