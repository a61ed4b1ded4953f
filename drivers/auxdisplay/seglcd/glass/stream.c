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
	stream->word[0] = 0;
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
		seglcd_slots_fill(&screen->fields[y], screen->slots, 0, SEGLCD_MAX_DIGITS, ' ');
	seglcd_move(stream, 0, 0);
}

/* Moves a field's text by one digit. Digits that neither hold nor get text are left alone. */
static void seglcd_shift_field(const struct seglcd_field *field, struct seglcd_slot *slots,
			       bool right)
{
	struct seglcd_slot carried = {};
	unsigned int i, count = field->num_digits;

	for (i = 0; i < count; i++) {
		struct seglcd_slot *slot = &slots[field->first_slot + (right ? i : count - 1 - i)];

		swap(*slot, carried);
		if (slot->ch || carried.ch) {
			slot->ch = slot->ch ?: ' ';
			slot->dirty = true;
		}
	}
}

/* As on a character LCD, all rows move, and the cursor moves with its text. */
static void seglcd_shift_screen(struct seglcd_stream *stream, const struct seglcd_screen *screen,
				bool right)
{
	const struct seglcd_field *field = seglcd_cursor_field(stream, screen);
	unsigned int y;

	for (y = 0; y < screen->num_fields; y++)
		seglcd_shift_field(&screen->fields[y], screen->slots, right);

	if (!right)
		seglcd_move_left(stream, field);
	else if (stream->pen.x <= field->num_digits)
		seglcd_move(stream, stream->pen.x + 1, stream->y);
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
	case 'L':
	case 'R':
		seglcd_shift_screen(stream, screen, *s == 'R');
		break;
	case 'k':
		seglcd_slots_fill(field, screen->slots, stream->pen.x, field->num_digits, ' ');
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
	const char *s = stream->sequence + 1;
	u8 last = stream->sequence[stream->len - 1];

	/* Punctuation, as in "ESC(B", leads on to a final byte. */
	if (s[0] != '[')
		return last < ' ' || last > '/';
	if (stream->len == 2)
		return false;
	if (s[1] == 'L')
		return stream->len > 3 && seglcd_lcd_sequence(stream, screen, s + 2, last);

	if (!strcmp(s, "[2J"))
		seglcd_clear_screen(stream, screen);
	else if (!strcmp(s, "[H"))
		seglcd_move(stream, 0, 0);

	/* Any other ends, as on a terminal, with its first letter or the like. */
	return last >= '@';
}

/* A number that has lost whole figures would read as another, so those that show become dashes. */
static void seglcd_strike_number(struct seglcd_stream *stream, const struct seglcd_field *field,
				 struct seglcd_slot *slots)
{
	unsigned int x = field->num_digits;

	while (x--) {
		u8 ch = slots[field->first_slot + x].ch;

		/* A dark digit within the word has only handed its figure on. */
		if (isdigit(ch))
			seglcd_slots_fill(field, slots, x, x + 1, '-');
		else if (ch != ' ' || x <= stream->word_pen.x)
			break;
	}
	stream->word[0] = 0;
}

/*
 * Where a character goes can depend on those after it, which have yet to come.
 * Each new one therefore has its whole word written again, in the best hand. If
 * the word no longer fits in any, it stays in the one that it had.
 */
static void seglcd_print(struct seglcd_stream *stream, const struct seglcd_field *field,
			 struct seglcd_slot *slots, u8 ch)
{
	unsigned int hand, cost, least = SEGLCD_NO_FIT, len = strlen(stream->word);
	struct seglcd_pen pen;

	if (!len || ch == ' ' || len == SEGLCD_MAX_WORD) {
		stream->word_pen = stream->pen;
		stream->word_pen.hand = SEGLCD_HAND_PLAIN;
		len = 0;
	}
	stream->word[len++] = ch;
	stream->word[len] = 0;

	for (hand = 0; field->has_odd_digit && hand < SEGLCD_NUM_HANDS; hand++) {
		pen = stream->word_pen;
		pen.hand = hand;
		cost = seglcd_pen_write(field, NULL, &pen, stream->word, len);
		if (cost < least) {
			least = cost;
			stream->word_pen.hand = hand;
		}
	}

	pen = stream->word_pen;
	seglcd_pen_write(field, slots, &pen, stream->word, len);
	seglcd_slots_fill(field, slots, pen.x, stream->pen.x, ' ');

	if (pen.x > field->num_digits && stream->pen.x <= field->num_digits &&
	    isdigit(ch) && isdigit(pen.last) && !pen.in_fraction)
		seglcd_strike_number(stream, field, slots);
	stream->pen = pen;
}

static void seglcd_character(struct seglcd_stream *stream, const struct seglcd_screen *screen,
			     u8 ch)
{
	const struct seglcd_field *field = seglcd_cursor_field(stream, screen);
	unsigned int end = stream->cr_x ?: stream->pen.x;

	/* The line feed of CR LF clears from where the text ended. */
	stream->cr_x = ch == '\r' ? end : 0;

	switch (ch) {
	case ESC:
		stream->sequence[stream->len++] = ESC;
		break;
	case '\b':
		seglcd_move_left(stream, field);
		seglcd_slots_fill(field, screen->slots, stream->pen.x, stream->pen.x + 1, ' ');
		break;
	case '\f':
		seglcd_clear_screen(stream, screen);
		break;
	case '\n':
		seglcd_slots_fill(field, screen->slots, end, field->num_digits, ' ');
		seglcd_move(stream, 0, stream->y + 1 < screen->num_fields ? stream->y + 1 : 0);
		break;
	case '\r':
		seglcd_move(stream, 0, stream->y);
		break;
	default:
		seglcd_print(stream, field, screen->slots, ch == '\t' ? ' ' : ch);
	}
}

void seglcd_stream_put(struct seglcd_stream *stream, const struct seglcd_screen *screen, u8 byte)
{
	u8 chars[1 + SEGLCD_MAX_SPELLING] = {}, *ch, *end;

	if (stream->len && (byte == '\n' || byte == '\r' || byte == ESC))
		seglcd_stream_restart(stream);

	if (stream->len) {
		stream->sequence[stream->len++] = byte;
		if (seglcd_sequence(stream, screen) || stream->len == sizeof(stream->sequence))
			seglcd_stream_restart(stream);
		return;
	}

	/* The decoder may correct the character before the new ones. */
	end = seglcd_decode_byte(&stream->decoder, byte, chars + 1);
	if (chars[0] && stream->word[0])
		stream->word[strlen(stream->word) - 1] = chars[0];

	for (ch = chars + 1; ch < end; ch++)
		seglcd_character(stream, screen, *ch);
}
