// SPDX-License-Identifier: GPL-2.0-only
/* Text layout: from a message to slots, and from slots to RAM bits. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "glass.h"

/* See glass.h for the sketches, and glass_read() for what is shown. */
static const struct message_case {
	const char *name;
	const char *sketch;
	const char *text;
	const char *shown;
	bool scrolls;
} messages[] = {
	{ "short text is padded", "8888", "123", "123 " },
	{ "empty text clears", "88", "", "  " },
	{ "text that just fits", "8X8", "abc", "abc" },
	{ "one character too many", "888", "abcd", "abc", true },
	{ "point folds", "88.8", "87.9", "87'9" },
	{ "comma is a point", "8.8", "1,5", "1'5" },
	{ "colon folds", "88:88", "10:30", "10!30" },
	{ "last digit's point fits", "88.", "12.", "12'" },
	{ "point without a place takes a slot", "8888", "1.5", "1.5 " },
	{ "point is not shown as a colon", "88:888", "29.65", "29.65" },
	{ "colon is not shown as a point", "88.888", "10:30", "10:30" },
	{ "shared dot as a point", "88;88", "29.65", "29'65" },
	{ "shared dot as a colon", "88;88", "10:30", "10!30" },
	{ "shared dot cannot be both", "8;88", "1.:", "1': " },
	{ "second point is not lost", "8.8.8.", "1..", "1' ' " },
	{ "leading point is not lost", "8.8.", ".5", " '5" },
	{ "mark that takes a slot can overflow", "88", "1.5", "1.", true },
	{ "half digit shows 1", "18:88", "12:30", "12!30" },
	{ "half digit is dark for 0", "18:88", "09:30", " 9!30" },
	{ "half digit is dark for a space", "18:88", " 9:30", " 9!30" },
	{ "half digit hands 9 on", "18:88", "9:30", " 9!30" },
	{ "one o'clock keeps its colon", "18:88", "1:30", " 1!30" },
	{ "zero before a point stays", "18.8", "0.5", " 0'5" },
	{ "zero inside a number stays", "88-88", "1203", "12 03" },
	{ "second number may lose its leading zero", "8818", "1 05", "1  5" },
	{ "half digit cannot hold 2", "18:88", "23:59", " 23:", true },
	{ "sign shows a minus", "-88", "-25", "-25" },
	{ "sign hands a figure on", "-88", "25", " 25" },
	{ "sign and half digit", "-188", "-75", "- 75" },
	{ "degree", "8888", "21°C", "21*C" },
	{ "accents are dropped", "XXXXXX", "ÄéñøÇÿ", "AenoCy" },
	{ "dashes", "8888", "−5–—", "-5--" },
	{ "no-break space", "888", "1\302\2402", "1 2" },
	{ "one slot for any other character", "8888", "€×\360\237\230\200a", "___a" },
	{ "stray continuation byte", "888", "a\200b", "a_b" },
	{ "character cut short", "888", "\342\202b", "_b " },
	{ "character cut by the end", "888", "a\342\202", "a_ " },
	{ "overlong form is no letter", "888", "\340\201\201", "_  " },
};

KUNIT_ARRAY_PARAM_DESC(messages, messages, name);

static bool lay_out(struct glass *glass, const char *text, size_t start)
{
	return seglcd_text_place(glass->fields, glass->slots, text, strlen(text), start, 0);
}

static void message_is_laid_out(struct kunit *test)
{
	const struct message_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);

	KUNIT_EXPECT_EQ(test, lay_out(glass, c->text, 0), c->scrolls);
	if (c->scrolls)
		KUNIT_EXPECT_MEMEQ(test, glass_read(glass), c->shown, strlen(c->shown));
	else
		KUNIT_EXPECT_STREQ(test, glass_read(glass), c->shown);
}

static const struct scroll_case {
	const char *name;
	const char *sketch;
	const char *text;
	const char *steps[6];
} scrolls[] = {
	{ "wraps around", "888", "abcd", { "abc", "bcd", "cda", "dab" } },
	{ "by characters, not bytes", "88", "é°€", { "e*", "*_", "_e" } },
	{ "a point moves with its figure", "8.8.", "1.23", { "1'2", "23", "31'" } },
	{ "marks fold afresh", "88.8", "ab.cd", { "ab'c", "b 'c", ".cd", "cda", "dab" } },
};

KUNIT_ARRAY_PARAM_DESC(scrolls, scrolls, name);

static void message_scrolls(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);
	const char *const *step;
	size_t start = 0;

	for (step = c->steps; *step; step++) {
		lay_out(glass, c->text, start);
		KUNIT_EXPECT_STREQ(test, glass_read(glass), *step);
		start = seglcd_text_step(glass->fields, c->text, strlen(c->text), start);
	}
	KUNIT_EXPECT_EQ(test, start, 0);
}

