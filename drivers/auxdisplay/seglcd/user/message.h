/* SPDX-License-Identifier: GPL-2.0-only */
/* The text front end: message.c keeps and scrolls each field's text, field.c has its attributes. */
#ifndef SEGLCD_MESSAGE_H
#define SEGLCD_MESSAGE_H

#include "core/core.h"

/**
 * struct seglcd_message - the text of one field, protected by the display's lock
 * @all: the messages of the display
 * @field: the field
 * @text: as it was written, or NULL
 * @len: its length
 * @start: the byte that is leftmost on the glass
 * @overflows: it does not fit
 * @held_back: it was written during a hold, and has not been on the glass yet
 * @step_due: the time of the next step on the motion clock, or %KTIME_MAX
 * @blink_word: the word that was written to blink, or NULL for a list
 * @blink_digits: that list
 * @maps: the 7- and 14-segment maps that the user gave, if any
 */
struct seglcd_message {
	struct seglcd_messages *all;
	struct seglcd_field *field;
	char *text;
	size_t len;
	size_t start;
	bool overflows;
	bool held_back;
	ktime_t step_due;
	const char *blink_word;
	DECLARE_BITMAP(blink_digits, SEGLCD_MAX_DIGITS);
	void *maps[2];
};

struct seglcd_messages *seglcd_messages_create(struct seglcd *lcd);
struct seglcd_message *seglcd_message_of(struct seglcd_messages *all, unsigned int field);
int seglcd_message_show(struct seglcd_message *msg, struct seglcd_draft *draft, const char *text,
			size_t len);
void seglcd_message_schedule(struct seglcd_message *msg, ktime_t now);

#endif
