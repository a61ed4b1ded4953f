// SPDX-License-Identifier: GPL-2.0-only
/* A display's state as memory: its first values, its copies, and the posts that change it. */

#include <linux/bitfield.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "private.h"

#define POST_LEVEL	GENMASK(7, 0)
#define POST_BLINKS	BIT(8)
#define POST_PENDING	BIT(9)

struct workqueue_struct *seglcd_wq;

/* The fields, messages and slots of one state lie in a row. */
static size_t seglcd_text_size(const struct seglcd_glass *glass)
{
	return ALIGN(glass->num_fields * (sizeof(struct seglcd_message) + sizeof(*glass->fields)) +
		     glass->num_slots * sizeof(struct seglcd_slot), sizeof(u64));
}

size_t seglcd_arrays_size(const struct seglcd_glass *glass)
{
	return 2 * seglcd_text_size(glass) + glass->num_icons * sizeof(atomic_t);
}

static void seglcd_state_place(struct seglcd_state *state, void *room)
{
	unsigned int num_fields = state->board->glass.num_fields;

	state->messages = room;
	state->fields = (void *)(state->messages + num_fields);
	state->slots = (void *)(state->fields + num_fields);
}

/* Each of the two keeps its own room for the arrays. */
void seglcd_state_copy(struct seglcd_state *to, const struct seglcd_state *from)
{
	void *room = to->messages;

	*to = *from;
	seglcd_state_place(to, room);
	memcpy(room, from->messages, seglcd_text_size(&from->board->glass));
}

/* Frees the texts and glyph maps that @state has and @kept has not. */
void seglcd_state_drop(struct seglcd_state *state, const struct seglcd_state *kept)
{
	unsigned int row;

	for (row = 0; row < state->board->glass.num_fields; row++) {
		const struct seglcd_field *first = &state->board->glass.fields[row];
		const struct seglcd_field *field = &state->fields[row];

		if (!kept || state->messages[row].text != kept->messages[row].text)
			kfree(state->messages[row].text);
		if (field->map_seg7 != first->map_seg7 &&
		    (!kept || field->map_seg7 != kept->fields[row].map_seg7))
			kfree(field->map_seg7);
		if (field->map_seg14 != first->map_seg14 &&
		    (!kept || field->map_seg14 != kept->fields[row].map_seg14))
			kfree(field->map_seg14);
	}
}

static void seglcd_draw_icon(struct seglcd_state *state, const struct seglcd_icon *icon,
			     unsigned int level, bool blinks)
{
	unsigned int i;

	for (i = 0; i < icon->num_bits; i++) {
		__assign_bit(icon->bits[i], state->ram, seglcd_icon_lights(icon, level, i));
		__assign_bit(icon->bits[i], state->blink, blinks);
	}
}

/* The post goes out with the next update. It waits a frame, so that a burst of posts shares one. */
void seglcd_post_icon(struct seglcd *lcd, unsigned int icon, unsigned int level, bool blinks)
{
	atomic_set(&lcd->posts[icon],
		   POST_PENDING | (blinks ? POST_BLINKS : 0) | FIELD_PREP(POST_LEVEL, level));
	queue_delayed_work(seglcd_wq, &lcd->timer.work, msecs_to_jiffies(SEGLCD_FRAME_MS));
}

/*
 * Draws the posts into the state, and returns whether there were any. Only a new
 * draft may @take them, since the commit of an older one would undo them.
 */
bool seglcd_apply_posts(struct seglcd *lcd, bool take)
{
	const struct seglcd_glass *glass = &lcd->board->glass;
	unsigned int i, post;
	bool any = false;

	lockdep_assert_held(&lcd->state_lock);

	for (i = 0; i < glass->num_icons; i++) {
		post = atomic_read(&lcd->posts[i]);
		if (!post)
			continue;
		if (take)
			post = atomic_xchg(&lcd->posts[i], 0);

		seglcd_draw_icon(&lcd->state, &glass->icons[i], FIELD_GET(POST_LEVEL, post),
				 post & POST_BLINKS);
		any = true;
	}

	return any;
}

/* Sets up the state that the device tree asks for, but for its messages. */
void seglcd_state_init(struct seglcd *lcd)
{
	const struct seglcd_board *board = lcd->board;
	const struct seglcd_glass *glass = &board->glass;
	struct seglcd_state *state = &lcd->state;
	void *room = lcd->arrays;
	unsigned int i;

	state->lcd = lcd;
	state->board = board;
	seglcd_state_place(state, room);
	lcd->draft.messages = room + seglcd_text_size(glass);
	lcd->posts = room + 2 * seglcd_text_size(glass);

	state->settings = board->settings;
	state->blink_ms = board->blink_ms;
	state->refresh_ms = board->refresh_ms;
	memcpy(state->fields, glass->fields, glass->num_fields * sizeof(*glass->fields));

	for (i = 0; i < glass->num_icons; i++)
		if (glass->icons[i].lit)
			seglcd_draw_icon(state, &glass->icons[i],
					 seglcd_icon_max_level(&glass->icons[i]), false);
}
