// SPDX-License-Identifier: GPL-2.0-only
/* Finds the shape of a character that a digit's wiring can show exactly. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/limits.h>

#include "font.h"

/* All that numbers are made of lies between these in ASCII. */
#define FIRST_NUMERAL	'+'
#define LAST_NUMERAL	':'
#define NUMERAL(ch)	BIT((ch) - FIRST_NUMERAL)
#define FIGURES		(NUMERAL('9' + 1) - NUMERAL('0'))
#define SIGNS		(NUMERAL('+') | NUMERAL('-'))

#define PLUS_SHAPE	(SEGLCD_CROSSBAR | SEGLCD_UPRIGHT)
#define ONE_SHAPE	(BIT(BIT_SEG14_B) | BIT(BIT_SEG14_C))

/* These hold the best shape of each character. */
static struct seg7_conversion_map seglcd_default_seg7;
static struct seg14_conversion_map seglcd_default_seg14;

static bool seglcd_is_starburst(const struct seglcd_digit *digit)
{
	return digit->num_strokes == SEGLCD_MAX_STROKES;
}

/* Returns a stroke's D number. A lone half of the bar or the upright stands for the whole. */
static u16 seglcd_stroke_d(const struct seglcd_digit *digit, unsigned int stroke)
{
	const u16 *d = digit->strokes;

	if (d[stroke])
		return d[stroke];
	if (BIT(stroke) & SEGLCD_CROSSBAR)
		return d[BIT_SEG14_G1] ?: d[BIT_SEG14_G2];
	if (BIT(stroke) & SEGLCD_UPRIGHT)
		return d[BIT_SEG14_I] ?: d[BIT_SEG14_L];

	return 0;
}

/* A shape fits if the digit has all its strokes, and they light no others. */
static bool seglcd_shape_fits(const struct seglcd_digit *digit, unsigned int shape)
{
	unsigned int i, j;

	if (shape & ~digit->present)
		return false;

	for (i = 0; i < SEGLCD_MAX_STROKES; i++)
		for (j = 0; (shape & digit->tied & BIT(i)) && j < SEGLCD_MAX_STROKES; j++)
			if ((digit->tied & ~shape & BIT(j)) &&
			    seglcd_stroke_d(digit, i) == seglcd_stroke_d(digit, j))
				return false;

	return true;
}

static bool seglcd_is_figure(unsigned int shape)
{
	u8 ch;

	for (ch = '0'; ch <= '9'; ch++)
		if (shape == seglcd_kernel_shape(ch, false))
			return true;

	return false;
}

/*
 * Finds the font's first shape that fits, or else its first, and returns whether it
 * fits. A shape that makes another character look like a figure is the last resort.
 */
static bool seglcd_find_shape(const struct seglcd_digit *digit, u8 ch, unsigned int *shape)
{
	enum { DISTINCT = BIT(0), FITS = BIT(1) };
	u16 shapes[SEGLCD_MAX_SHAPES];
	unsigned int i, count = seglcd_font_shapes(ch, seglcd_is_starburst(digit), shapes);
	unsigned int merit, best = 0;

	*shape = shapes[0];
	for (i = 0; i < count && best != (DISTINCT | FITS); i++) {
		merit = seglcd_shape_fits(digit, shapes[i]) ? FITS : 0;
		if (isdigit(ch) || !seglcd_is_figure(shapes[i]))
			merit |= DISTINCT;
		if (merit > best) {
			best = merit;
			*shape = shapes[i];
		}
	}

	return best & FITS;
}

/*
 * Reads the entry of the field's map, and returns whether the user has chosen it.
 * Programs write the kernel's whole map to change one entry, so the kernel's
 * entries count only where they fit.
 */
static bool seglcd_users_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
			       u8 ch, unsigned int *glyph)
{
	bool starburst = seglcd_is_starburst(digit);
	unsigned int kernels;

	if (!isascii(ch))
		return false;

	if (starburst ? field->map_seg14->table[ch] == seglcd_default_seg14.table[ch] :
			field->map_seg7->table[ch] == seglcd_default_seg7.table[ch])
		return false;

	*glyph = starburst ? map_to_seg14(field->map_seg14, ch) : map_to_seg7(field->map_seg7, ch);
	kernels = seglcd_kernel_shape(ch, starburst);

	return *glyph != (kernels & (BIT(digit->num_strokes) - 1)) ||
	       seglcd_shape_fits(digit, kernels);
}

