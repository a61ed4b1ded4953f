// SPDX-License-Identifier: GPL-2.0-only
/* From slots to strokes: the maps, and glyphs that fit the glass. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "glass.h"
#include "glass/font.h"

/* An O may look like a 0. */
#define FIGURES		"123456789"
#define LATIN		"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define SMALL		"abcdefghijklmnopqrstuvwxyz"
#define SIGNS		"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~°"
#define RUSSIAN		"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
#define GREEK		"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"

static unsigned int draw(struct glass *glass, const char *text)
{
	glass_show(glass, text, 0);

	return glass_strokes(glass, 0);
}

static void whole_digits_show_their_maps(struct kunit *test)
{
	struct glass *seven = glass_new(test, "8"), *fourteen = glass_new(test, "X");
	struct seglcd_field *field = seven->fields;
	char text[2] = " ";

	for (; text[0] <= '~'; text[0]++) {
		KUNIT_EXPECT_EQ(test, draw(seven, text), map_to_seg7(field->map_seg7, text[0]));
		KUNIT_EXPECT_EQ(test, draw(fourteen, text),
				map_to_seg14(field->map_seg14, text[0]));
	}
}

static void kernels_maps_bring_its_shapes_back_where_they_fit(struct kunit *test)
{
	static SEG7_DEFAULT_MAP(seg7);
	static SEG14_DEFAULT_MAP(seg14);
	struct glass *seven = glass_new(test, "8"), *fourteen = glass_new(test, "X");
	struct glass *twelve = glass_new(test, "Z");
	char text[2] = " ";

	seven->fields->map_seg7 = &seg7;
	fourteen->fields->map_seg14 = &seg14;
	for (; text[0] <= '~'; text[0]++) {
		KUNIT_EXPECT_EQ(test, draw(seven, text), map_to_seg7(&seg7, text[0]));
		KUNIT_EXPECT_EQ(test, draw(fourteen, text), map_to_seg14(&seg14, text[0]));
	}

	twelve->fields->map_seg14 = &seg14;
	draw(twelve, "7");
	KUNIT_EXPECT_STREQ(test, glass_shape(twelve, 0), "abc");
}

/* See glass.h for the kinds of digit, and glass_shape() for the strokes. */
static const struct shape_case {
	const char *name;
	const char *sketch;
	const char *text;
	const char *shape;
} shapes[] = {
	{ "B is not 8", "8", "B", "cdefg" },
	{ "D is not 0", "8", "D", "bcdeg" },
	{ "S is not 5", "Z", "S", "acdgGh" },
	{ "degree", "8", "°", "abfg" },
	{ "Y without half an upright", "Y", "Y", "bcdfgG" },
	{ "G keeps half a bar", "Y", "G", "acdefG" },
	{ "G without half a bar", "Z", "G", "acdef" },
	{ "E with the whole bar", "Z", "E", "adefgG" },
	{ "a bar described once is whole", "L", "2", "abdeg" },
	{ "so G does without it", "L", "G", "acdef" },
	{ "an upright described once is whole", "L", "T", "ai" },
	{ "a letter that fits nowhere is drawn all the same", "6", "L", "adef" },
	{ "Cyrillic on a starburst", "X", "Я", "abcfgGk" },
	{ "Cyrillic on seven segments", "8", "Я", "abcfg" },
	{ "Greek on seven segments", "8", "Ξ", "adg" },
};

KUNIT_ARRAY_PARAM_DESC(shapes, shapes, name);

static void glyph_fits(struct kunit *test)
{
	const struct shape_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);

	draw(glass, c->text);
	KUNIT_EXPECT_STREQ(test, glass_shape(glass, 0), c->shape);
}

/* Takes the next character of UTF-8, which has one byte or two. */
static const char *take(const char *text, char letter[3])
{
	size_t size = *text & 0x80 ? 2 : 1;

	memcpy(letter, text, size);
	letter[size] = '\0';

	return text + size;
}

