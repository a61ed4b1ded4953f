/* SPDX-License-Identifier: GPL-2.0-only */
/* Moving the words of a text to where they read best. */
#ifndef SEGLCD_ARRANGE_H
#define SEGLCD_ARRANGE_H

#include "pen.h"

unsigned int seglcd_arrange(const struct seglcd_field *field, struct seglcd_slot *slots,
			    const u8 *text);

#endif
