/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting characters into slots. All these take the slots of the whole display. */
#ifndef SEGLCD_PEN_H
#define SEGLCD_PEN_H

#include "text.h"

/*
 * Writing has a cost, by which callers choose between places and between hands.
 * A gap costs more than the small figure, and takes a digit, so no sum reaches
 * %SEGLCD_NO_FIT.
 */
#define SEGLCD_COST_SMALL	1	/* a figure is on a small digit at the end of the field */
#define SEGLCD_COST_GAP		2	/* a figure is apart from the next, or from its mark */
#define SEGLCD_NO_FIT		255	/* text was lost at the end of the field */

/* The highest costs at which a number is in one piece, and at which it fits at all */
#define SEGLCD_IN_ONE_PIECE	(SEGLCD_COST_GAP - 1)
#define SEGLCD_ANYHOW		(SEGLCD_NO_FIT - 1)

/* A digit holds a character, a point and a colon. Two more show that text overflows, and how. */
#define SEGLCD_TOO_LONG(digits)	(3 * (digits) + 2)

/**
 * enum seglcd_hand - the ways to use signs and half digits, the best first
 * @SEGLCD_HAND_PLAIN: each shows what it can, and hands on the rest
 * @SEGLCD_HAND_LOOSE: a number leaves its sign behind, and its first figure takes a whole digit
 * @SEGLCD_HAND_TIGHT: a half digit takes any 1, a dash may be dark, and "-1" may share a digit
 * @SEGLCD_NUM_HANDS: how many there are
 */
enum seglcd_hand {
	SEGLCD_HAND_PLAIN,
	SEGLCD_HAND_LOOSE,
	SEGLCD_HAND_TIGHT,
	SEGLCD_NUM_HANDS
};

/**
 * struct seglcd_pen - where the next character goes
 * @x: the digit; past the end by more than one once text has been lost
 * @hand: an &enum seglcd_hand
 * @marks: marks that the digit before it can no longer take
 * @last: the last character, as it was shown; 0 if there is none
 * @in_fraction: the text so far ends with a number that has a point and a figure
 */
struct seglcd_pen {
	u8 x;
	u8 hand;
	u8 marks;
	u8 last;
	bool in_fraction;
};

static inline bool seglcd_is_point(u8 ch)
{
	return ch == '.' || ch == ',';
}

u8 seglcd_digit_mark(const struct seglcd_digit *digit, u8 ch);
unsigned int seglcd_pen_write(const struct seglcd_field *field, struct seglcd_slot *slots,
			      struct seglcd_pen *pen, const u8 *text, unsigned int len);
void seglcd_slots_fill(const struct seglcd_field *field, struct seglcd_slot *slots,
		       unsigned int from, unsigned int to, u8 ch);

unsigned int seglcd_arrange(const struct seglcd_field *field, struct seglcd_slot *slots,
			    const u8 *text);
int seglcd_place_number(const struct seglcd_field *field, struct seglcd_slot *slots,
			const u8 *text);

#endif
