/* SPDX-License-Identifier: GPL-2.0-only */
/* A digit as characters of a terminal. */
#ifndef TOOLKIT_DIGIT_H
#define TOOLKIT_DIGIT_H

#include "glass.h"

enum ink { INK_PLAIN, INK_FAINT, INK_GHOST, INK_LABEL, INK_LIT };

struct cell {
	const char *text;
	enum ink ink;
};

#define DIGIT_COLUMNS(wide)	((wide) ? 9U : 8U)	/* with the marks and a gap */
#define DIGIT_ROWS(wide)	((wide) ? 7U : 5U)

struct cell digit_cell(struct glyph glyph, bool wide, unsigned int x, unsigned int y);

#endif