static bool seglcd_is_numeral(u8 ch)
{
	return ch >= FIRST_NUMERAL && ch <= LAST_NUMERAL;
}

/* Returns whether @digit has a true shape for a figure, a sign or a mark. */
bool seglcd_digit_draws(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch)
{
	unsigned int glyph;

	return (digit->numerals & NUMERAL(ch)) ||
	       (digit->kind != SEGLCD_DIGIT_SMALL && seglcd_users_glyph(field, digit, ch, &glyph));
}

/*
 * Returns whether @digit may show @ch. A deformed letter can still be guessed,
 * but a deformed part of a number would be a wrong reading.
 */
bool seglcd_digit_shows(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch)
{
	unsigned int glyph;

	if (ch == ' ' || (seglcd_is_numeral(ch) && seglcd_digit_draws(field, digit, ch)))
		return true;
	if (ch == SEGLCD_MINUS_ONE)
		return seglcd_find_shape(digit, ch, &glyph);
	if (digit->kind == SEGLCD_DIGIT_SMALL || (seglcd_is_numeral(ch) && ch != '+' && ch != '/'))
		return false;

	return digit->kind == SEGLCD_DIGIT_WHOLE || seglcd_users_glyph(field, digit, ch, &glyph) ||
	       seglcd_find_shape(digit, ch, &glyph);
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

static void seglcd_find_ties(struct seglcd_digit *digit)
{
	unsigned int i, j;

	for (i = 0; i < SEGLCD_MAX_STROKES; i++) {
		u16 d = seglcd_stroke_d(digit, i);

		if (!d)
			continue;

		digit->present |= BIT(i);
		for (j = 0; j < i; j++)
			if (seglcd_stroke_d(digit, j) == d)
				digit->tied |= BIT(i) | BIT(j);
	}
}

static void seglcd_digit_prepare(struct seglcd_digit *digit)
{
	unsigned int ch, shape, figures;
	bool is_a_figure = false;

	seglcd_find_ties(digit);

	for (ch = FIRST_NUMERAL; ch <= LAST_NUMERAL; ch++) {
		if (!seglcd_find_shape(digit, ch, &shape) || (ch == '+' && shape != PLUS_SHAPE))
			continue;

		digit->numerals |= NUMERAL(ch);
		is_a_figure |= isdigit(ch) && shape == digit->present;
	}
	figures = hweight16(digit->numerals & FIGURES);

	if (!(digit->present & ~(PLUS_SHAPE | ONE_SHAPE)) || (figures == 1 && is_a_figure)) {
		digit->kind = SEGLCD_DIGIT_SMALL;
		digit->numerals &= FIGURES | SIGNS;
	} else {
		digit->kind = figures > 2 ? SEGLCD_DIGIT_WHOLE : SEGLCD_DIGIT_PARTIAL;
	}
}

/* Every call stores the same values, so the maps of displays that are in use do not change. */
static void seglcd_fill_default_maps(void)
{
	/* Every shape fits these. */
	static const struct seglcd_digit seven = { .num_strokes = 7, .present = U16_MAX };
	static const struct seglcd_digit fourteen = { .num_strokes = 14, .present = U16_MAX };
	unsigned int ch, shape;

	for (ch = 0; isascii(ch); ch++) {
		seglcd_find_shape(&seven, ch, &shape);
		seglcd_default_seg7.table[ch] = shape & ~BIT(BIT_SEG14_G2);
		seglcd_find_shape(&fourteen, ch, &shape);
		seglcd_default_seg14.table[ch] = __cpu_to_be16(shape);
	}
}

/* Gives a field the default maps, and studies its digits once their wiring is known. */
void seglcd_field_prepare(struct seglcd_field *field)
{
	unsigned int x;

	seglcd_fill_default_maps();
	field->map_seg7 = &seglcd_default_seg7;
	field->map_seg14 = &seglcd_default_seg14;

	for (x = 0; x < field->num_digits; x++) {
		seglcd_digit_prepare(&field->digits[x]);
		field->has_odd_digit |= field->digits[x].kind != SEGLCD_DIGIT_WHOLE;
	}
}
