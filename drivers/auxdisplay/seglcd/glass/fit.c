// SPDX-License-Identifier: GPL-2.0-only
/* Finds the shape of a character that a digit's wiring can show exactly. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "chars.h"
#include "fit.h"
#include "font.h"

static bool seglcd_is_starburst(const struct seglcd_digit *digit)
{
	return digit->num_strokes == SEGLCD_MAX_STROKES;
}

/* A shape fits if the digit has all its strokes, and they light no others. */
static bool seglcd_shape_fits(const struct seglcd_digit *digit, unsigned int shape)
{
	unsigned int i, lit = 0;

	for (i = 0; i < SEGLCD_MAX_STROKES; i++)
		if (shape & BIT(i))
			lit |= digit->ties[i];

	return lit == shape;
}

/* Finds the font's best shape that fits. If none does, gives its first and returns false. */
static bool seglcd_find_shape(const struct seglcd_digit *digit, u8 ch, unsigned int *shape)
{
	u16 shapes[SEGLCD_MAX_SHAPES];
	unsigned int i, count = seglcd_font_shapes(ch, seglcd_is_starburst(digit), shapes);

	for (i = 0; i < count; i++) {
		*shape = shapes[i];
		if (seglcd_shape_fits(digit, *shape))
			return true;
	}
	*shape = shapes[0];

	return false;
}

/* Reads the entry of the field's map, and returns whether the user has changed it. */
static bool seglcd_users_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
			       u8 ch, unsigned int *glyph)
{
	if (!isascii(ch))
		return false;

	if (seglcd_is_starburst(digit)) {
		*glyph = map_to_seg14(field->map_seg14, ch);
		return field->map_seg14->table[ch] != seglcd_default_seg14.table[ch];
	}

	*glyph = map_to_seg7(field->map_seg7, ch);

	return *glyph != seglcd_default_seg7.table[ch];
}

/*
 * Returns whether @digit may show @ch. A deformed letter can still be guessed,
 * but a deformed part of a number would be a wrong reading.
 */
bool seglcd_digit_shows(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch)
{
	unsigned int glyph;

	if (digit->only)
		return ch == digit->only || ch == ' ';
	if (!isdigit(ch) && !strchr("-.,:", ch))
		return true;

	return seglcd_users_glyph(field, digit, ch, &glyph) || seglcd_find_shape(digit, ch, &glyph);
}

/* Returns what @digit lights for @ch, in the form of an entry of its map. */
unsigned int seglcd_digit_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
				u8 ch)
{
	unsigned int glyph;

	if (!seglcd_digit_shows(field, digit, ch))
		return 0;
	if (seglcd_users_glyph(field, digit, ch, &glyph))
		return glyph;

	seglcd_find_shape(digit, ch, &glyph);

	return glyph & (BIT(digit->num_strokes) - 1);
}

/* Returns a stroke's D number. A lone half of the bar or the upright stands for the whole. */
static u16 seglcd_stroke_d(const struct seglcd_digit *digit, unsigned int stroke)
{
	const u16 *d = digit->strokes;

	if (d[stroke])
		return d[stroke];
	if (BIT(stroke) & SEGLCD_BAR)
		return d[BIT_SEG14_G1] ?: d[BIT_SEG14_G2];
	if (BIT(stroke) & SEGLCD_UPRIGHT)
		return d[BIT_SEG14_I] ?: d[BIT_SEG14_L];

	return 0;
}

/* Returns the value of &seglcd_digit.only for a digit that has the strokes @present. */
static u8 seglcd_only_char(const struct seglcd_digit *digit, unsigned int present)
{
	unsigned int shape;
	u8 ch, only = 0;

	if (!present)
		return ' ';
	if (present == SEGLCD_BAR)
		return '-';

	for (ch = '0'; ch <= '9'; ch++) {
		if (!seglcd_find_shape(digit, ch, &shape))
			continue;
		if (shape != present)
			return 0;
		only = ch;
	}

	return only;
}

static void seglcd_digit_prepare(struct seglcd_digit *digit)
{
	unsigned int i, j, present = 0;

	for (i = 0; i < SEGLCD_MAX_STROKES; i++) {
		u16 d = seglcd_stroke_d(digit, i);

		digit->ties[i] = 0;
		for (j = 0; d && j < SEGLCD_MAX_STROKES; j++)
			if (seglcd_stroke_d(digit, j) == d)
				digit->ties[i] |= BIT(j);
		present |= digit->ties[i];
	}
	digit->only = seglcd_only_char(digit, present);
}

/* Gives a field the default maps, and studies its digits once their wiring is known. */
void seglcd_field_prepare(struct seglcd_field *field)
{
	unsigned int x;

	field->map_seg7 = &seglcd_default_seg7;
	field->map_seg14 = &seglcd_default_seg14;

	for (x = 0; x < field->num_digits; x++)
		seglcd_digit_prepare(&field->digits[x]);
}
