// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a field shows for a message. A number is shortened until it fits, or else
 * gives dashes, since a part of it would read as another number. Other text
 * scrolls if it does not fit.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "arrange.h"
#include "fit.h"
#include "number.h"

/* A digit holds a character, a point and a colon. Two more show that text overflows, and how. */
#define WINDOW(digits)	(3 * (digits) + 2)

/* Scrolling text is followed by this many dark digits. */
#define SCROLL_GAP	3

/* The highest costs at which a number is in one piece, and at which it fits at all */
#define IN_ONE_PIECE	(SEGLCD_COST_GAP - 1)
#define ANYHOW		(SEGLCD_NO_FIT - 1)

/* Shows a number at a cost of up to @limit, and drops no more of its characters than that takes. */
static bool seglcd_show_number(const struct seglcd_field *field, struct seglcd_slot *slots,
			       const struct seglcd_number *number, unsigned int limit)
{
	unsigned int drop, cost, spaces;
	u8 text[SEGLCD_NUMBER_SIZE];

	for (drop = 0; drop <= SEGLCD_DROP_ALL; drop++) {
		if (!seglcd_number_spell(number, 0, drop, text))
			continue;

		/* Without its zero, the glyph of a point would read as a 1. */
		cost = seglcd_arrange(field, NULL, text);
		if (cost > (drop & SEGLCD_DROP_ZERO ? IN_ONE_PIECE : limit))
			continue;

		spaces = number->spaces;
		do {
			seglcd_number_spell(number, spaces--, drop, text);
		} while (seglcd_arrange(field, slots, text) > cost);

		return true;
	}

	return false;
}

/* Shows a number with as many decimals as it can have, from @most down to @fewest. */
static bool seglcd_show_rounded(const struct seglcd_field *field, struct seglcd_slot *slots,
				const struct seglcd_number *number, int most, int fewest,
				unsigned int limit)
{
	int decimals;

	for (decimals = min_t(int, most, number->decimals); decimals >= fewest; decimals--) {
		struct seglcd_number rounded = *number;

		seglcd_number_round(&rounded, decimals);
		if (seglcd_show_number(field, slots, &rounded, limit))
			return true;
	}

	return false;
}

static bool seglcd_place_number(const struct seglcd_field *field, struct seglcd_slot *slots,
				struct seglcd_number *number)
{
	unsigned int x, after_point = 0;
	bool has_plus = false;

	for (x = 0; x < field->num_digits; x++) {
		has_plus |= seglcd_digit_draws(field, &field->digits[x], '+');
		if (field->digits[x].point && !after_point)
			after_point = field->num_digits - 1 - x;
	}

	/* A padded number keeps a dark digit for its plus, so that it stands as a negative one. */
	if (number->sign == '+' && !has_plus && !number->spaces)
		number->sign = 0;

	/* On seven segments "30s" would read as 305, so such a unit stands apart. */
	if (number->unit[0] > ' ' && seglcd_looks_like_figure(field, number->unit[0])) {
		memmove(number->unit + 1, number->unit, SEGLCD_MAX_UNIT);
		number->unit[0] = ' ';
	}

	if (seglcd_show_number(field, slots, number, IN_ONE_PIECE) ||
	    seglcd_show_number(field, slots, number, ANYHOW))
		return true;
	if (field->overflow != SEGLCD_OVERFLOW_AUTO)
		return false;

	/* A number that must be rounded anyway is rounded to meet a point of the glass. */
	return seglcd_show_rounded(field, slots, number, after_point, 1, IN_ONE_PIECE) ||
	       seglcd_show_rounded(field, slots, number, field->num_digits, 0, ANYHOW);
}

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

/* From character @i on, takes each space between two figures as a dark colon. */
static void seglcd_darken_colons(u8 *text, unsigned int i)
{
	for (; text[i]; i++)
		if (i && text[i] == ' ' && isdigit(text[i - 1]) && isdigit(text[i + 1]))
			text[i] = SEGLCD_DARK_COLON;
}

