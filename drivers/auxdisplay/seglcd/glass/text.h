/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text on digits, as pure functions that neither allocate nor lock.
 *
 * chars.c reads UTF-8 as characters, and pen.c puts them in slots, one for each
 * digit. For a message, place.c chooses what to show, number.c shortens it if it
 * is a number, and arrange.c chooses where it goes. For the device node,
 * stream.c follows the cursor. draw.c turns the slots into RAM bits, with the
 * shapes of font.c that fit.c finds to suit each digit.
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
#define SEGLCD_MAX_EXTRAS	14
#define SEGLCD_COLON_DOTS	2

/* The marks of a slot */
#define SEGLCD_POINT		BIT(0)
#define SEGLCD_COLON		BIT(1)
#define SEGLCD_TAIL		BIT(2)
#define SEGLCD_UNLIT_COLON	BIT(3)
#define SEGLCD_ALL_MARKS	GENMASK(3, 0)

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
 * enum seglcd_digit_kind - which letters a digit shows
 * @SEGLCD_DIGIT_WHOLE: all, as well as it can
 * @SEGLCD_DIGIT_PARTIAL: only those that it can draw exactly, as it has at most two figures
 * @SEGLCD_DIGIT_SMALL: none; it is a sign, a half digit, both, or one small figure
 */
enum seglcd_digit_kind {
	SEGLCD_DIGIT_WHOLE,
	SEGLCD_DIGIT_PARTIAL,
	SEGLCD_DIGIT_SMALL,
};

/**
 * struct seglcd_extra - a further segment that lights with a stroke
 * @stroke: the index of the stroke
 * @d: the segment's D number
 */
struct seglcd_extra {
	u16 stroke;
	u16 d;
};

/**
 * struct seglcd_digit - a digit's wiring, as D numbers with 0 for what it lacks
 * @strokes: in the bit order of the glyph maps
 * @point: the point to its right
 * @tail: what makes a comma of that point
 * @colon: the colon to its right
 * @num_strokes: 7 or 14
 * @num_extras: length of @extras
 * @kind: an &enum seglcd_digit_kind
 * @present: the strokes of a starburst that it has
 * @tied: those of them that share their segment with another
 * @numerals: which of the characters from "+" to ":" it has a true shape for
 * @extras: its further segments
 *
 * seglcd_field_prepare() works out the members from @kind to @numerals.
 */
struct seglcd_digit {
	u16 strokes[SEGLCD_MAX_STROKES];
	u16 point;
	u16 tail;
	u16 colon[SEGLCD_COLON_DOTS];
	u8 num_strokes;
	u8 num_extras;
	u8 kind;
	u16 present;
	u16 tied;
	u16 numerals;
	struct seglcd_extra *extras;
};

/**
 * struct seglcd_field - a text field of the glass
 * @name: its sysfs directory, or NULL for the display's own
 * @default_message: its first text, or NULL
 * @digits: leftmost first
 * @num_digits: length of @digits
 * @first_slot: where its slots start among those of the display
 * @has_odd_digit: one of its digits is no %SEGLCD_DIGIT_WHOLE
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
	const char *default_message;
	struct seglcd_digit *digits;
	unsigned int num_digits;
	unsigned int first_slot;
	bool has_odd_digit;
	u8 align;
	u8 overflow;
	u32 step_ms;
	u32 stale_ms;
	struct seg7_conversion_map *map_seg7;
	struct seg14_conversion_map *map_seg14;
};

/**
 * struct seglcd_slot - the text on one digit
 * @ch: a character of font.h, or 0 if text has not been put there
 * @marks: any of %SEGLCD_ALL_MARKS
 * @dirty: it has yet to be drawn
 */
struct seglcd_slot {
	u8 ch;
	u8 marks : 4;
	u8 dirty : 1;
};

void seglcd_field_prepare(struct seglcd_field *field);
void seglcd_field_mask(const struct seglcd_field *field, unsigned long *bits,
		       const unsigned long *digits, bool marks);

void seglcd_text_decode(u8 *out, const char *utf8, size_t len);
size_t seglcd_text_step(const struct seglcd_field *field, const u8 *text, size_t start);

/* These take the slots of the whole display. */
bool seglcd_text_place(const struct seglcd_field *field, struct seglcd_slot *slots,
		       const u8 *text, size_t start);
void seglcd_text_dashes(const struct seglcd_field *field, struct seglcd_slot *slots);
bool seglcd_text_draw(const struct seglcd_field *field, struct seglcd_slot *slots,
		      unsigned long *ram);
void seglcd_text_redraw(const struct seglcd_field *field, struct seglcd_slot *slots,
			unsigned long *ram);

#endif
