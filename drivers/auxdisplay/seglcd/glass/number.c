// SPDX-License-Identifier: GPL-2.0-only
/* Numbers stay decimal figures throughout, so that any length is rounded exactly. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "number.h"

static void seglcd_add_figure(struct seglcd_number *number, u8 ch)
{
	if (number->whole + number->decimals == SEGLCD_MAX_FIGURES)
		return;

	number->figures[number->whole + number->decimals] = ch;
	if (number->point)
		number->decimals++;
	else
		number->whole++;
}

/* Returns whether the message is a number. */
bool seglcd_number_read(struct seglcd_number *number, const char *text, size_t len)
{
	struct seglcd_decoder decoder = { .text = text, .len = len };
	unsigned int i, spaced;
	u8 ch;

	*number = (struct seglcd_number){};

	while ((ch = seglcd_chars_next(&decoder)) == ' ')
		number->spaces = min(number->spaces + 1, SEGLCD_MAX_DIGITS);

	if (ch == '+' || ch == '-') {
		number->sign = ch;
		ch = seglcd_chars_next(&decoder);
	}

	for (;; ch = seglcd_chars_next(&decoder)) {
		if (isdigit(ch))
			seglcd_add_figure(number, ch);
		else if ((ch == '.' || ch == ',') && !number->point)
			number->point = ch;
		else
			break;
	}

	spaced = ch == ' ';
	for (i = 0; ch; i++, ch = seglcd_chars_next(&decoder)) {
		if (i == spaced + SEGLCD_MAX_UNIT || isdigit(ch) || (i && ch == ' '))
			return false;
		number->unit[i] = ch;
	}

	return number->figures[0] && !(spaced && i == 1);
}

/* Rounds half away from zero, to at most as many decimals as the number has. */
void seglcd_number_round(struct seglcd_number *number, unsigned int decimals)
{
	unsigned int count = number->whole + decimals, i = count;
	bool carry = number->figures[count] >= '5';
	u8 *figures = number->figures;

	while (carry && i--) {
		carry = figures[i] == '9';
		figures[i] = carry ? '0' : figures[i] + 1;
	}

	/* 9.6 gains a figure, and so does .4. */
	if (carry || !count) {
		memmove(figures + 1, figures, count++);
		figures[0] = carry ? '1' : '0';
		number->whole++;
	}

	number->decimals = decimals;
	if (!decimals)
		number->point = 0;
	if (number->sign == '-' && !memchr_inv(figures, '0', count))
		number->sign = 0;
}

/**
 * seglcd_number_spell() - write a number as characters
 * @number: the number
 * @spaces: how many spaces lead it
 * @drop: %SEGLCD_DROP_PLUS, and %SEGLCD_DROP_ZERO for the zero before its point
 * @text: the characters, and then a 0
 *
 * Return: false if the number lacks something that is to be dropped.
 */
bool seglcd_number_spell(const struct seglcd_number *number, unsigned int spaces,
			 unsigned int drop, u8 text[SEGLCD_NUMBER_SIZE])
{
	unsigned int i = drop & SEGLCD_DROP_ZERO ? 1 : 0;

	if ((drop & SEGLCD_DROP_PLUS) && number->sign != '+')
		return false;
	if (i && (number->whole != 1 || number->figures[0] != '0' || !number->decimals))
		return false;

	for (; spaces; spaces--)
		*text++ = ' ';
	if (number->sign && !(drop & SEGLCD_DROP_PLUS))
		*text++ = number->sign;

	for (; i < number->whole; i++)
		*text++ = number->figures[i];
	if (number->point)
		*text++ = number->point;
	for (; i < number->whole + number->decimals; i++)
		*text++ = number->figures[i];
	memcpy(text, number->unit, sizeof(number->unit));

	return true;
}
