/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text on digits, as pure functions that neither allocate nor lock.
 *
 * chars.c reads UTF-8 as characters. pen.c puts them in slots, one for each
 * digit; place.c chooses where a message goes, and stream.c follows the device
 * node's cursor. draw.c turns the slots into RAM bits, with the shapes of
 * font.c that fit.c finds to suit each digit.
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

/* The marks of a slot */
#define SEGLCD_POINT		BIT(0)
#define SEGLCD_COLON		BIT(1)

#define SEGLCD_DEFAULT_STEP_MS	500

enum seglcd_align {
	SEGLCD_ALIGN_LEFT,
	SEGLCD_ALIGN_RIGHT,
	SEGLCD_NUM_ALIGNS
};

enum seglcd_overflow {
	SEGLCD_OVERFLOW_AUTO,
	SEGLCD_OVERFLOW_DASHES,
	SEGLCD_OVERFLOW_SCROLL,
	SEGLCD_NUM_OVERFLOWS
};

/* sysfs and the device tree use the same words. */
extern const char *const seglcd_aligns[SEGLCD_NUM_ALIGNS];
extern const char *const seglcd_overflows[SEGLCD_NUM_OVERFLOWS];

/**
 * struct seglcd_digit - a digit's wiring, as D numbers with 0 for what it lacks
 * @strokes: in the bit order of the glyph maps
 * @point: the point to its right
 * @colon: the colon to its right
 * @num_strokes: 7 or 14
 * @ties: for each stroke of a starburst, the strokes that light with it, itself
 *	included; 0 if the digit lacks it
 * @only: the figure or minus sign that all its strokes make, if it can show no
 *	other figure; a space if it has no strokes; otherwise 0
 *
 * seglcd_field_prepare() works out @ties and @only.
 */
struct seglcd_digit {
	u16 strokes[SEGLCD_MAX_STROKES];
	u16 point;
	u16 colon[SEGLCD_COLON_DOTS];
	u8 num_strokes;
	u8 only;
	u16 ties[SEGLCD_MAX_STROKES];
};

/**
 * struct seglcd_field - a text field of the glass
 * @name: its sysfs directory, or NULL for the display's own
 * @digits: leftmost first
 * @num_digits: length of @digits
 * @first_slot: where its slots start among those of the display
 * @align: an &enum seglcd_align
 * @overflow: an &enum seglcd_overflow
 * @step_ms: the time between scroll steps; 0 holds the text still
 * @stale_ms: how long a message stands before dashes replace it; 0 is for ever
 * @map_seg7: glyphs for its 7-segment digits
 * @map_seg14: glyphs for its 14-segment digits
 *
 * The members from @align on may change at run time, in a copy of the field.
 * All fields start with the same two maps, so replace a map and never write to it.
 */
struct seglcd_field {
	const char *name;
	struct seglcd_digit *digits;
	unsigned int num_digits;
	unsigned int first_slot;
	u8 align;
	u8 overflow;
	u32 step_ms;
	u32 stale_ms;
	struct seg7_conversion_map *map_seg7;
	struct seg14_conversion_map *map_seg14;
};

/**
 * struct seglcd_slot - the text on one digit
 * @ch: a character of chars.h, or 0 if text has not been put there
 * @marks: %SEGLCD_POINT and %SEGLCD_COLON
 * @dirty: it has yet to be drawn
 */
struct seglcd_slot {
	u8 ch;
	u8 marks : 2;
	u8 dirty : 1;
};

void seglcd_field_prepare(struct seglcd_field *field);
void seglcd_field_mask(const struct seglcd_field *field, unsigned long *bits,
		       const unsigned long *digits, bool marks);

/* These take the slots of the whole display. */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const char *text, size_t len, size_t start);
void seglcd_text_dashes(const struct seglcd_field *field, struct seglcd_slot *slots);
bool seglcd_text_draw(const struct seglcd_field *field, struct seglcd_slot *slots,
		      unsigned long *ram);
void seglcd_text_redraw(const struct seglcd_field *field, struct seglcd_slot *slots,
			unsigned long *ram);

size_t seglcd_text_step(const struct seglcd_field *field, const char *text, size_t len,
			size_t start);

#endif
