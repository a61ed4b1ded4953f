// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a field shows for a message. A number that does not fit gives dashes,
 * since a part of it would read as another number. Other text scrolls.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "font.h"
#include "pen.h"

/* Scrolling text is followed by this many dark digits. */
#define SCROLL_GAP	3

/* Returns whether a text just fills the field, with a space after the colon of its minutes. */
static bool seglcd_fills_as_time(const struct seglcd_field *field, const u8 *text, unsigned int len)
{
	struct seglcd_pen pen = {};

	if (len < 4 || field->num_digits < 4 || !field->digits[field->num_digits - 3].colon[0] ||
	    text[len - 3] != ' ' || !isdigit(text[len - 1]))
		return false;

	seglcd_pen_write(field, NULL, &pen, text, len);

	return pen.x == field->num_digits;
}

/* Arranges a text in which, from character @i on, each space between figures is a dark colon. */
static noinline_for_stack unsigned int
seglcd_arrange_dark(const struct seglcd_field *field, struct seglcd_slot *slots, const u8 *text,
		    unsigned int i)
{
	u8 dark[SEGLCD_TOO_LONG(SEGLCD_MAX_DIGITS) + 1] = {};

	memcpy(dark, text, strnlen(text, sizeof(dark) - 1));
	for (; dark[i]; i++)
		if (dark[i] == ' ' && isdigit(dark[i - 1]) && isdigit(dark[i + 1]))
			dark[i] = SEGLCD_DARK_COLON;

	return seglcd_arrange(field, slots, dark);
}

static bool seglcd_place_words(const struct seglcd_field *field, struct seglcd_slot *slots,
			       const u8 *text)
{
	size_t len = strlen(text);

	if (seglcd_arrange(field, slots, text) == SEGLCD_NO_FIT)
		return seglcd_arrange_dark(field, slots, text, 1) != SEGLCD_NO_FIT;

	/* "9 05" fits 88:88 as it is, but must stand where "9:05" does. */
	if (seglcd_fills_as_time(field, text, len) &&
	    seglcd_arrange_dark(field, NULL, text, len - 3) <= SEGLCD_IN_ONE_PIECE)
		seglcd_arrange_dark(field, slots, text, len - 3);

	return true;
}

/* Returns after how many steps a scrolling text of @len characters comes round again. */
static size_t seglcd_scroll_period(const u8 *text, size_t len)
{
	return len && text[len - 1] == ' ' ? len : len + SCROLL_GAP;
}

static noinline_for_stack void seglcd_place_scrolled(const struct seglcd_field *field,
						     struct seglcd_slot *slots, const u8 *text,
						     size_t start)
{
	size_t i, len = strlen(text), period = seglcd_scroll_period(text, len);
	u8 window[SEGLCD_TOO_LONG(SEGLCD_MAX_DIGITS) + 1] = {};
	struct seglcd_pen pen = {};

	for (i = 0; i < SEGLCD_TOO_LONG(field->num_digits); i++, start = (start + 1) % period)
		window[i] = start < len ? text[start] : ' ';

	seglcd_pen_write(field, slots, &pen, window, i);
}

/**
 * seglcd_text_place() - fill a field from a message
 * @field: the text field
 * @slots: the display's slots
 * @text: the message, from seglcd_text_decode()
 * @start: 0, or how far it has scrolled, from seglcd_text_step()
 *
 * Return: true if the text scrolls.
 */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const u8 *text, size_t start)
{
	int ret = seglcd_place_number(field, slots, text);

	if (!ret || (ret == -EINVAL && seglcd_place_words(field, slots, text)))
		return false;

	if (field->overflow == SEGLCD_OVERFLOW_DASHES ||
	    (field->overflow == SEGLCD_OVERFLOW_AUTO && ret == -ERANGE)) {
		seglcd_text_dashes(field, slots);
		return false;
	}
	seglcd_place_scrolled(field, slots, text, start);

	return true;
}

void seglcd_text_dashes(const struct seglcd_field *field, struct seglcd_slot *slots)
{
	seglcd_slots_fill(field, slots, 0, field->num_digits, '-');
}

/* Returns the start of a text that scrolls, one step after @start. */
size_t seglcd_text_step(const struct seglcd_field *field, const u8 *text, size_t start)
{
	size_t len = strlen(text);

	/* A mark that has joined the first digit leaves with its character. */
	if (start < len && seglcd_digit_mark(field->digits, text[start + 1]) &&
	    !seglcd_digit_mark(field->digits, text[start]))
		start++;

	return (start + 1) % seglcd_scroll_period(text, len);
}
