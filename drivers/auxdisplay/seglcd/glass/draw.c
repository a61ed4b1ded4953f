// SPDX-License-Identifier: GPL-2.0-only
/* From slots to RAM bits. */

#include <linux/bitops.h>
#include <linux/limits.h>

#include "fit.h"

/* Sets or clears those of @count D numbers that are in the mask @which. */
static void seglcd_paint(unsigned long *ram, const u16 *d, unsigned int count,
			 unsigned long which, bool lit)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (d[i] && (which & BIT(i)))
			__assign_bit(d[i] - 1, ram, lit);
}

static void seglcd_paint_digit(unsigned long *ram, const struct seglcd_digit *digit,
			       unsigned int glyph, u8 marks, bool lit)
{
	/* As on the ht16k33, the spare bit of a 7-segment glyph is the point. */
	if (digit->num_strokes < SEGLCD_MAX_STROKES && (glyph & BIT(BIT_SEG7_RESERVED)))
		marks |= SEGLCD_POINT;

	seglcd_paint(ram, digit->strokes, digit->num_strokes, glyph, lit);
	if (marks & SEGLCD_POINT)
		seglcd_paint(ram, &digit->point, 1, ULONG_MAX, lit);
	if (marks & SEGLCD_COLON)
		seglcd_paint(ram, digit->colon, SEGLCD_COLON_DOTS, ULONG_MAX, lit);
}

/* Sets those of the field's @bits that are strokes of @digits, or marks if @marks, and no others. */
void seglcd_field_mask(const struct seglcd_field *field, unsigned long *bits,
		       const unsigned long *digits, bool marks)
{
	unsigned int x;

	for (x = 0; x < field->num_digits; x++) {
		const struct seglcd_digit *digit = &field->digits[x];

		seglcd_paint_digit(bits, digit, 0, SEGLCD_POINT | SEGLCD_COLON, marks);
		seglcd_paint(bits, digit->strokes, digit->num_strokes, ULONG_MAX,
			     test_bit(x, digits));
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
		const struct seglcd_digit *digit = &field->digits[x];

		if (!slot->dirty)
			continue;

		/* Clearing comes first, as a bit that strokes share is lit if any of them is. */
		seglcd_paint_digit(ram, digit, UINT_MAX, SEGLCD_POINT | SEGLCD_COLON, false);
		seglcd_paint_digit(ram, digit, seglcd_digit_glyph(field, digit, slot->ch),
				   slot->marks, true);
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
