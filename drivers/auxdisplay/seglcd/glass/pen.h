/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing characters into slots from left to right. All these take the whole display's slots. */
#ifndef SEGLCD_PEN_H
#define SEGLCD_PEN_H

#include "text.h"

/**
 * struct seglcd_pen - where the next character goes
 * @x: the digit; past the end by more than one once text has been lost
 * @marks: marks that the digit before it can no longer take
 * @in_fraction: the text so far ends with a figure, a point and any further figures
 */
struct seglcd_pen {
	u8 x;
	u8 marks;
	bool in_fraction;
};

u8 seglcd_mark_of(u8 ch);
u8 seglcd_digit_mark(const struct seglcd_digit *digit, u8 ch);

bool seglcd_pen_put(const struct seglcd_field *field, struct seglcd_slot *slots,
		    struct seglcd_pen *pen, u8 ch, u8 next);
void seglcd_slots_fill(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to, u8 ch);

#endif
