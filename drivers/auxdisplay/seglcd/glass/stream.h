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
 * @decoder: the state of the UTF-8
 * @y: the field; text is lost while that is past the last
 * @cr_x: the column before the carriage return, if that was the last character; or 0
 * @len: number of bytes in @sequence
 * @sequence: an unfinished escape sequence
 */
struct seglcd_stream {
	struct seglcd_pen pen;
	struct seglcd_pen word_pen;
	u8 word[SEGLCD_MAX_WORD + 1];
	struct seglcd_decoder decoder;
	u8 y;
	u8 cr_x;
	u8 len;
	char sequence[1 + SEGLCD_MAX_ESCAPE];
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
