// SPDX-License-Identifier: GPL-2.0-only
/*
 * The charlcd stream. It is taken a byte at a time, so it cannot matter where
 * writes split it.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "stream.h"

#define ESC	0x1b

/* Forgets what is unfinished. The cursor stays. */
void seglcd_stream_restart(struct seglcd_stream *stream)
{
	*stream = (struct seglcd_stream){ .pen = stream->pen, .y = stream->y };
}

/* Below the last field there is one without digits. */
static const struct seglcd_field *seglcd_cursor_field(const struct seglcd_stream *stream,
						  const struct seglcd_screen *screen)
{
	static const struct seglcd_field nowhere;

	return stream->y < screen->num_fields ? &screen->fields[stream->y] : &nowhere;
}

static void seglcd_move(struct seglcd_stream *stream, unsigned int x, unsigned int y)
{
	stream->pen = (struct seglcd_pen){ .x = x };
	stream->y = y;
}

static void seglcd_move_left(struct seglcd_stream *stream, const struct seglcd_field *field)
{
	unsigned int x = min_t(unsigned int, stream->pen.x, field->num_digits);

	seglcd_move(stream, x ? x - 1 : 0, stream->y);
}

static void seglcd_clear_screen(struct seglcd_stream *stream, const struct seglcd_screen *screen)
{
	unsigned int y;

	for (y = 0; y < screen->num_fields; y++)
		seglcd_text_clear(&screen->fields[y], screen->slots, 0, SEGLCD_MAX_DIGITS);
	seglcd_move(stream, 0, 0);
}

/* Follows "x3y1;" and the like. A malformed one moves nothing. */
static void seglcd_goto(struct seglcd_stream *stream, const char *s)
{
	unsigned int x = stream->pen.x, y = stream->y;

	while (*s != ';') {
		unsigned int *axis = *s == 'x' ? &x : *s == 'y' ? &y : NULL;

		if (!axis || !isdigit(*++s))
			return;

		for (*axis = 0; isdigit(*s); s++)
			*axis = min(*axis * 10 + (*s - '0'), SEGLCD_MAX_DIGITS + 1U);
	}
	seglcd_move(stream, x, y);
}

/* Acts on what follows "ESC[L", and returns whether that is complete. */
static bool seglcd_lcd_sequence(struct seglcd_stream *stream, const struct seglcd_screen *screen,
				const char *s, u8 last)
{
	const struct seglcd_field *field = seglcd_cursor_field(stream, screen);

	switch (*s) {
	case 'D':
	case 'd':
		*screen->blank = *s == 'd';
		break;
	case 'I':
		seglcd_clear_screen(stream, screen);
		*screen->blank = false;
		break;
	case 'k':
		seglcd_text_clear(field, screen->slots, stream->pen.x, SEGLCD_MAX_DIGITS);
		break;
	case 'l':
		seglcd_move_left(stream, field);
		break;
	case 'r':
		if (stream->pen.x < field->num_digits)
			seglcd_move(stream, stream->pen.x + 1, stream->y);
		break;
	case 'x':
	case 'y':
		if (last == ';')
			seglcd_goto(stream, s);
		fallthrough;
	case 'G':
		return last == ';';
	}

	return true;
}

/* Acts on the pending sequence, and returns whether it is complete. */
static bool seglcd_sequence(struct seglcd_stream *stream, const struct seglcd_screen *screen)
{
	const char *s = stream->pending;
	u8 last = s[stream->len - 1];

	/* Punctuation, as in "ESC(B", leads on to a final byte. */
	if (s[0] != '[')
		return last < ' ' || last > '/';
	if (stream->len == 1)
		return false;
	if (s[1] == 'L')
		return stream->len > 2 && seglcd_lcd_sequence(stream, screen, s + 2, last);

	if (!strcmp(s, "[2J"))
		seglcd_clear_screen(stream, screen);
	else if (!strcmp(s, "[H"))
		seglcd_move(stream, 0, 0);

	/* Any other ends, as on a terminal, with its first letter or the like. */
	return last >= '@';
}

static void seglcd_character(struct seglcd_stream *stream, const struct seglcd_screen *screen,
			     u8 ch)
{
	const struct seglcd_field *field = seglcd_cursor_field(stream, screen);

	/* The line feed of CR LF clears from where the text ended. */
	if (!stream->after_cr)
		stream->cr_x = stream->pen.x;
	stream->after_cr = ch == '\r';

	switch (ch) {
	case ESC:
		stream->in_escape = true;
		break;
	case '\b':
		seglcd_move_left(stream, field);
		seglcd_text_clear(field, screen->slots, stream->pen.x, stream->pen.x + 1);
		break;
	case '\f':
		seglcd_clear_screen(stream, screen);
		break;
	case '\n':
		seglcd_text_clear(field, screen->slots, stream->cr_x, SEGLCD_MAX_DIGITS);
		seglcd_move(stream, 0, stream->y + 1 < screen->num_fields ? stream->y + 1 : 0);
		break;
	case '\r':
		seglcd_move(stream, 0, stream->y);
		break;
	default:
		seglcd_text_put(field, screen->slots, &stream->pen, ch == '\t' ? ' ' : ch, '0');
	}
}

static void seglcd_append(struct seglcd_stream *stream, u8 byte)
{
	stream->pending[stream->len++] = byte;
	stream->pending[stream->len] = '\0';
}

void seglcd_stream_put(struct seglcd_stream *stream, const struct seglcd_screen *screen, u8 byte)
{
	size_t used;
	u8 ch;

	if (stream->in_escape && (byte == '\n' || byte == '\r' || byte == ESC))
		seglcd_stream_restart(stream);

	seglcd_append(stream, byte);

	if (stream->in_escape) {
		if (seglcd_sequence(stream, screen) || stream->len == SEGLCD_MAX_ESCAPE)
			seglcd_stream_restart(stream);
		return;
	}

	/* A byte that cuts a character short is left over, and starts the next. */
	while (stream->len && (used = seglcd_text_decode(stream->pending, stream->len, &ch))) {
		stream->len -= used;
		stream->pending[0] = byte;
		seglcd_character(stream, screen, ch);
	}
}
