// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which digit takes a character. Messages and the device node share these rules.
 *
 * Each character goes to the first digit that can take it. Text that starts
 * further right therefore never ends sooner.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "font.h"
#include "pen.h"

static bool seglcd_is_mark(u8 ch)
{
	return seglcd_is_point(ch) || ch == ':' || ch == SEGLCD_DARK_COLON;
}

/* Returns the marks that @ch stands for if @digit has them, and otherwise 0. */
u8 seglcd_digit_mark(const struct seglcd_digit *digit, u8 ch)
{
	if (seglcd_is_point(ch) && digit->point)
		return ch == ',' ? SEGLCD_POINT | SEGLCD_TAIL : SEGLCD_POINT;
	if (ch == ':' && digit->colon[0])
		return SEGLCD_COLON;

	return ch == SEGLCD_DARK_COLON && digit->colon[0] ? SEGLCD_UNLIT_COLON : 0;
}

/* Returns the marks that would hide @ch, or be hidden by it. */
static u8 seglcd_rivals(const struct seglcd_digit *digit, u8 ch)
{
	if (digit->point == digit->colon[0] || digit->point == digit->colon[1])
		return SEGLCD_ALL_MARKS;

	return seglcd_is_point(ch) ? SEGLCD_POINT : SEGLCD_COLON | SEGLCD_UNLIT_COLON;
}

static bool seglcd_in_number(const struct seglcd_pen *pen)
{
	return isdigit(pen->last) || seglcd_is_mark(pen->last);
}

/* Returns whether a number that starts now is to leave its sign behind. */
static bool seglcd_keeps_apart(const struct seglcd_pen *pen)
{
	return pen->hand == SEGLCD_HAND_LOOSE && !seglcd_in_number(pen);
}

/* Returns whether a plus or a dash before @text is the sign of a number. */
static bool seglcd_number_follows(const u8 *text)
{
	while (*text == ' ' || seglcd_is_point(*text))
		text++;

	return isdigit(*text);
}

/* Returns whether the character at @text says so little that a digit may be dark for it. */
static bool seglcd_may_be_dark(const struct seglcd_pen *pen, const u8 *text)
{
	if (text[0] == '-')
		return pen->hand == SEGLCD_HAND_TIGHT && !isdigit(pen->last) &&
		       !seglcd_number_follows(text + 1);
	if (text[0] != '0')
		return false;

	/* The number must keep its value: "09" and "9.10" do, but not "90". */
	if (isdigit(text[1]))
		return !seglcd_in_number(pen);

	return pen->in_fraction && !seglcd_is_mark(text[1]);
}

/* Returns what the digit under the pen shows for the character at @text, or 0 to hand it on. */
static u8 seglcd_take(const struct seglcd_field *field, const struct seglcd_pen *pen,
		      const u8 *text)
{
	const struct seglcd_digit *digit = &field->digits[pen->x];
	u8 ch = *text;

	if (ch == SEGLCD_DARK_COLON || seglcd_digit_mark(digit, ch))
		return ' ';

	/* Any other shape of a plus reads as "-1". It is dark where a minus would stand. */
	if (ch == '+' && (isdigit(pen->last) || seglcd_number_follows(text + 1)) &&
	    !seglcd_digit_draws(field, digit, ch))
		return seglcd_digit_draws(field, digit, '-') ? ' ' : 0;

	if (isdigit(ch) && digit->kind != SEGLCD_DIGIT_WHOLE && seglcd_keeps_apart(pen))
		return 0;

	/* The 1 of "1:30" belongs on the digit that has the colon, not on a half digit. */
	if (ch == '1' && digit->kind == SEGLCD_DIGIT_SMALL && pen->hand != SEGLCD_HAND_TIGHT &&
	    !seglcd_in_number(pen) && seglcd_is_mark(text[1]) && !seglcd_digit_mark(digit, text[1]))
		return 0;

	if (seglcd_digit_shows(field, digit, ch))
		return ch;

	return seglcd_may_be_dark(pen, text) ? ' ' : 0;
}

/* Adds @ch to the digit before the pen, if that can take it. */
static bool seglcd_join(const struct seglcd_field *field, struct seglcd_slot *slots,
			struct seglcd_pen *pen, u8 ch)
{
	struct seglcd_slot unseen = {}, *slot;
	const struct seglcd_digit *digit;
	u8 mark;