/* Returns the lit strokes of the first digit, with a as bit 0. */
static unsigned int strokes_lit(struct glass *glass)
{
	const struct seglcd_digit *digit = glass->fields[0].digits;
	unsigned int i, lit = 0;

	for (i = 0; i < digit->num_strokes; i++)
		if (digit->strokes[i] && test_bit(digit->strokes[i] - 1, glass->ram))
			lit |= BIT(i);

	return lit;
}

static unsigned int draw(struct glass *glass, const char *text)
{
	lay_out(glass, text, 0);
	seglcd_text_draw(glass->fields, glass->slots, glass->ram);

	return strokes_lit(glass);
}

static void glyphs_come_from_the_kernels_maps(struct kunit *test)
{
	static SEG7_DEFAULT_MAP(seg7);
	static SEG14_DEFAULT_MAP(seg14);
	struct glass *seven = glass_new(test, "8"), *fourteen = glass_new(test, "X");
	char text[2] = " ";

	for (; text[0] <= '~'; text[0]++) {
		KUNIT_EXPECT_EQ(test, draw(seven, text), map_to_seg7(&seg7, text[0]) & 0x7f);
		KUNIT_EXPECT_EQ(test, draw(fourteen, text), map_to_seg14(&seg14, text[0]) & 0x3fff);
	}
	KUNIT_EXPECT_EQ(test, draw(seven, "°"), 0x63);
	KUNIT_EXPECT_EQ(test, draw(fourteen, "°"), 0xe3);
}

static void shared_bit_is_lit_by_any_of_its_strokes(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8");
	u16 *strokes = glass->fields[0].digits->strokes;

	strokes[BIT_SEG7_D] = strokes[BIT_SEG7_A];

	KUNIT_EXPECT_EQ(test, draw(glass, "7"), 0x0f);
	KUNIT_EXPECT_EQ(test, draw(glass, "1"), 0x06);
	KUNIT_EXPECT_EQ(test, draw(glass, "_"), 0x09);
}

static void marks_light_their_dots(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8;");
	const struct seglcd_digit *digit = glass->fields[0].digits;

	draw(glass, " :");
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_BITS), 2);
	draw(glass, " .");
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_BITS), 1);
	KUNIT_EXPECT_TRUE(test, test_bit(digit->point - 1, glass->ram));
}

static void new_map_redraws_only_text(struct kunit *test)
{
	struct glass *glass = glass_new(test, "8");
	struct seg7_conversion_map map = *glass->fields[0].map_seg7;

	bitmap_fill(glass->ram, SEGLCD_MAX_BITS);
	seglcd_text_redraw(glass->fields, glass->slots, glass->ram);
	KUNIT_EXPECT_EQ(test, strokes_lit(glass), 0x7f);

	draw(glass, "1");
	map.table['1'] = 0x30;
	glass->fields[0].map_seg7 = &map;
	seglcd_text_redraw(glass->fields, glass->slots, glass->ram);
	KUNIT_EXPECT_EQ(test, strokes_lit(glass), 0x30);
}

static void random_messages_stay_in_their_field(struct kunit *test)
{
	static const char *const pieces[] = {
		"0", "1", "8", "-", " ", ".", ":", "°", "€", "\r\n",
	};
	struct glass *glass = glass_new(test, "-18.:8;|1|X.X8:-1.|-.");
	struct rnd_state *rng = rng_new(test);
	unsigned int round, y, i;
	size_t len, start, next;
	char text[24];

	for (round = 0; round < 1000; round++) {
		const struct seglcd_field *field;

		y = rng_below(rng, glass->num_fields);
		field = &glass->fields[y];
		len = random_text(rng, pieces, ARRAY_SIZE(pieces), text, sizeof(text));

		/* Every scroll step moves on, so the message comes round again. */
		start = 0;
		do {
			memset(glass->slots, 0, glass->num_slots * sizeof(*glass->slots));
			seglcd_text_place(field, glass->slots, text, len, start, 0);
			for (i = 0; i < glass->num_slots; i++)
				KUNIT_ASSERT_EQ_MSG(test, !!glass->slots[i].ch,
						    i - field->first_slot < field->num_digits,
						    "slot %u, %*pE", i, (int)len, text);

			next = seglcd_text_step(field, text, len, start);
			KUNIT_ASSERT_TRUE(test, !next || (next > start && next < len));
			start = next;
		} while (start);

		glass_draw_within(test, glass, y, rng);
	}
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(message_is_laid_out, messages_gen_params),
	KUNIT_CASE_PARAM(message_scrolls, scrolls_gen_params),
	KUNIT_CASE(glyphs_come_from_the_kernels_maps),
	KUNIT_CASE(shared_bit_is_lit_by_any_of_its_strokes),
	KUNIT_CASE(marks_light_their_dots),
	KUNIT_CASE(new_map_redraws_only_text),
	KUNIT_CASE(random_messages_stay_in_their_field),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "seglcd-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
