/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text on digits. Characters are first laid out in slots, one for each digit,
 * and the slots are then drawn into the RAM.
 */
#ifndef SEGLCD_TEXT_H
#define SEGLCD_TEXT_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#define SEGLCD_MAX_FIELDS	8
#define SEGLCD_MAX_DIGITS	64
#define SEGLCD_MAX_STROKES	14
#define SEGLCD_COLON_DOTS	2

/* The one character beyond ASCII that has a glyph */
#define SEGLCD_DEGREE		0x80

#define SEGLCD_POINT		BIT(0)
#define SEGLCD_COLON		BIT(1)

/* The style of a message */
#define SEGLCD_ALIGN_RIGHT	BIT(0)
#define SEGLCD_OVERFLOW_DASHES	BIT(1)

/**
 * struct seglcd_digit - a digit's wiring, as D numbers with 0 for what it lacks
 * @strokes: in the bit order of the glyph maps
 * @point: the point to its right
 * @colon: the colon to its right
 * @num_strokes: 7 or 14
 */
struct seglcd_digit {
	u16 strokes[SEGLCD_MAX_STROKES];
	u16 point;
	u16 colon[SEGLCD_COLON_DOTS];
	u8 num_strokes;
};

/**
 * struct seglcd_field - a text field of the glass
 * @name: its sysfs directory, or NULL for the display's own
 * @digits: leftmost first
 * @num_digits: length of @digits
 * @first_slot: where its slots start among those of the display
 * @map_seg7: glyphs for its 7-segment digits
 * @map_seg14: glyphs for its 14-segment digits
 */
struct seglcd_field {
	const char *name;
	struct seglcd_digit *digits;
	unsigned int num_digits;
	unsigned int first_slot;
	struct seg7_conversion_map *map_seg7;
	struct seg14_conversion_map *map_seg14;
};

/**
 * struct seglcd_slot - the text on one digit
 * @ch: ASCII or %SEGLCD_DEGREE; 0 if text has not been put there
 * @marks: %SEGLCD_POINT and %SEGLCD_COLON
 * @dirty: it has yet to be drawn
 */
struct seglcd_slot {
	u8 ch;
	u8 marks : 2;
	u8 dirty : 1;
};

/**
 * struct seglcd_pen - where the next character goes
 * @x: the digit; past the end by more than one once text has been lost
 * @marks: marks that have been put after the digit before it
 */
struct seglcd_pen {
	u8 x;
	u8 marks;
};

/* All these take the slots of the whole display. */
bool seglcd_text_put(const struct seglcd_field *field, struct seglcd_slot *slots,
		     struct seglcd_pen *pen, u8 ch, u8 next);
void seglcd_text_clear(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to);
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const char *text, size_t len, size_t start, unsigned int style);
bool seglcd_text_draw(const struct seglcd_field *field, struct seglcd_slot *slots, unsigned long *ram);
void seglcd_text_redraw(const struct seglcd_field *field, struct seglcd_slot *slots,
			unsigned long *ram);

size_t seglcd_text_decode(const char *text, size_t len, u8 *ch);
size_t seglcd_text_step(const struct seglcd_field *field, const char *text, size_t len, size_t start);
void seglcd_field_prepare(struct seglcd_field *field);

#endif
