// SPDX-License-Identifier: GPL-2.0-only
/* A digit in box-drawing characters. Strokes that meet are joined, as in a letter. */

#include "digit.h"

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

static const char *bar_at(unsigned int parts, bool wide, unsigned int x, unsigned int y)
{
	unsigned int right = DIGIT_COLUMNS(wide) - 3, bottom = DIGIT_ROWS(wide) - 1, ways = 0;

	for (size_t i = 0; i < ARRAY_SIZE(bars); i++) {
		unsigned int x0 = bars[i].x0 * right / 2, x1 = bars[i].x1 * right / 2;
		unsigned int y0 = bars[i].y0 * bottom / 2, y1 = bars[i].y1 * bottom / 2;

		if (parts & BIT(bars[i].part) && x >= x0 && x <= x1 && y >= y0 && y <= y1)
			ways |= (y > y0) * UP | (y < y1) * DOWN |
				(x > x0) * LEFT | (x < x1) * RIGHT;
	}
	return ways ? joints[ways] : NULL;
}

static const char *diagonal_at(unsigned int parts, unsigned int x, unsigned int y)
{
	static const unsigned int falling[] = {
		0, BIT(PART_H), BIT(PART_H), BIT(PART_H) | BIT(PART_M), BIT(PART_M), BIT(PART_M), 0,
	};
	static const unsigned int rising[] = {
		0, BIT(PART_J), BIT(PART_J), BIT(PART_J) | BIT(PART_K), BIT(PART_K), BIT(PART_K), 0,
	};
	bool falls = x == y && falling[y] && (parts & falling[y]) == falling[y];
	bool rises = x + y == 6 && rising[y] && (parts & rising[y]) == rising[y];

	return falls && rises ? "╳" : falls ? "╲" : rises ? "╱" : NULL;
}

static const char *dot_at(unsigned int parts, bool wide, unsigned int y)
{
	unsigned int middle = DIGIT_ROWS(wide) / 2;

	if ((parts & BIT(PART_POINT) && y == 2 * middle) ||
	    (parts & BIT(PART_UPPER_DOT) && y == middle - 1) ||
	    (parts & BIT(PART_LOWER_DOT) && y == middle + 1))
		return "●";
	return NULL;
}

static const char *part_at(unsigned int parts, bool wide, unsigned int x, unsigned int y)
{
	if (x == DIGIT_COLUMNS(wide) - 2U)
		return dot_at(parts, wide, y);
	return bar_at(parts, wide, x, y) ?: wide ? diagonal_at(parts, x, y) : NULL;
}

struct cell digit_cell(struct glyph glyph, bool wide, unsigned int x, unsigned int y)
{
	const char *text = part_at(glyph.lit, wide, x, y);

	if (text)
		return (struct cell){ text, INK_LIT };
	return (struct cell){ part_at(glyph.present, wide, x, y) ?: " ", INK_GHOST };
}
