// SPDX-License-Identifier: GPL-2.0-only
/* Each field's message, and its scrolling. */

#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "message.h"

struct seglcd_messages {
	struct seglcd_client client;
	unsigned int count;
	struct seglcd_message list[];
};

static struct seglcd_messages *to_messages(struct seglcd_client *client)
{
	return container_of(client, struct seglcd_messages, client);
}

struct seglcd_message *seglcd_message_of(struct seglcd_messages *all, unsigned int field)
{
	return &all->list[field];
}

/*
 * Lets the text stand for a whole step from @now. It then falls in with another
 * field that scrolls as fast, so that one update serves both.
 */
void seglcd_message_schedule(struct seglcd_message *msg, ktime_t now)
{
	struct seglcd_messages *all = msg->all;
	ktime_t earliest = ktime_add_ms(now, msg->field->step_ms);
	ktime_t beat = earliest;
	unsigned int i;

	msg->step_due = KTIME_MAX;
	if (!msg->overflows || !msg->field->step_ms || msg->held_back)
		return;

	for (i = 0; i < all->count; i++)
		if (all->list[i].step_due != KTIME_MAX &&
		    all->list[i].field->step_ms == msg->field->step_ms)
			beat = all->list[i].step_due;

	msg->step_due = seglcd_next_beat(beat, msg->field->step_ms, earliest - 1);
}

static void seglcd_message_keep(struct seglcd_message *msg, char *text, size_t len)
{
	kfree(msg->text);
	msg->text = text;
	msg->len = len;
	msg->start = 0;
	msg->step_due = KTIME_MAX;
	msg->overflows = false;
}

static bool seglcd_message_draw(struct seglcd_message *msg, struct seglcd_draft *draft,
				const char *text, size_t len, size_t start)
{
	bool overflows = seglcd_text_place(msg->field, draft->slots, text, len, start);

	seglcd_text_draw(msg->field, draft->slots, draft->ram);

	return overflows;
}

/* Commits a text from its start, and keeps a copy. If that fails, nothing changes. */
int seglcd_message_show(struct seglcd_message *msg, struct seglcd_draft *draft, const char *text,
			size_t len)
{
	bool overflows;
	char *copy;
	int ret;

	copy = kmemdup_nul(text, len, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	overflows = seglcd_message_draw(msg, draft, copy, len, 0);
	ret = seglcd_commit(draft, 0);
	if (ret) {
		kfree(copy);
		return ret;
	}

	seglcd_message_keep(msg, copy, len);
	msg->overflows = overflows;
	msg->held_back = draft->hold_until;
	seglcd_message_schedule(msg, draft->now);

	return 0;
}

static ktime_t seglcd_messages_due(struct seglcd_client *client)
{
	struct seglcd_messages *all = to_messages(client);
	ktime_t due = KTIME_MAX;
	unsigned int i;

	for (i = 0; i < all->count; i++)
		due = min(due, all->list[i].step_due);

	return due;
}

static void seglcd_messages_tick(struct seglcd_client *client, struct seglcd_draft *draft)
{
	struct seglcd_messages *all = to_messages(client);
	struct seglcd_message *msg;

	for (msg = all->list; msg < all->list + all->count; msg++) {
		if (msg->step_due > draft->now)
			continue;

		msg->start = seglcd_text_step(msg->field, msg->text, msg->len, msg->start);
		seglcd_message_draw(msg, draft, msg->text, msg->len, msg->start);
		msg->step_due = seglcd_next_beat(msg->step_due, msg->field->step_ms, draft->now);
	}
}

static void seglcd_messages_overdrawn(struct seglcd_client *client, unsigned long fields)
{
	struct seglcd_messages *all = to_messages(client);
	unsigned int i;

	for_each_set_bit(i, &fields, all->count)
		seglcd_message_keep(&all->list[i], NULL, 0);
}

/* A message stands for its first step from when it can be seen. */
static void seglcd_messages_event(struct seglcd_client *client, struct seglcd_draft *draft,
				  enum seglcd_event event)
{
	struct seglcd_messages *all = to_messages(client);
	struct seglcd_message *msg;

	for (msg = all->list; msg < all->list + all->count; msg++) {
		if (event != SEGLCD_HOLD_ENDED || !msg->held_back)
			continue;

		msg->held_back = false;
		seglcd_message_schedule(msg, draft->now);
	}
}

static void seglcd_messages_release(void *data)
{
	struct seglcd_messages *all = data;
	struct seglcd_message *msg;

	for (msg = all->list; msg < all->list + all->count; msg++) {
		kfree(msg->text);
		kfree(msg->maps[0]);
		kfree(msg->maps[1]);
	}
	kfree(all);
}

static int seglcd_show_default(struct seglcd *lcd, struct seglcd_message *msg, const char *text)
{
	CLASS(seglcd_draft, draft)(lcd, SEGLCD_KERNEL);

	return seglcd_message_show(msg, draft, text, strlen(text));
}

/* Called before the chip has power, so that the first update has the default messages. */
struct seglcd_messages *seglcd_messages_create(struct seglcd *lcd)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	struct seglcd_glass *glass = info->glass;
	struct seglcd_messages *all;
	unsigned int i;
	int ret;

	all = kzalloc(struct_size(all, list, glass->num_fields), GFP_KERNEL);
	if (!all)
		return ERR_PTR(-ENOMEM);

	all->count = glass->num_fields;
	all->client.due = seglcd_messages_due;
	all->client.tick = seglcd_messages_tick;
	all->client.overdrawn = seglcd_messages_overdrawn;
	all->client.event = seglcd_messages_event;

	for (i = 0; i < all->count; i++) {
		seglcd_field_prepare(&glass->fields[i]);
		all->list[i] = (struct seglcd_message){
			.all = all,
			.field = &glass->fields[i],
			.step_due = KTIME_MAX,
		};
	}

	ret = devm_add_action_or_reset(info->dev, seglcd_messages_release, all) ?:
	      devm_seglcd_add_client(lcd, &all->client);
	for (i = 0; !ret && i < glass->num_fields; i++)
		if (glass->default_messages[i])
			ret = seglcd_show_default(lcd, &all->list[i], glass->default_messages[i]);

	return ret ? ERR_PTR(ret) : all;
}