static noinline_for_stack bool seglcd_place_words(const struct seglcd_field *field,
						  struct seglcd_slot *slots, const char *message,
						  size_t size)
{
	struct seglcd_decoder decoder = { .text = message, .len = size };
	u8 text[WINDOW(SEGLCD_MAX_DIGITS) + 1] = {};
	unsigned int len = 0;

	while (len < WINDOW(field->num_digits) && (text[len] = seglcd_chars_next(&decoder)))
		len++;
	if (len == WINDOW(field->num_digits))
		return false;

	if (seglcd_arrange(field, slots, text) == SEGLCD_NO_FIT) {
		seglcd_darken_colons(text, 0);
		return seglcd_arrange(field, slots, text) != SEGLCD_NO_FIT;
	}

	/* "9 05" fits 88:88 as it is, but must stand where "9:05" does. */
	if (seglcd_fills_as_time(field, text, len)) {
		seglcd_darken_colons(text, len - 3);
		if (seglcd_arrange(field, NULL, text) <= IN_ONE_PIECE)
			seglcd_arrange(field, slots, text);
	}

	return true;
}

/* Returns a decoder for scrolling text that has passed its first @start characters. */
static struct seglcd_decoder seglcd_scroll_to(const char *text, size_t len, size_t start)
{
	struct seglcd_decoder decoder = { .text = text, .len = len, .gap = SCROLL_GAP };

	while (start && seglcd_chars_next(&decoder))
		start--;

	return decoder;
}

static noinline_for_stack void seglcd_place_scrolled(const struct seglcd_field *field,
						     struct seglcd_slot *slots, const char *message,
						     size_t size, size_t start)
{
	struct seglcd_decoder decoder = seglcd_scroll_to(message, size, start);
	u8 text[WINDOW(SEGLCD_MAX_DIGITS) + 1] = {};
	struct seglcd_pen pen = {};
	unsigned int len;

	for (len = 0; len < WINDOW(field->num_digits); len++) {
		text[len] = seglcd_chars_next(&decoder);
		if (!text[len]) {
			decoder = seglcd_scroll_to(message, size, 0);
			text[len] = seglcd_chars_next(&decoder);
		}
	}
	seglcd_pen_write(field, slots, &pen, text, len);
}

/**
 * seglcd_text_place() - fill a field from a message
 * @field: the text field
 * @slots: the display's slots
 * @text: the message
 * @len: its length in bytes
 * @start: 0, or how far it has scrolled, from seglcd_text_step()
 *
 * Return: true if the text scrolls.
 */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const char *text, size_t len, size_t start)
{
	struct seglcd_number number;
	bool is_number = seglcd_number_read(&number, text, len);

	if (is_number ? seglcd_place_number(field, slots, &number) :
			seglcd_place_words(field, slots, text, len))
		return false;

	if (field->overflow == SEGLCD_OVERFLOW_DASHES ||
	    (field->overflow == SEGLCD_OVERFLOW_AUTO && is_number)) {
		seglcd_text_dashes(field, slots);
		return false;
	}
	seglcd_place_scrolled(field, slots, text, len, start);

	return true;
}

void seglcd_text_dashes(const struct seglcd_field *field, struct seglcd_slot *slots)
{
	seglcd_slots_fill(field, slots, 0, field->num_digits, '-');
}

/*
 * Returns the start after one scroll step, as a count of characters. A mark that
 * has joined the first digit leaves with its character.
 */
size_t seglcd_text_step(const struct seglcd_field *field, const char *text, size_t len,
			size_t start)
{
	struct seglcd_decoder decoder = seglcd_scroll_to(text, len, start);
	u8 first = seglcd_chars_next(&decoder);
	u8 next = seglcd_chars_next(&decoder);

	if (seglcd_digit_mark(field->digits, next) && !seglcd_digit_mark(field->digits, first)) {
		next = seglcd_chars_next(&decoder);
		start++;
	}

	return next ? start + 1 : 0;
}