static const struct alphabet_case {
	const char *name;
	const char *sketch;
	const char *letters;
} alphabets[] = {
	{ "Latin on 14 segments", "X", FIGURES LATIN "-_ " },
	{ "Latin on 13 segments", "Y", FIGURES LATIN "-_ " },
	{ "Latin on 12 segments", "Z", FIGURES LATIN "-_ " },
	{ "Russian on 14 segments", "X", FIGURES RUSSIAN "-_ " },
	{ "Russian on 13 segments", "Y", FIGURES RUSSIAN "-_ " },
	{ "Russian on 12 segments", "Z", RUSSIAN "-_ " },
	{ "Greek on 14 segments", "X", FIGURES GREEK "-_ " },
	{ "Greek on 13 segments", "Y", FIGURES GREEK "-_ " },
	{ "Greek on 12 segments", "Z", GREEK "-_ " },
};

KUNIT_ARRAY_PARAM_DESC(alphabets, alphabets, name);

static void alphabet_is_distinct(struct kunit *test)
{
	const struct alphabet_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);
	const char *rest, *later;
	char one[3], other[3];

	for (rest = c->letters; *rest;) {
		rest = take(rest, one);
		for (later = rest; *later;) {
			later = take(later, other);
			KUNIT_EXPECT_NE_MSG(test, draw(glass, one), draw(glass, other), "%s and %s",
					    one, other);
		}
	}
}

/* What lights must be the very shape that was chosen, with no stroke more or less. */
static void starbursts_light_no_unwanted_stroke(struct kunit *test)
{
	static const char *const sketches[] = { "X", "Y", "Z", "N", "H" };
	static const char letters[] = FIGURES LATIN RUSSIAN GREEK "ЂЄЋЏ" SMALL SIGNS;
	unsigned int i, lit, wanted;
	const char *rest;
	char letter[3];

	for (i = 0; i < ARRAY_SIZE(sketches); i++) {
		struct glass *glass = glass_new(test, sketches[i]);
		const struct seglcd_field *field = glass->fields;

		for (rest = letters; *rest;) {
			rest = take(rest, letter);
			lit = draw(glass, letter);
			wanted = seglcd_digit_glyph(field, field->digits, glass->slots->ch);
			KUNIT_EXPECT_TRUE_MSG(test, lit && lit == wanted, "%s on %s: %x, not %x",
					      letter, sketches[i], lit, wanted);
		}
	}
}

static void changed_entry_is_drawn_as_given(struct kunit *test)
{
	struct glass *glass = glass_new(test, "6");
	struct seg7_conversion_map map = *glass->fields[0].map_seg7;

	draw(glass, "7");
	KUNIT_EXPECT_STREQ(test, glass_read(glass), "-");

	/* Stroke d is tied to a, and lights with it. */
	map.table['7'] = 0x27;
	glass->fields[0].map_seg7 = &map;
	KUNIT_EXPECT_EQ(test, draw(glass, "7"), 0x2f);
}

static void other_entries_still_fit(struct kunit *test)
{
	struct glass *glass = glass_new(test, "Z");
	struct seg14_conversion_map *map = test_alloc(test, sizeof(*map));

	*map = *glass->fields[0].map_seg14;
	map->table['Y'] = map->table['T'];
	glass->fields[0].map_seg14 = map;

	draw(glass, "Y");
	KUNIT_EXPECT_STREQ(test, glass_shape(glass, 0), "ail");
	draw(glass, "7");
	KUNIT_EXPECT_STREQ(test, glass_shape(glass, 0), "abc");
}

