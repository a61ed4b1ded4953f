/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core, as the probe and the front ends see it.
 *
 * All that a display is to show and do is its state. A front end reads that
 * through a view, which never waits for the bus. To change it, the front end
 * takes a draft, which locks the display and copies the state, changes the draft,
 * and commits it. A draft that ends without a commit leaves no trace.
 *
 * An LED trigger cannot sleep, and so cannot take a draft. It posts its icon's
 * level instead, and the next view or draft finds that in the state.
 */
#ifndef SEGLCD_CORE_H
#define SEGLCD_CORE_H

#include "compat.h"

#include <linux/cleanup.h>
#include <linux/err.h>

#include "display.h"

static inline const struct seglcd_grid *seglcd_grid_of(const struct seglcd_state *state)
{
	return &state->board->grids[state->settings.duty];
}

/* device.c and power.c, for the probe. An unbind undoes each devm_ function. */
int seglcd_core_init(void);
void seglcd_core_exit(void);
struct seglcd *devm_seglcd_create(struct device *dev, const struct seglcd_board *board,
				  struct seglcd_wire *wire);
int devm_seglcd_power_on(struct seglcd *lcd, struct clk *clk);
int devm_seglcd_publish(struct seglcd *lcd);
void seglcd_power_suspend(struct seglcd *lcd);
int seglcd_power_resume(struct seglcd *lcd);
void seglcd_power_shutdown(struct seglcd *lcd);

/* draft.c */
const struct seglcd_state *seglcd_begin_view(struct seglcd *lcd);
void seglcd_end_view(const struct seglcd_state *state);
struct seglcd_state *seglcd_begin(struct seglcd *lcd);
struct seglcd_state *seglcd_begin_user(struct seglcd *lcd);
int seglcd_commit(struct seglcd_state *draft);
void seglcd_commit_later(struct seglcd_state *draft);
void seglcd_end(struct seglcd_state *draft);

/* Each of these, as in CLASS(seglcd_draft, draft)(lcd), ends with its scope. */
DEFINE_CLASS(seglcd_view, const struct seglcd_state *, seglcd_end_view(_T), seglcd_begin_view(lcd),
	     struct seglcd *lcd)
DEFINE_CLASS(seglcd_draft, struct seglcd_state *, seglcd_end(_T), seglcd_begin(lcd),
	     struct seglcd *lcd)
DEFINE_CLASS(seglcd_user_draft, struct seglcd_state *, seglcd_end(_T), seglcd_begin_user(lcd),
	     struct seglcd *lcd)

/* Commits for a caller who may drop the error: the change stands even if the bus fails. */
static inline int seglcd_insist(struct seglcd_state *draft)
{
	int ret = seglcd_commit(draft);

	if (ret)
		seglcd_commit_later(draft);

	return ret;
}

/* These two work in any context. */
void seglcd_post_icon(struct seglcd *lcd, unsigned int icon, unsigned int level, bool blinks);

static inline unsigned int seglcd_blink_ms(const struct seglcd *lcd)
{
	return READ_ONCE(lcd->state.blink_ms);
}

/* message.c */
int seglcd_message_write(struct seglcd_state *draft, unsigned int row, const char *text,
			 size_t len);
void seglcd_message_restart(struct seglcd_state *draft, unsigned int row);

/* Another writer has drawn over the field. That ends its message, and counts as a write. */
static inline void seglcd_message_overdrawn(struct seglcd_message *msg)
{
	msg->text = NULL;
	msg->written = ktime_get_boottime();
	msg->scrolls = false;
	msg->stale = false;
}

/* link.c */
int seglcd_send_raw(struct seglcd_state *draft, const u8 *payload, size_t size);
void seglcd_forget_chip(struct seglcd_state *draft);
int seglcd_read_keys(struct seglcd *lcd, u32 *keys);

#endif
