/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The characters and their shapes, and which of them a digit can show.
 *
 * A character is ASCII, or above that the number of one of the font's letters.
 * A shape is a mask of a starburst's strokes, in the bit order of map_seg14.
 * A 7-segment digit counts as a starburst whose middle bar is one piece and
 * that lacks the inner strokes.
 */
#ifndef SEGLCD_FONT_H
#define SEGLCD_FONT_H

#include <linux/nls.h>

#include "text.h"

#define SEGLCD_UNKNOWN		'_'
#define SEGLCD_FIRST_LETTER	0x80
#define SEGLCD_MINUS_ONE	SEGLCD_FIRST_LETTER	/* "-1" on one digit */
#define SEGLCD_DARK_COLON	0xff	/* a space for an unlit colon; no slot holds it */

#define SEGLCD_CROSSBAR		(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define SEGLCD_UPRIGHT		(BIT(BIT_SEG14_I) | BIT(BIT_SEG14_L))

/* The font offers at most this many shapes for a character. */
#define SEGLCD_MAX_SHAPES	5

/* font.c */
bool seglcd_is_among(u16 code, const wchar_t *codes);
u8 seglcd_font_char(u16 code);
unsigned int seglcd_kernel_shape(u8 ch, bool starburst);
unsigned int seglcd_font_shapes(u8 ch, bool starburst, u16 shapes[SEGLCD_MAX_SHAPES]);

/* fit.c */
bool seglcd_digit_draws(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch);
bool seglcd_digit_shows(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch);
unsigned int seglcd_digit_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
				u8 ch);

#endif
