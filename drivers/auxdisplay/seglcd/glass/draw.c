// SPDX-License-Identifier: GPL-2.0-only
/* From slots to RAM bits. */

#include <linux/bitops.h>
#include <linux/limits.h>

#include "font.h"

static void seglcd_paint(unsigned long *bits, u16 d, bool value)
{
	if (d)
		__assign_bit(d - 1, bits, value);
}

static void seglcd_paint_marks(unsigned long *bits, const struct seglcd_digit *digit, u8 marks,
			       bool value)
{
	if (marks & SEGLCD_POINT)
		seglcd_paint(bits, digit->point, value);
	if (marks & SEGLCD_TAIL)
		seglcd_paint(bits, digit->tail, value);
	if (marks & SEGLCD_COLON) {
		seglcd_paint(bits, digit->colon[0], value);
		seglcd_paint(bits, digit->colon[1], value);
	}
}

static void seglcd_paint_strokes(unsigned long *bits, const struct seglcd_digit *digit,
				 unsigned int glyph, bool value)
{
	const struct seglcd_extra *extra = digit->extras;
	unsigned int i;

	for (i = 0; i < digit->num_strokes; i++)
		if (glyph & BIT(i))
			seglcd_paint(bits, digit->strokes[i], value);

	/* An extra segment also follows a stroke that is only tied to one of the glyph. */
	for (i = 0; i < digit->num_extras; i++)
		if (test_bit(digit->strokes[extra[i].stroke] - 1, bits) == value)
			seglcd_paint(bits, extra[i].d, value);
}

static void seglcd_draw_digit(const struct seglcd_field *field, const struct seglcd_digit *digit,
			      const struct seglcd_slot *slot, unsigned long *ram)
{
	unsigned int glyph = seglcd_digit_glyph(field, digit, slot->ch);
	u8 marks = slot->marks;

	/* As on the ht16k33, the spare bit of a 7-segment glyph is the point. */
	if (digit->num_strokes < SEGLCD_MAX_STROKES && (glyph & BIT(BIT_SEG7_RESERVED)))
		marks |= SEGLCD_POINT;

	/* Clearing comes first, as a bit that is shared is lit if any of its uses is. */
	seglcd_paint_marks(ram, digit, SEGLCD_ALL_MARKS, false);
	seglcd_paint_strokes(ram, digit, UINT_MAX, false);
	seglcd_paint_strokes(ram, digit, glyph, true);
	seglcd_paint_marks(ram, digit, marks, true);
}

/* Makes the field's @bits a mask of the strokes of @digits, and of all marks if @marks. */
void seglcd_field_mask(const struct seglcd_field *field, unsigned long *bits,
		       const unsigned long *digits, bool marks)
{
	unsigned int x;

	for (x = 0; x < field->num_digits; x++) {
		seglcd_paint_marks(bits, &field->digits[x], SEGLCD_ALL_MARKS, marks);
		seglcd_paint_strokes(bits, &field->digits[x], UINT_MAX, test_bit(x, digits));
	}
}

/* Draws the field's dirty slots, and returns whether there were any. */
bool seglcd_text_draw(const struct seglcd_field *field, struct seglcd_slot *slots,
		      unsigned long *ram)
{
	bool drawn = false;
	unsigned int x;

	for (x = 0; x < field->num_digits; x++) {
		struct seglcd_slot *slot = &slots[field->first_slot + x];

		if (!slot->dirty)
			continue;

		seglcd_draw_digit(field, &field->digits[x], slot, ram);
		slot->dirty = false;
		drawn = true;
	}

	return drawn;
}

/* Draws every slot of the field that holds text. */
void seglcd_text_redraw(const struct seglcd_field *field, struct seglcd_slot *slots,
			unsigned long *ram)
{
	unsigned int i;

	for (i = field->first_slot; i < field->first_slot + field->num_digits; i++)
		slots[i].dirty = !!slots[i].ch;

	seglcd_text_draw(field, slots, ram);
}
