// SPDX-License-Identifier: GPL-2.0-only
/* A digit in box-drawing characters. Strokes that meet are joined, as in a letter. */

#include "glass.h"

enum { UP = 1, DOWN = 2, LEFT = 4, RIGHT = 8 };

static const char *const joints[16] = {
	" ", "╹", "╻", "┃", "╸", "┛", "┓", "┫",
	"╺", "┗", "┏", "┣", "━", "┻", "┳", "╋",
};

/* The straight strokes, between the points of a grid of three by three. */
static const struct {
	enum digit_part part;
	unsigned char x0, y0, x1, y1;
} bars[] = {
	{ PART_A, 0, 0, 2, 0 }, { PART_B, 2, 0, 2, 1 }, { PART_C, 2, 1, 2, 2 },
	{ PART_D, 0, 2, 2, 2 }, { PART_E, 0, 1, 0, 2 }, { PART_F, 0, 0, 0, 1 },
	{ PART_G1, 0, 1, 1, 1 }, { PART_G2, 1, 1, 2, 1 },
	{ PART_I, 1, 0, 1, 1 }, { PART_L, 1, 1, 1, 2 },
};

/* The ways in which the line from (@x0, @y0) to (@x1, @y1) leaves the cell (@x, @y). */
static unsigned int ways_at(unsigned int x, unsigned int y, unsigned int x0, unsigned int y0,
			    unsigned int x1, unsigned int y1)
{
	if (x < x0 || x > x1 || y < y0 || y > y1)
		return 0;
	return (y > y0) * UP | (y < y1) * DOWN | (x > x0) * LEFT | (x < x1) * RIGHT;
}

static const char *bar_at(struct glyph glyph, bool wide, unsigned int x, unsigned int y)
{
	unsigned int right = DIGIT_COLUMNS(wide) - 3, bottom = DIGIT_ROWS(wide) - 1, ways = 0;

	for (size_t i = 0; i < ARRAY_SIZE(bars); i++) {
		unsigned int x0 = bars[i].x0 * right / 2, x1 = bars[i].x1 * right / 2;
		unsigned int y0 = bars[i].y0 * bottom / 2, y1 = bars[i].y1 * bottom / 2;

		if (bars[i].part == PART_G1 && glyph.whole_g)
			x1 = right;
		if (glyph.lit[0] & BIT(bars[i].part))
			ways |= ways_at(x, y, x0, y0, (x0 + x1) / 2, (y0 + y1) / 2);
		if (glyph.lit[1] & BIT(bars[i].part))
			ways |= ways_at(x, y, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1);
	}
	return ways ? joints[ways] : NULL;
}

/* Two strokes make one diagonal. Each has two rows, and the middle row joins them. */
static bool diagonal_lit(struct glyph glyph, enum digit_part upper, enum digit_part lower,
			 unsigned int y)
{
	if (y == 3)
		return glyph.lit[1] & BIT(upper) && glyph.lit[0] & BIT(lower);
	if (y == 1 || y == 2)
		return glyph.lit[y - 1] & BIT(upper);
	return (y == 4 || y == 5) && glyph.lit[y - 4] & BIT(lower);
}

static const char *diagonal_at(struct glyph glyph, unsigned int x, unsigned int y)
{
	bool falls = x == y && diagonal_lit(glyph, PART_H, PART_M, y);
	bool rises = x + y == 6 && diagonal_lit(glyph, PART_J, PART_K, y);

	return falls && rises ? "╳" : falls ? "╲" : rises ? "╱" : NULL;
}

static const char *dot_at(unsigned int parts, bool wide, unsigned int y)
{
	unsigned int middle = DIGIT_ROWS(wide) / 2;

	if (parts & BIT(PART_COMMA) && y == 2 * middle)
		return parts & BIT(PART_POINT) ? "," : "╯";
	if ((parts & BIT(PART_POINT) && y == 2 * middle) ||
	    (parts & BIT(PART_UPPER_DOT) && y == middle - 1) ||
	    (parts & BIT(PART_LOWER_DOT) && y == middle + 1))
		return "●";
	return NULL;
}

/* Returns the character that the lit parts put in this cell, or NULL. */
const char *digit_text(struct glyph glyph, bool wide, unsigned int x, unsigned int y)
{
	if (x == DIGIT_COLUMNS(wide) - 2U)
		return dot_at(glyph.lit[0], wide, y);
	return bar_at(glyph, wide, x, y) ?: wide ? diagonal_at(glyph, x, y) : NULL;
}
