/* SPDX-License-Identifier: GPL-2.0-only */
/* The byte stream of the kernel's charlcd devices, played on fields of digits. */
#ifndef SEGLCD_STREAM_H
#define SEGLCD_STREAM_H

#include <linux/types.h>

#include "chars.h"
#include "pen.h"

/* As in charlcd, a sequence is given up after this many bytes past ESC. */
#define SEGLCD_MAX_ESCAPE	24

/* This many characters reach from a sign or a half digit to the end of any real reading. */
#define SEGLCD_MAX_WORD		15

/**
 * struct seglcd_stream - a cursor, and what is left over from earlier bytes
 * @pen: the column
 * @word_pen: where @word starts
 * @word: the last characters since a space or a move, and then a 0
 * @spelling: that of the last character
 * @y: the field; text is lost while that is past the last
 * @after_cr: the last byte was a carriage return
 * @cr_x: the column before that
 * @in_escape: @pending is a sequence, not a character
 * @len: number of bytes in @pending
 * @pending: an unfinished sequence without its ESC, or an unfinished character
 */
struct seglcd_stream {
	struct seglcd_pen pen;
	struct seglcd_pen word_pen;
	u8 word[SEGLCD_MAX_WORD + 1];
	struct seglcd_spelling spelling;
	u8 y;
	bool after_cr;
	u8 cr_x;
	bool in_escape;
	u8 len;
	char pending[SEGLCD_MAX_ESCAPE + 1];
};

/**
 * struct seglcd_screen - what a stream acts on
 * @fields: the text fields
 * @num_fields: how many there are, at least 1
 * @slots: their slots
 * @blank: whether the display is off
 */
struct seglcd_screen {
	const struct seglcd_field *fields;
	unsigned int num_fields;
	struct seglcd_slot *slots;
	bool *blank;
};

void seglcd_stream_restart(struct seglcd_stream *stream);
void seglcd_stream_put(struct seglcd_stream *stream, const struct seglcd_screen *screen, u8 byte);

#endif
