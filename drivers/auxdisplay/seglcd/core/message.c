// SPDX-License-Identifier: GPL-2.0-only
/* Each field's message over time: it is written, it scrolls, and it goes stale. */

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "private.h"

/* The decoded characters follow the text, in the same allocation. */
static const u8 *seglcd_message_chars(const struct seglcd_message *msg)
{
	return msg->text + strlen(msg->text) + 1;
}

static void seglcd_message_draw(struct seglcd_state *draft, unsigned int row)
{
	const struct seglcd_field *field = &draft->fields[row];
	struct seglcd_message *msg = &draft->messages[row];

	msg->scrolls = false;
	if (msg->stale)
		seglcd_text_dashes(field, draft->slots);
	else if (msg->text)
		msg->scrolls = seglcd_text_place(field, draft->slots, seglcd_message_chars(msg),
						 msg->start);

	seglcd_text_draw(field, draft->slots, draft->ram);
}

/* Shows the message from its start, with the settings that its field now has. */
void seglcd_message_restart(struct seglcd_state *draft, unsigned int row)
{
	draft->messages[row].start = 0;
	draft->messages[row].step_due = 0;
	seglcd_message_draw(draft, row);
}

/* Puts @len bytes of @text, none of which is NUL, into a field. A draft may do this once. */
int seglcd_message_write(struct seglcd_state *draft, unsigned int row, const char *text,
			 size_t len)
{
	struct seglcd_message *msg = &draft->messages[row];
	char *copy;

	msg->written = ktime_get_boottime();

	/* A feeder that repeats itself must not keep its text from scrolling. */
	if (msg->text && !msg->stale && !strncmp(msg->text, text, len) && !msg->text[len]) {
		seglcd_message_draw(draft, row);
		return 0;
	}

	copy = kcalloc(2, len + 1, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	memcpy(copy, text, len);
	seglcd_text_decode(copy + len + 1, text, len);
	msg->text = copy;
	msg->stale = false;
	seglcd_message_restart(draft, row);

	return 0;
}

int seglcd_messages_init(struct seglcd_state *state)
{
	unsigned int row;

	for (row = 0; row < state->board->glass.num_fields; row++) {
		const char *text = state->fields[row].default_message;

		/* A feeder that never starts leaves the field stale too. */
		state->messages[row].written = ktime_get_boottime();
		if (text && seglcd_message_write(state, row, text, strlen(text)))
			return -ENOMEM;
	}

	return 0;
}

static ktime_t seglcd_stale_due(const struct seglcd_state *state, unsigned int row)
{
	if (!state->fields[row].stale_ms || state->messages[row].stale)
		return KTIME_MAX;

	return ktime_add_ms(state->messages[row].written, state->fields[row].stale_ms);
}

/*
 * A text stands for a whole step from @now. It then falls in with another field
 * that scrolls as fast, so that one update serves both.
 */
static ktime_t seglcd_first_step(const struct seglcd_state *state, u32 step_ms, ktime_t now)
{
	ktime_t earliest = ktime_add_ms(now, step_ms), beat = earliest;
	unsigned int row;

	for (row = 0; row < state->board->glass.num_fields; row++)
		if (state->messages[row].step_due && state->fields[row].step_ms == step_ms)
			beat = state->messages[row].step_due;

	return seglcd_next_beat(beat, step_ms, earliest - 1);
}

/* Starts or stops each field's scrolling, and returns when a field next has to change. */
ktime_t seglcd_messages_follow(struct seglcd_state *state, bool moves, ktime_t now)
{
	ktime_t due = KTIME_MAX;
	unsigned int row;

	for (row = 0; row < state->board->glass.num_fields; row++) {
		struct seglcd_message *msg = &state->messages[row];
		u32 step_ms = state->fields[row].step_ms;

		/* A text that is written during a hold cannot be seen until that ends. */
		if (!moves || !msg->scrolls || !step_ms)
			msg->step_due = 0;
		else if (!msg->step_due && !state->hold_until)
			msg->step_due = seglcd_first_step(state, step_ms, now);

		if (msg->step_due)
			due = min(due, msg->step_due);
		due = min(due, seglcd_stale_due(state, row));
	}

	return due;
}

/* Shows dashes in each field that will have gone unwritten for too long by @time. */
void seglcd_messages_expire(struct seglcd_state *draft, ktime_t time)
{
	unsigned int row;

	for (row = 0; row < draft->board->glass.num_fields; row++) {
		if (seglcd_stale_due(draft, row) < time) {
			draft->messages[row].stale = true;
			seglcd_message_restart(draft, row);
		}
	}
}

void seglcd_messages_scroll(struct seglcd_state *draft, ktime_t now)
{
	unsigned int row;

	for (row = 0; row < draft->board->glass.num_fields; row++) {
		const struct seglcd_field *field = &draft->fields[row];
		struct seglcd_message *msg = &draft->messages[row];

		if (!msg->step_due || msg->step_due > now)
			continue;

		msg->start = seglcd_text_step(field, seglcd_message_chars(msg), msg->start);
		msg->step_due = seglcd_next_beat(msg->step_due, field->step_ms, now);
		seglcd_message_draw(draft, row);
	}
}