static void bit_7_is_the_point_of_seven_segments_only(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8.X.");
	const struct seglcd_digit *digits = glass->fields[0].digits;
	struct seg7_conversion_map map = *glass->fields[0].map_seg7;

	map.table['!'] = 0x82;
	glass->fields[0].map_seg7 = &map;

	KUNIT_EXPECT_EQ(test, draw(glass, "!-"), 0x02);
	KUNIT_EXPECT_TRUE(test, glass_lit(glass, digits[0].point));
	KUNIT_EXPECT_FALSE(test, glass_lit(glass, digits[1].point));
	draw(glass, "-");
	KUNIT_EXPECT_FALSE(test, glass_lit(glass, digits[0].point));
}

static void marks_light_their_dots(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8;");

	draw(glass, " :");
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_SEGMENTS), 2);
	draw(glass, " .");
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_SEGMENTS), 1);
	KUNIT_EXPECT_TRUE(test, glass_lit(glass, glass->fields[0].digits->point));
}

static void extra_segments_and_tail_light_and_blink_with_their_digit(struct kunit *test)
{
	/* The last two share a segment, and g2 is tied to g1. */
	struct seglcd_extra extras[] = { { 0, 101 }, { 7, 102 }, { 1, 103 }, { 4, 103 } };
	static const struct {
		const char *text;
		u8 lit;
	} cases[] = { { "8,", 0xf }, { "7.", 0x5 }, { "-,", 0xa }, { "L", 0x4 }, { "", 0 } };
	struct glass *glass = glass_new(test, "Z.");
	struct seglcd_digit *digit = glass->fields->digits;
	DECLARE_BITMAP(first, SEGLCD_MAX_DIGITS) = { 1 };
	unsigned int i, d;

	digit->extras = extras;
	digit->num_extras = ARRAY_SIZE(extras);
	digit->tail = 104;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		draw(glass, cases[i].text);
		for (d = 101; d <= 104; d++)
			KUNIT_EXPECT_EQ_MSG(test, glass_lit(glass, d),
					    !!(cases[i].lit & BIT(d - 101)),
					    "D%u for \"%s\"", d, cases[i].text);
	}

	seglcd_field_mask(glass->fields, glass->ram, first, false);
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_SEGMENTS), 12 + 3);
	first[0] = 0;
	seglcd_field_mask(glass->fields, glass->ram, first, true);
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_SEGMENTS), 2);
}

static void new_map_redraws_only_text(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8");
	struct seg7_conversion_map map = *glass->fields[0].map_seg7;

	bitmap_fill(glass->ram, SEGLCD_MAX_SEGMENTS);
	seglcd_text_redraw(glass->fields, glass->slots, glass->ram);
	KUNIT_EXPECT_EQ(test, glass_strokes(glass, 0), 0x7f);

	draw(glass, "1");
	map.table['1'] = 0x30;
	glass->fields[0].map_seg7 = &map;
	seglcd_text_redraw(glass->fields, glass->slots, glass->ram);
	KUNIT_EXPECT_EQ(test, glass_strokes(glass, 0), 0x30);
}

static struct kunit_case glyph_cases[] = {
	KUNIT_CASE(whole_digits_show_their_maps),
	KUNIT_CASE(kernels_maps_bring_its_shapes_back_where_they_fit),
	KUNIT_CASE_PARAM(glyph_fits, shapes_gen_params),
	KUNIT_CASE_PARAM(alphabet_is_distinct, alphabets_gen_params),
	KUNIT_CASE(starbursts_light_no_unwanted_stroke),
	KUNIT_CASE(changed_entry_is_drawn_as_given),
	KUNIT_CASE(other_entries_still_fit),
	KUNIT_CASE(bit_7_is_the_point_of_seven_segments_only),
	KUNIT_CASE(marks_light_their_dots),
	KUNIT_CASE(extra_segments_and_tail_light_and_blink_with_their_digit),
	KUNIT_CASE(new_map_redraws_only_text),
	{ }
};

static struct kunit_suite glyph_suite = {
	.name = "seglcd-glyphs",
	.test_cases = glyph_cases,
};

kunit_test_suite(glyph_suite);
