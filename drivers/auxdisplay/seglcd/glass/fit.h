/* SPDX-License-Identifier: GPL-2.0-only */
/* What a digit can show, given the strokes that it lacks or has tied together. */
#ifndef SEGLCD_FIT_H
#define SEGLCD_FIT_H

#include "text.h"

bool seglcd_digit_draws(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch);
bool seglcd_digit_shows(const struct seglcd_field *field, const struct seglcd_digit *digit, u8 ch);
unsigned int seglcd_digit_glyph(const struct seglcd_field *field, const struct seglcd_digit *digit,
				u8 ch);
bool seglcd_looks_like_figure(const struct seglcd_field *field, u8 ch);

#endif
