// SPDX-License-Identifier: GPL-2.0-only
/* Which digit takes a character. Messages and the device node share these rules. */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "chars.h"
#include "fit.h"
#include "pen.h"

/* Returns the mark that @ch stands for, or 0 if it is no mark. */
u8 seglcd_mark_of(u8 ch)
{
	if (ch == '.' || ch == ',')
		return SEGLCD_POINT;

	return ch == ':' || ch == SEGLCD_DARK_COLON ? SEGLCD_COLON : 0;
}

/* Returns the mark that @ch stands for if @digit has it, and otherwise 0. */
u8 seglcd_digit_mark(const struct seglcd_digit *digit, u8 ch)
{
	return seglcd_mark_of(ch) &
	       ((digit->point ? SEGLCD_POINT : 0) | (digit->colon[0] ? SEGLCD_COLON : 0));
}

/* Returns the marks that would hide @mark, or be hidden by it. */
static u8 seglcd_rivals(const struct seglcd_digit *digit, u8 mark)
{
	bool shared = digit->point == digit->colon[0] || digit->point == digit->colon[1];

	return shared ? SEGLCD_POINT | SEGLCD_COLON : mark;
}

/* Returns whether a figure after @slot would go on with a number. */
static bool seglcd_in_number(const struct seglcd_slot *slot)
{
	return isdigit(slot->ch) || slot->marks || seglcd_mark_of(slot->ch);
}

/*
 * Returns what the digit under the pen shows for @ch, or 0 if it hands @ch on.
 * @first says that no part of a number comes before @ch.
 */
static u8 seglcd_take(const struct seglcd_field *field, const struct seglcd_pen *pen, bool first,
		      u8 ch, u8 next)
{
	const struct seglcd_digit *digit = &field->digits[pen->x];
	bool last = !isdigit(next) && !seglcd_mark_of(next);

	if (ch == SEGLCD_DARK_COLON || seglcd_digit_mark(digit, ch))
		return ' ';

	/* The 1 of "1:30" belongs on the digit that has the colon, not on a half digit. */
	if (ch == digit->only && isdigit(ch) && first && seglcd_mark_of(next) &&
	    !seglcd_digit_mark(digit, next))
		return 0;

	if (seglcd_digit_shows(field, digit, ch))
		return ch;

	/* A zero may stay dark where the number keeps its value: "09" and "9.10", not "90". */
	if (ch == '0' && ((first && isdigit(next)) || (last && pen->in_fraction)))
		return ' ';

	return 0;
}

/**
 * seglcd_pen_put() - put a character where the pen is, and move the pen on
 * @field: the text field
 * @slots: the display's slots
 * @pen: the pen
 * @ch: the character
 * @next: the one after it, 0 at the end, or any figure if it is not yet known
 *
 * Return: false if the field had no room for it.
 */
bool seglcd_pen_put(const struct seglcd_field *field, struct seglcd_slot *slots,
		    struct seglcd_pen *pen, u8 ch, u8 next)
{
	u8 mark, shown, lit = ch == SEGLCD_DARK_COLON ? 0 : seglcd_mark_of(ch);
	const struct seglcd_digit *digit;
	unsigned int x = pen->x;
	bool first = true;

	slots += field->first_slot;

	if (x && x <= field->num_digits) {
		if (!isdigit(ch))
			pen->in_fraction = lit == SEGLCD_POINT && isdigit(slots[x - 1].ch);

		digit = &field->digits[x - 1];
		mark = seglcd_digit_mark(digit, ch);
		if (mark && !(pen->marks & seglcd_rivals(digit, mark))) {
			slots[x - 1].ch = slots[x - 1].ch ?: ' ';
			slots[x - 1].marks |= lit;
			slots[x - 1].dirty = true;
			pen->marks |= mark;
			return true;
		}
		first = !seglcd_in_number(&slots[x - 1]);
	}

	while (pen->x < field->num_digits) {
		digit = &field->digits[pen->x];
		shown = seglcd_take(field, pen, first, ch, next);
		pen->marks = seglcd_digit_mark(digit, ch);
		slots[pen->x++] = (struct seglcd_slot){
			.ch = shown ?: ' ', .marks = pen->marks & lit, .dirty = true,
		};
		if (shown)
			return true;
	}

	/* A mark that follows lost text must not land on the last digit. */
	pen->x = field->num_digits + 1;

	return false;
}

/* Puts @ch on the digits from @from up to, but not including, @to. */
void seglcd_slots_fill(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to, u8 ch)
{
	for (; from < min(to, field->num_digits); from++)
		slots[field->first_slot + from] = (struct seglcd_slot){ .ch = ch, .dirty = true };
}
