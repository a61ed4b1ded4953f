// SPDX-License-Identifier: GPL-2.0-only
/* Glass for the suites on text and on the stream. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "glass.h"

/* Every third D number belongs to no digit, as if it were an icon's. */
static u16 glass_next_d(struct glass *glass)
{
	glass->last_d += glass->last_d % 3 == 2 ? 2 : 1;
	__set_bit(glass->last_d - 1, glass->owned[glass->num_fields - 1]);

	return glass->last_d;
}

static void glass_add_digit(struct glass *glass, struct seglcd_digit *digit, char kind)
{
	unsigned int i;

	digit->num_strokes = kind == 'X' ? 14 : 7;
	for (i = 0; i < digit->num_strokes; i++)
		if ((kind != '1' || i == BIT_SEG7_B || i == BIT_SEG7_C) &&
		    (kind != '-' || i == BIT_SEG7_G))
			digit->strokes[i] = glass_next_d(glass);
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

		field->first_slot = glass->num_slots;
		field->digits = test_alloc(test, strlen(sketch) * sizeof(*field->digits));
		seglcd_field_prepare(field);

		for (; *sketch && *sketch != '|'; sketch++)
			if (strchr(".:;", *sketch))
				glass_add_mark(glass, &field->digits[field->num_digits - 1], *sketch);
			else
				glass_add_digit(glass, &field->digits[field->num_digits++], *sketch);
	} while (*sketch++);

	glass->slots = test_alloc(test, glass->num_slots * sizeof(*glass->slots));

	return glass;
}

/*
 * Returns the slots as text, with "|" between fields. A digit's own point is "'"
 * and its colon "!", unlike a mark that took a slot. Untouched slots are "~".
 */
const char *glass_read(struct glass *glass)
{
	const struct seglcd_slot *slot = glass->slots;
	char *end = glass->text;
	unsigned int x, y;

	for (y = 0; y < glass->num_fields; y++) {
		for (x = 0; x < glass->fields[y].num_digits; x++, slot++) {
			*end++ = slot->ch == SEGLCD_DEGREE ? '*' : slot->ch ?: '~';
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

/* Draws field @y on a random picture, which must stay as it was outside the field. */
void glass_draw_within(struct kunit *test, struct glass *glass, unsigned int y,
		       struct rnd_state *rng)
{
	DECLARE_BITMAP(changed, SEGLCD_MAX_BITS);

	prandom_bytes_state(rng, glass->ram, sizeof(glass->ram));
	bitmap_copy(changed, glass->ram, SEGLCD_MAX_BITS);
	seglcd_text_draw(&glass->fields[y], glass->slots, glass->ram);
	bitmap_xor(changed, changed, glass->ram, SEGLCD_MAX_BITS);

	KUNIT_ASSERT_TRUE_MSG(test, bitmap_subset(changed, glass->owned[y], SEGLCD_MAX_BITS),
			      "row %u changed bits %*pbl", y, SEGLCD_MAX_BITS, changed);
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
