/* SPDX-License-Identifier: GPL-2.0-only */
/* A message that is a number: reading it, rounding it, and spelling it with fewer characters. */
#ifndef SEGLCD_NUMBER_H
#define SEGLCD_NUMBER_H

#include "chars.h"
#include "text.h"

/* This many never fit, even without the zero before the point, so any more can be forgotten. */
#define SEGLCD_MAX_FIGURES	(SEGLCD_MAX_DIGITS + 2)
#define SEGLCD_MAX_UNIT		3

/* The longest spelling has spaces, a sign, a point, a space before its unit, and then a 0. */
#define SEGLCD_NUMBER_SIZE	(SEGLCD_MAX_DIGITS + 1 + SEGLCD_MAX_FIGURES + SEGLCD_MAX_UNIT + 4)

/* What a spelling may leave out, beside spaces */
#define SEGLCD_DROP_PLUS	BIT(0)
#define SEGLCD_DROP_ZERO	BIT(1)
#define SEGLCD_DROP_ALL		(SEGLCD_DROP_PLUS | SEGLCD_DROP_ZERO)

/**
 * struct seglcd_number - the parts of a number
 * @spaces: how many spaces lead it, up to as many as any field can hold
 * @sign: its sign, or 0
 * @whole: how many of @figures come before the point
 * @point: its point or comma, or 0
 * @decimals: how many come after it
 * @figures: the figures
 * @unit: the rest, and then a 0
 */
struct seglcd_number {
	u8 spaces;
	u8 sign;
	u8 whole;
	u8 point;
	u8 decimals;
	u8 figures[SEGLCD_MAX_FIGURES + 1];
	u8 unit[1 + SEGLCD_MAX_UNIT + 1];
};

bool seglcd_number_read(struct seglcd_number *number, const char *text, size_t len);
void seglcd_number_round(struct seglcd_number *number, unsigned int decimals);
bool seglcd_number_spell(const struct seglcd_number *number, unsigned int spaces,
			 unsigned int drop, u8 text[SEGLCD_NUMBER_SIZE]);

#endif