	if (!pen->x || pen->x > field->num_digits || seglcd_keeps_apart(pen))
		return false;

	digit = &field->digits[pen->x - 1];
	slot = slots ? &slots[field->first_slot + pen->x - 1] : &unseen;
	mark = seglcd_digit_mark(digit, ch);

	if (mark && !(pen->marks & seglcd_rivals(digit, ch))) {
		slot->ch = slot->ch ?: ' ';
		slot->marks |= mark;
		pen->marks |= mark;
	} else if (pen->hand == SEGLCD_HAND_TIGHT && pen->last == '-' && ch == '1' &&
		   digit->kind == SEGLCD_DIGIT_SMALL &&
		   seglcd_digit_shows(field, digit, SEGLCD_MINUS_ONE)) {
		slot->ch = SEGLCD_MINUS_ONE;
	} else {
		return false;
	}
	slot->dirty = true;

	return true;
}

/* Gives the character at @text a digit of its own. Returns what that shows, or 0. */
static u8 seglcd_advance(const struct seglcd_field *field, struct seglcd_slot *slots,
			 struct seglcd_pen *pen, const u8 *text)
{
	u8 shown = 0;

	for (; !shown && pen->x < field->num_digits; pen->x++) {
		const struct seglcd_digit *digit = &field->digits[pen->x];

		shown = seglcd_take(field, pen, text);
		pen->marks = seglcd_digit_mark(digit, *text);
		if (slots)
			slots[field->first_slot + pen->x] = (struct seglcd_slot){
				.ch = shown ?: ' ',
				.marks = pen->marks,
				.dirty = true,
			};
	}

	return shown;
}

/* Returns the cost of the character at @text, for which the pen has just moved @steps digits. */
static unsigned int seglcd_cost(const struct seglcd_field *field, const struct seglcd_pen *pen,
				const u8 *text, unsigned int steps)
{
	bool gap = false, small = false;

	if (isdigit(*text)) {
		gap = steps > 1 && seglcd_in_number(pen);
		small = pen->x == field->num_digits &&
			field->digits[pen->x - 1].kind == SEGLCD_DIGIT_SMALL;
	} else if (seglcd_is_mark(*text) && isdigit(pen->last)) {
		/* Only the glyph of a colon may end a number, as in "CH1: NEWS". */
		gap = seglcd_is_point(*text) || pen->marks || isdigit(text[1]);
	} else if (seglcd_is_point(*text) && isdigit(text[1])) {
		/* A number that starts with its point needs a real one. */
		gap = !pen->marks && strchr(" +-", pen->last);
	}

	return gap * SEGLCD_COST_GAP + small * SEGLCD_COST_SMALL;
}

/**
 * seglcd_pen_write() - put characters where the pen is, and move the pen on
 * @field: the text field
 * @slots: the display's slots, or NULL to only try
 * @pen: the pen
 * @text: the characters, those that follow them, and then a 0
 * @len: how many to write
 *
 * Return: the cost, or %SEGLCD_NO_FIT.
 */
unsigned int seglcd_pen_write(const struct seglcd_field *field, struct seglcd_slot *slots,
			      struct seglcd_pen *pen, const u8 *text, unsigned int len)
{
	unsigned int cost = 0;

	for (; len; len--, text++) {
		u8 from = pen->x, shown = *text;

		if (!seglcd_join(field, slots, pen, *text)) {
			shown = seglcd_advance(field, slots, pen, text);
			if (!shown) {
				/* A mark that follows lost text must not land on the last digit. */
				pen->x = field->num_digits + 1;
				return SEGLCD_NO_FIT;
			}
			cost += seglcd_cost(field, pen, text, pen->x - from);
		}

		if (isdigit(*text))
			pen->in_fraction |= seglcd_is_point(pen->last);
		else
			pen->in_fraction = seglcd_is_point(*text) && isdigit(pen->last);
		pen->last = seglcd_is_mark(*text) ? *text : shown;
	}

	return cost;
}

/* Puts @ch on the digits from @from up to, but not including, @to. */
void seglcd_slots_fill(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to, u8 ch)
{
	for (; from < min(to, field->num_digits); from++)
		slots[field->first_slot + from] = (struct seglcd_slot){ .ch = ch, .dirty = true };
}
