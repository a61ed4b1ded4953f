/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core, as the front ends see it.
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
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "board.h"
#include "glass/stream.h"

struct seglcd;

/**
 * struct seglcd_message - the text of one field
 * @text: as it was written, or NULL
 * @written: when the field was last written, on the boot-time clock
 * @step_due: when the text next scrolls, or 0 until it has stood on the glass
 * @start: how far it has scrolled
 * @scrolls: it needs to scroll
 * @stale: the field shows dashes instead, since it was not written in time
 * @blink_marks: the field's points and colons blink
 * @blink_digits: the digits that blink
 */
struct seglcd_message {
	const char *text;
	ktime_t written;
	ktime_t step_due;
	unsigned int start;
	bool scrolls;
	bool stale;
	bool blink_marks;
	DECLARE_BITMAP(blink_digits, SEGLCD_MAX_DIGITS);
};

/**
 * struct seglcd_state - all that a display is to show and do
 * @lcd: the display
 * @board: its description
 * @fields: its text fields, with their present settings and glyph maps
 * @messages: the message of each field
 * @slots: the text that was last put on each digit
 * @settings: the chip's settings
 * @partial_updates: only the transfers that changed are sent
 * @lamp_test: every segment is lit, whatever @ram says
 * @refresh_ms: everything is sent again this long after it last was; 0 for never
 * @blink_ms: the length of each phase of blinking
 * @hold_until: until this time on the boot-time clock, the glass keeps the
 *	picture that it had; 0 if it follows @ram
 * @stream: the cursor and the parser of the device node
 * @ram: the picture; only bits that reach the glass are ever set
 * @blink: the bits that blink
 *
 * A new text or glyph map is put into a draft as memory from kmalloc(). The core
 * then frees whichever of the old and the new does not end up in the state.
 */
struct seglcd_state {
	struct seglcd *lcd;
	const struct seglcd_board *board;
	struct seglcd_field *fields;
	struct seglcd_message *messages;
	struct seglcd_slot *slots;

	struct seglcd_settings settings;
	bool partial_updates;
	bool lamp_test;
	unsigned int refresh_ms;
	unsigned int blink_ms;
	ktime_t hold_until;
	struct seglcd_stream stream;
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(blink, SEGLCD_MAX_SEGMENTS);
};

static inline const struct seglcd_grid *seglcd_grid_of(const struct seglcd_state *state)
{
	return &state->board->grids[state->settings.duty];
}

/* device.c. Front ends hang their resources on seglcd_parent(), the device that is bound. */
const struct seglcd_board *seglcd_board_of(const struct seglcd *lcd);
struct device *seglcd_parent(const struct seglcd *lcd);
const char *seglcd_name(const struct seglcd *lcd);
struct seglcd *seglcd_of_device(struct device *dev);
void seglcd_add_group(struct seglcd *lcd, const struct attribute_group *group);
void seglcd_add_node(struct seglcd *lcd, const struct file_operations *fops);
struct seglcd *seglcd_claim_node(struct inode *inode);
void seglcd_release_node(struct seglcd *lcd);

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
unsigned int seglcd_blink_ms(const struct seglcd *lcd);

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

/**
 * struct seglcd_traffic - what has been sent to the chip
 * @grid: the grid of @image, or NULL if the chip may hold anything
 * @last: the transfers of the last update, as a mask
 * @updates: updates that were sent
 * @transfers: transfers that were sent
 * @errors: updates that failed
 * @image: the payloads that the chip holds
 */
struct seglcd_traffic {
	const struct seglcd_grid *grid;
	unsigned long last;
	unsigned long updates;
	unsigned long transfers;
	unsigned long errors;
	u8 image[SEGLCD_MAX_BYTES];
};

/* link.c */
const struct seglcd_traffic *seglcd_traffic_of(const struct seglcd_state *draft);
int seglcd_send_raw(struct seglcd_state *draft, const u8 *payload, size_t size);
void seglcd_forget_chip(struct seglcd_state *draft);
int seglcd_read_keys(struct seglcd *lcd, u32 *keys);

#endif
