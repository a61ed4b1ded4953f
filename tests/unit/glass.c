// SPDX-License-Identifier: GPL-2.0-only
/* Glass for the suites on text and on the stream. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "glass.h"
#include "glass/font.h"

/* Every third D number belongs to no digit, as if it were an icon's. */
static u16 glass_next_d(struct glass *glass)
{
	glass->last_d += glass->last_d % 3 == 2 ? 2 : 1;
	__set_bit(glass->last_d - 1, glass->owned[glass->num_fields - 1]);

	return glass->last_d;
}

static void glass_add_digit(struct glass *glass, struct seglcd_digit *digit, char kind)
{
	/* Strokes with the same letter are one segment, and a dot is a missing stroke. */
	static const char *const wirings[] = {
		['8'] = "abcdefg", ['6'] = "abcaefg", ['2'] = "abcaa.a", ['1'] = ".bc....",
		['5'] = "a.aa.aa", ['-'] = "......g", ['_'] = ".......",
		['M'] = ".bb...g", ['C'] = "a..defg", ['P'] = "......gg.i..i.",
		['X'] = "abcdefgGhijklm", ['Y'] = "abcdefgGhijkim", ['Z'] = "abcdefgghijkim",
		['N'] = "abcdefgghi..im", ['H'] = "abcdefgg.i..i.", ['L'] = "abcdefg.hijk.m",
	};
	const char *wiring = wirings[(u8)kind];
	unsigned int i, first;

	digit->num_strokes = strlen(wiring);
	for (i = 0; i < digit->num_strokes; i++) {
		first = strchr(wiring, wiring[i]) - wiring;
		if (wiring[i] != '.')
			digit->strokes[i] = first < i ? digit->strokes[first] : glass_next_d(glass);
	}
	glass->num_slots++;
}

static void glass_add_mark(struct glass *glass, struct seglcd_digit *digit, char mark)
{
	if (mark != ':')
		digit->point = glass_next_d(glass);
	if (mark != '.') {
		digit->colon[0] = glass_next_d(glass);
		digit->colon[1] = mark == ';' ? digit->point : glass_next_d(glass);
	}
}

struct glass *glass_new(struct kunit *test, const char *sketch)
{
	struct glass *glass = test_alloc(test, sizeof(*glass));

	do {
		struct seglcd_field *field = &glass->fields[glass->num_fields++];
		struct seglcd_digit *digit = test_alloc(test, strlen(sketch) * sizeof(*digit));

		field->first_slot = glass->num_slots;
		field->digits = digit;

		for (; *sketch && *sketch != '|'; sketch++)
			if (strchr(".:;", *sketch))
				glass_add_mark(glass, digit - 1, *sketch);
			else
				glass_add_digit(glass, digit++, *sketch);
		field->num_digits = digit - field->digits;
		seglcd_field_prepare(field);
	} while (*sketch++);

	glass->slots = test_alloc(test, glass->num_slots * sizeof(*glass->slots));

	return glass;
}

/*
 * Returns the slots as text, with "|" between fields. A digit's own point is "'"
 * and its colon "!", unlike a mark that took a slot. Untouched slots are "~",
 * and "-1" on one digit is "#".
 */
const char *glass_read(struct glass *glass)
{
	const struct seglcd_slot *slot = glass->slots;
	u8 degree = seglcd_font_char(0xb0);
	char *end = glass->text;
	unsigned int x, y;

	for (y = 0; y < glass->num_fields; y++) {
		for (x = 0; x < glass->fields[y].num_digits; x++, slot++) {
			if (slot->ch == SEGLCD_MINUS_ONE)
				*end++ = '#';
			else
				*end++ = slot->ch == degree ? '*' : slot->ch ?: '~';
			if (slot->marks & SEGLCD_POINT)
				*end++ = '\'';
			if (slot->marks & SEGLCD_COLON)
				*end++ = '!';
		}
		*end++ = '|';
	}
	end[-1] = '\0';

	return glass->text;
}

/* Shows a message on the first field, and returns whether it scrolls. */
bool glass_show(struct glass *glass, const char *text, unsigned int style)
{
	bool scrolls;

	glass->fields->align = style & RIGHT ? SEGLCD_ALIGN_RIGHT : SEGLCD_ALIGN_LEFT;
	glass->fields->overflow = SEGLCD_OVERFLOW_AUTO;
	if (style & DASHES)
		glass->fields->overflow = SEGLCD_OVERFLOW_DASHES;
	if (style & SCROLL)
		glass->fields->overflow = SEGLCD_OVERFLOW_SCROLL;

	seglcd_text_decode(glass->chars, text, strlen(text));
	scrolls = seglcd_text_place(glass->fields, glass->slots, glass->chars, 0);
	seglcd_text_draw(glass->fields, glass->slots, glass->ram);

	return scrolls;
}

bool glass_lit(const struct glass *glass, u16 d)
{
	return d && test_bit(d - 1, glass->ram);
}

/* Returns the lit strokes of digit @x in the first field, with a as bit 0. */
unsigned int glass_strokes(const struct glass *glass, unsigned int x)
{
	const struct seglcd_digit *digit = &glass->fields[0].digits[x];
	unsigned int i, lit = 0;

	for (i = 0; i < digit->num_strokes; i++)
		if (glass_lit(glass, digit->strokes[i]))
			lit |= BIT(i);

	return lit;
}

/* Returns their names. On a starburst, "g" is the left half of the bar and "G" the right. */
const char *glass_shape(struct glass *glass, unsigned int x)
{
	unsigned int i, lit = glass_strokes(glass, x);
	char *end = glass->text;

	for (i = 0; i < SEGLCD_MAX_STROKES; i++)
		if (lit & BIT(i))
			*end++ = "abcdefgGhijklm"[i];
	*end = '\0';

	return glass->text;
}

/* Draws field @y on a random picture, which must stay as it was outside the field. */
void glass_draw_within(struct kunit *test, struct glass *glass, unsigned int y,
		       struct rnd_state *rng)
{
	DECLARE_BITMAP(changed, SEGLCD_MAX_SEGMENTS);

	prandom_bytes_state(rng, glass->ram, sizeof(glass->ram));
	bitmap_copy(changed, glass->ram, SEGLCD_MAX_SEGMENTS);
	seglcd_text_draw(&glass->fields[y], glass->slots, glass->ram);
	bitmap_xor(changed, changed, glass->ram, SEGLCD_MAX_SEGMENTS);

	KUNIT_ASSERT_TRUE_MSG(test, bitmap_subset(changed, glass->owned[y], SEGLCD_MAX_SEGMENTS),
			      "row %u changed bits %*pbl", y, SEGLCD_MAX_SEGMENTS, changed);
}

/* Mixes @pieces with random bytes, and returns the length, from 1 to @size. */
size_t random_text(struct rnd_state *rng, const char *const *pieces, size_t num_pieces,
		   char *text, size_t size)
{
	size_t i, len = 1 + rng_below(rng, size);
	const char *piece = "";

	for (i = 0; i < len; i++) {
		if (!*piece && rng_below(rng, 5))
			piece = pieces[rng_below(rng, num_pieces)];
		text[i] = *piece ? *piece++ : rng_below(rng, 256);
	}

	return len;
}
