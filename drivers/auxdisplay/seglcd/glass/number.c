// SPDX-License-Identifier: GPL-2.0-only
/*
 * A message that is a number is shortened until it fits. It stays decimal figures
 * throughout, so that any length is rounded exactly.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "font.h"
#include "pen.h"

#define FIGURES		"0123456789"
#define MAX_UNIT	3

/* This many characters never fit, so any more can be forgotten. */
#define MAX_LEN		SEGLCD_TOO_LONG(SEGLCD_MAX_DIGITS)

/* What a number may do without, beside spaces: its plus, and the zero before its point */
#define DROP_PLUS	BIT(0)
#define DROP_ZERO	BIT(1)

/**
 * struct seglcd_number - the parts of a number
 * @spaces: how many spaces lead it
 * @sign: "+", "-" or nothing
 * @figures: its figures and its point
 * @len: how many characters those are
 * @whole: how many of them come before the point
 * @gap: what is put before @unit
 * @unit: the rest of the message
 */
struct seglcd_number {
	int spaces;
	const char *sign;
	const u8 *figures;
	int len;
	int whole;
	const char *gap;
	const u8 *unit;
};

/* Returns whether @text is a number. */
static bool seglcd_number_read(struct seglcd_number *number, const u8 *text)
{
	number->spaces = strspn(text, " ");
	text += number->spaces;
	number->sign = *text == '+' ? "+" : *text == '-' ? "-" : "";
	text += strlen(number->sign);

	number->figures = text;
	number->whole = strspn(text, FIGURES);
	text += number->whole;
	if (seglcd_is_point(*text))
		text += 1 + strspn(text + 1, FIGURES);
	number->len = min_t(size_t, text - number->figures, MAX_LEN);

	number->gap = "";
	number->unit = text;
	if (text[0] == ' ' && text[1])
		text++;

	return (number->whole || number->len > 1) && strnlen(text, MAX_UNIT + 1) <= MAX_UNIT &&
	       !strpbrk(text, " " FIGURES);
}

/* Rounds half away from zero, to at most the decimals that it has. The result lies in @room. */
static void seglcd_number_round(struct seglcd_number *number, int decimals, u8 *room)
{
	int i, len = number->whole + (decimals ? 1 + decimals : 0);
	int first_lost = number->whole + 1 + decimals;
	bool carry = first_lost < number->len && number->figures[first_lost] >= '5';

	/* 9.6 gains a figure, and so does .4. */
	room[0] = '0';
	memcpy(room + 1, number->figures, len);
	room[len + 1] = 0;

	for (i = len; carry; i--) {
		if (seglcd_is_point(room[i]))
			continue;
		carry = room[i] == '9';
		room[i] = carry ? '0' : room[i] + 1;
	}

	number->figures = room[0] == '0' && len ? room + 1 : room;
	number->len = strlen(number->figures);
	if (*number->sign == '-' && !room[strspn(room, "0.,")])
		number->sign = "";
}

/* Puts one spelling of a number into @slots, or only tries if that is NULL. Returns the cost. */
static unsigned int seglcd_put_number(const struct seglcd_field *field, struct seglcd_slot *slots,
				      const struct seglcd_number *number, unsigned int drop,
				      int spaces)
{
	u8 text[MAX_LEN + 1];
	int skip = drop & DROP_ZERO ? 1 : 0;

	scnprintf(text, sizeof(text), "%*s%s%.*s%s%s", spaces, "",
		  drop & DROP_PLUS ? "" : number->sign, number->len - skip, number->figures + skip,
		  number->gap, number->unit);

	return seglcd_arrange(field, slots, text);
}

/* Shows a number at a cost of up to @limit, and drops no more of its characters than that takes. */
static bool seglcd_show_number(const struct seglcd_field *field, struct seglcd_slot *slots,
			       const struct seglcd_number *number, unsigned int limit)
{
	int spaces = min_t(int, number->spaces, field->num_digits);
	unsigned int drop, cost, spare = 0;

	if (*number->sign == '+')
		spare |= DROP_PLUS;
	if (number->len > 2 && number->figures[0] == '0' && seglcd_is_point(number->figures[1]))
		spare |= DROP_ZERO;

	for (drop = 0; drop <= spare; drop++) {
		if (drop & ~spare)
			continue;

		/* Without its zero, the glyph of a point would read as a 1. */
		cost = seglcd_put_number(field, NULL, number, drop, 0);
		if (cost > (drop & DROP_ZERO ? SEGLCD_IN_ONE_PIECE : limit))
			continue;

		while (seglcd_put_number(field, slots, number, drop, spaces) > cost)
			spaces--;
		return true;
	}

	return false;
}

/* Shows a number with as many decimals as it can have, from @most down to @fewest. */
static bool seglcd_show_rounded(const struct seglcd_field *field, struct seglcd_slot *slots,
				const struct seglcd_number *number, int most, int fewest,
				unsigned int limit)
{
	int decimals = clamp(number->len - number->whole - 1, 0, most);
	u8 room[MAX_LEN];

	for (; decimals >= fewest; decimals--) {
		struct seglcd_number rounded = *number;

		seglcd_number_round(&rounded, decimals, room);
		if (seglcd_show_number(field, slots, &rounded, limit))
			return true;
	}

	return false;
}

/* Returns whether some digit of the field draws @ch just as it draws a figure. */
static bool seglcd_looks_like_figure(const struct seglcd_field *field, u8 ch)
{
	const struct seglcd_digit *digit;
	unsigned int glyph;
	u8 figure;

	for (digit = field->digits; digit < field->digits + field->num_digits; digit++) {
		glyph = seglcd_digit_glyph(field, digit, ch);
		for (figure = '0'; glyph && figure <= '9'; figure++)
			if (glyph == seglcd_digit_glyph(field, digit, figure))
				return true;
	}

	return false;
}

/* Returns -EINVAL if @text is no number, and -ERANGE if it cannot be made to fit. */
noinline_for_stack int seglcd_place_number(const struct seglcd_field *field,
					   struct seglcd_slot *slots, const u8 *text)
{
	unsigned int x, after_point = 0;
	struct seglcd_number number;
	bool has_plus = false;

	if (!seglcd_number_read(&number, text))
		return -EINVAL;
	if (number.whole > SEGLCD_MAX_DIGITS)
		return -ERANGE;

	for (x = 0; x < field->num_digits; x++) {
		has_plus |= seglcd_digit_draws(field, &field->digits[x], '+');
		if (field->digits[x].point && !after_point)
			after_point = field->num_digits - 1 - x;
	}

	/* A padded number keeps a dark digit for its plus, so that it stands as a negative one. */
	if (*number.sign == '+' && !has_plus && !number.spaces)
		number.sign = "";

	/* On seven segments "30s" would read as 305, so such a unit stands apart. */
	if (*number.unit > ' ' && seglcd_looks_like_figure(field, *number.unit))
		number.gap = " ";

	if (seglcd_show_number(field, slots, &number, SEGLCD_IN_ONE_PIECE) ||
	    seglcd_show_number(field, slots, &number, SEGLCD_ANYHOW))
		return 0;
	if (field->overflow != SEGLCD_OVERFLOW_AUTO)
		return -ERANGE;

	/* A number that must be rounded anyway is rounded to meet a point of the glass. */
	if (seglcd_show_rounded(field, slots, &number, after_point, 1, SEGLCD_IN_ONE_PIECE) ||
	    seglcd_show_rounded(field, slots, &number, field->num_digits, 0, SEGLCD_ANYHOW))
		return 0;

	return -ERANGE;
}
