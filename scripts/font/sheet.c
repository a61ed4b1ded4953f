// SPDX-License-Identifier: GPL-2.0-only
/* Prints an SVG sheet of the segments that the driver lights on each kind of digit. */

#include "glass/text.h"

#define MARGIN		16
#define HEADING		96	/* the width of the rows' names */
#define PITCH_X		32
#define PITCH_Y		48
#define CAPTION		24	/* the height of an alphabet's plain letters */
#define COLUMNS		26

/* Each stroke's D number. Equal numbers are tied, and 0 is a stroke that is missing. */
static const struct kind {
	const char *name;
	struct seglcd_digit digit;
} kinds[] = {
	{ "14 segments", { { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14 }, .num_strokes = 14 } },
	{ "13 segments", { { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 10, 14 }, .num_strokes = 14 } },
	{ "12 segments", { { 1, 2, 3, 4, 5, 6, 7, 7, 9, 10, 11, 12, 10, 14 }, .num_strokes = 14 } },
	{ "7 segments", { { 1, 2, 3, 4, 5, 6, 7 }, .num_strokes = 7 } },
	{ "no j or k", { { 1, 2, 3, 4, 5, 6, 7, 7, 9, 10, 0, 0, 10, 14 }, .num_strokes = 14 } },
	{ "no diagonals", { { 1, 2, 3, 4, 5, 6, 7, 7, 0, 10, 0, 0, 10, 0 }, .num_strokes = 14 } },
};

static const char *const alphabets[] = {
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ",
	"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩ",
	"ЪЫЬЭЮЯЂЄЋЏ 0123456789-°",
	"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
	"abcdefghijklmnopqrstuvwxyz",
	"!\"#$%&'()*+,./:;<=>?@[\\]^_",
	"`{|}~",
};

/* The manual's sheet has only the first of the kinds and of the alphabets. */
#define MANUALS_KINDS		4
#define MANUALS_ALPHABETS	4

static const char *const paths[SEGLCD_MAX_STROKES] = {
	"M2 0H18", "M20 2V16", "M20 20V34", "M2 36H18", "M0 20V34", "M0 2V16", "M2 18H9",
	"M11 18H18", "M3 4L8 14", "M10 3V16", "M17 4L12 14", "M3 32L8 22", "M10 20V33",
	"M17 32L12 22",
};

static void draw_glyph(const struct kind *kind, const u8 *text, int x, int y)
{
	struct seglcd_digit digit = kind->digit;
	struct seglcd_field field = { .digits = &digit, .num_digits = 1 };
	struct seglcd_slot slot = {};
	unsigned long ram = 0;

	seglcd_field_prepare(&field);
	seglcd_text_place(&field, &slot, text, 0);
	seglcd_text_draw(&field, &slot, &ram);

	printf("<path transform='translate(%d %d)' d='", x, y);
	for (int i = 0; i < digit.num_strokes; i++) {
		bool whole_bar = i == BIT_SEG7_G && digit.num_strokes < SEGLCD_MAX_STROKES;

		if (digit.strokes[i] && test_bit(digit.strokes[i] - 1, &ram))
			fputs(whole_bar ? "M2 18H18" : paths[i], stdout);
	}
	puts("'/>");
}

/* Each letter has one byte of UTF-8, or two. */
static void draw_alphabet(const char *letters, int num_kinds, int top)
{
	for (int i = 0; i < num_kinds; i++)
		printf("<text x='%d' y='%d'>%s</text>\n", MARGIN, top + CAPTION + i * PITCH_Y + 22,
		       kinds[i].name);

	for (int x = MARGIN + HEADING; *letters; x += PITCH_X) {
		size_t len = isascii(*letters) ? 1 : 2;
		int code = len == 1 ? *letters : (letters[0] & 0x1f) << 6 | (letters[1] & 0x3f);
		u8 text[3];

		seglcd_text_decode(text, letters, len);
		printf("<text x='%d' y='%d'>&#%d;</text>\n", x + 6, top + CAPTION / 2, code);
		for (int i = 0; i < num_kinds; i++)
			draw_glyph(&kinds[i], text, x, top + CAPTION + i * PITCH_Y);
		letters += len;
	}
}

int main(int argc, char **argv)
{
	int num_alphabets = argc > 1 ? ARRAY_SIZE(alphabets) : MANUALS_ALPHABETS;
	int num_kinds = argc > 1 ? ARRAY_SIZE(kinds) : MANUALS_KINDS;
	int band = CAPTION + num_kinds * PITCH_Y + MARGIN;

	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'>\n",
	       2 * MARGIN + HEADING + COLUMNS * PITCH_X, MARGIN + num_alphabets * band);
	puts("<style>text { font: 13px sans-serif; fill: #46533c }");
	puts("path { fill: none; stroke: #18201a; stroke-width: 3; stroke-linecap: round }");
	puts("</style>");
	puts("<rect width='100%' height='100%' rx='10' fill='#bdcbab'/>");
	for (int i = 0; i < num_alphabets; i++)
		draw_alphabet(alphabets[i], num_kinds, MARGIN + i * band);
	puts("</svg>");

	return fflush(stdout) != 0;
}
