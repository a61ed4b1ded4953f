// SPDX-License-Identifier: GPL-2.0-only
/* From a message to slots. */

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
	unsigned int style;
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
	{ "mark that takes a slot can overflow", "88", "1.5", "1.", true, SCROLL },
	{ "half digit shows 1", "18:88", "12:30", "12!30" },
	{ "half digit is dark for 0", "18:88", "09:30", " 9!30" },
	{ "half digit is dark for a space", "18:88", " 9:30", " 9!30" },
	{ "half digit hands 9 on", "18:88", "9:30", " 9!30" },
	{ "one o'clock keeps its colon", "18:88", "1:30", " 1!30" },
	{ "zero before a point stays", "18.8", "0.5", " 0'5" },
	{ "zero inside a number stays", "88-88", "1203", "12 03" },
	{ "zero after a point stays", "8.188", ".05", " ' 05" },
	{ "second number may lose its leading zero", "8818", "1 05", "1  5" },
	{ "half digit cannot hold 2", "18:88", "23:59", " 23:", true },
	{ "sign shows a minus", "-88", "-25", "-25" },
	{ "sign hands a figure on", "-88", "25", " 25" },
	{ "sign and half digit", "-188", "-75", "- 75" },
	{ "sign keeps its own digit", "-1888", "-75", "- 75 " },
	{ "small five shows 5", "8.85", "9.15", "9'15" },
	{ "small five is dark for a fraction's last 0", "8.85", "9.10", "9'1 " },
	{ "a point after a letter starts no fraction", "8.58", "A.0", "A' 0" },
	{ "small five is dark for a space", "8.85", "9.1 ", "9'1 " },
	{ "small five cannot hold 7", "8.85", "9.17", "9'2 " },
	{ "small five cannot make 91 of 910", "885", "910", "---" },
	{ "small five cannot hold a letter", "XX5", "BUS", "BU ", true },
	{ "digit for 1 and 2 shows 2", "28:88", "23:59", "23!59" },
	{ "digit for 1 and 2 is dark for 0", "28:88", "09:30", " 9!30" },
	{ "digit that would deform 7 hands it on", "688", "75", " 75" },
	{ "digit without strokes gives only its mark", "8_:8", "A:B", "A !B" },
	{ "digit without strokes swallows nothing", "8_:8", "AB", "A B" },

	{ "time moves to its colon", "88:88", "9:05", " 9!05" },
	{ "only the number's word moves", "XXXXXX.XX", "FM 87.5", "FM  87'5 " },
	{ "the whole word moves", "XXXXXX.XX", "FM87.5", "  FM87'5 " },
	{ "later words are pushed along", "888.888", "1.5 A", "  1'5 A" },
	{ "each word moves for itself", "88.8888:8", "1.5 2:3", " 1'5  2!3" },
	{ "the nearest point wins", "888.88.8", "1.5", "  1'5  " },
	{ "the place that folds most marks wins", "8:88:88:88", "1:02:03", "1!02!03  " },
	{ "even if a nearer one folds some", "8.88:88.8", "1:02.3", "  1!02'3" },
	{ "no move if the text would overflow", "888.88", "1.5 A", "1.5 A" },
	{ "no move for a mark after a letter", "888.8", "A.5", "A.5 " },
	{ "point joins the figure before it", "888.8", "1.", "  1' " },
	{ "point joins the figure after it", "888.8", ".5", "   '5" },
	{ "no move for a colon that ends a word", "888:8", "1: A", "1: A" },
	{ "no move while it scrolls", "888.8", "1.5678", "1.56", true, SCROLL },
	{ "number moves on until its last 0 can be dark", "8.5.885", "5.620", " 5'62 " },
	{ "number moves past a sign", "8-888", "123", "  123" },

	{ "too many figures", "-1.8.8.8.8", "23456", "------" },
	{ "decimals are rounded", "-1.8.8.8.8", "1.23456", " 1'2346" },
	{ "half goes away from zero", "-8.8", "-1.25", "-1'3" },
	{ "rounding carries", "8.8.8", "9.996", "10'0" },
	{ "rounding can overflow", "88", "99.5", "--" },
	{ "rounding keeps the unit", "8.8.888", "-3.55°C", "-3'6*C" },
	{ "a unit may follow a space", "8.8.888", " 12.7 kg", "13 kg" },
	{ "a unit that looks like a figure stands apart", "8888", "30s", "30 s" },
	{ "even if that takes a decimal", "8.8.8.8", "2.55s", "2'6 s" },
	{ "or gives dashes", "888", "30S", "---" },
	{ "but not where it has its own shape", "XXXX", "30S", "30S " },
	{ "a unit is never lost", "888", "12 kg", "---" },
	{ "rounding meets a real point", "888.8", "3.14159", "  3'1" },
	{ "rounding does without one", "8888", "3.14159", "3.14" },
	{ "a comma is rounded too", "888", "3,14", "3,1" },
	{ "zero has no minus", "-8.8", "-0.04", " 0'0" },
	{ "unless it was written so", "-8.8", "-0.0", "-0'0" },
	{ "a bare fraction is rounded to a figure", "8", ".4", "0" },
	{ "a point at the end is lost first", "88", "12.", "12" },
	{ "dashes never round", "8.8", "1.25", "--", .style = DASHES },
	{ "zero before the point is dropped", "1.8888", "0.5000", " '5000", .style = DASHES },
	{ "but not before the glyph of a point", "888", "0.12", "0.1" },
	{ "spaces are dropped as needed", "8888", "    12", "  12", .style = SCROLL },
	{ "spaces are dropped to meet the point", "88.888", "   1.5", " 1'5  " },
	{ "other zeros are not", "888", "0012", "---" },
	{ "two points are no number", "8.8.8", "1.2.34", "1'2'3", true },
	{ "nor is a space at the end", "88", "123 ", "12", true },
	{ "nor a unit of four", "88", "1abcd", "1a", true },
	{ "nor a unit with a figure", "88", "1m2", "1m", true },

	{ "false plus is left out", "-1.8.8.8.8", "+12.3", " 12'3  " },
	{ "and takes no digit", "8888", "+12", "12  " },
	{ "unless the number is padded", "8888", " +12", "  12" },
	{ "false plus is dark in other text", "88888", "b +12", "b  12" },
	{ "false plus is dark after a figure", "8888", "99+", "99  " },
	{ "a plus that is no sign stays", "88", "A+", "A+" },
	{ "true plus shows", "P1.888", "+0.500", "+ '500" },
	{ "true plus gives way to a figure", "X.XX", "+1.23", "1'23" },
	{ "sign stays while the figures move", "-188.8", "-17.4", "- 17'4" },
	{ "sign hands letters on", "P1.8.8.8", "Err", "  Err" },
	{ "so does a digit for 1 and 2", "28:88", "OL", " OL " },
	{ "but a digit for C and F shows those", "88C", "21F", "21F" },
	{ "sign and half digit in one", "M.8.8.8", "-1.234", "#'234" },
	{ "which share it only if they must", "M888", "-17", "-17 " },
	{ "half digit is dark for a dash", "18:88", "--:--", " -!--" },
	{ "but only if it must be", "18888", "--", " --  " },
	{ "and never for a minus", "18", "-5", "--" },
	{ "even before a space", "188", "- 5", " - ", true },
	{ "nor for one that trails", "81", "5-", "--" },
	{ "alignment passes a small five by", "888885", "VO 25", "VO 25 ", .style = RIGHT },
	{ "in a fraction too", "8.8.8.5", "1.25", "1'25 ", .style = RIGHT },
	{ "small five serves where it must", "885", "125", "125" },

	{ "space is a dark colon", "88:88", "12 34", "1234" },
	{ "dark colon moves the hour", "88:88", "9 05", " 905" },
	{ "two dark colons", "88:88:88", "9 05 30", " 90530" },
	{ "dark colon after a word", "8888:88", "A 12 34", "A 1234" },
	{ "space stays while there is room", "88:888", "12 34", "12 34" },
	{ "space stays in text that just fits", "88:88", "12 3", "12 3" },
	{ "so it does between two other numbers", "88;888.8", "1 101.7", "1 101'7" },
	{ "space between letters stays", "88:88", "AB CD", "AB C", true },
	{ "space is no dark point", "88.88", "12 34", "12 3", true },
	{ "space stays in text that scrolls anyway", "88:88", "12 345", "12 3", true },

	{ "right", "8888", "12", "  12", .style = RIGHT },
	{ "right keeps trailing spaces", "8888", "12 ", " 12 ", .style = RIGHT },
	{ "right with nothing", "88", "", "  ", .style = RIGHT },
	{ "right counts no folded mark", "8.8.8.8.", "1.5.", "  1'5'", .style = RIGHT },
	{ "right stops at the point", "88.888", "1.5", " 1'5  ", .style = RIGHT },
	{ "right takes the last point", "8.88.88", "1.5", "  1'5 ", .style = RIGHT },
	{ "right stops before a small five", "8885", "12", " 12 ", .style = RIGHT },
	{ "right keeps a leading point", "8.8.8.", ".5", "  '5", .style = RIGHT },
	{ "right leaves long text alone", "88", "abc", "ab", true, RIGHT },
	{ "dashes", "8.8:8", "1.2:34", "---", false, DASHES },
	{ "no dashes for text that fits", "888", "12", " 12", false, DASHES | RIGHT },
	{ "no dashes for a dark colon", "88:88", "12 34", "1234", .style = DASHES },
};

KUNIT_ARRAY_PARAM_DESC(messages, messages, name);

static void message_is_placed(struct kunit *test)
{
	const struct message_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);

	KUNIT_EXPECT_EQ(test, glass_show(glass, c->text, c->style), c->scrolls);
	KUNIT_EXPECT_STREQ(test, glass_read(glass), c->shown);
}

static const struct scroll_case {
	const char *name;
	const char *sketch;
	const char *text;
	const char *steps[9];
} scrolls[] = {
	{ "wraps around", "888", "abcd", { "abc", "bcd", "cd ", "d  ", "   ", "  a", " ab" } },
	{ "a last space is the whole gap", "88", "abc ", { "ab", "bc", "c ", " a" } },
	{ "by characters, not bytes", "88", "é°€", { "e*", "*_", "_ ", "  ", "  ", " e" } },
	{ "through a character that is spelt with two", "88", "5℃ ", { "5*", "*C", "C ", " 5" } },
	{ "past accents that vanish", "88", "e\314\201ab \314\201", { "ea", "ab", "b ", " e" } },
	{ "a point moves with its figure", "8.8.", "1.23 ", { "1'2", "23", "3 ", " 1'" } },
	{ "marks fold afresh", "88.8", "ab.cd ",
	  { "ab'c", "b 'c", ".cd", "cd ", "d a", " ab" } },
};

KUNIT_ARRAY_PARAM_DESC(scrolls, scrolls, name);

static void message_scrolls(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;
	struct glass *glass = glass_new(test, c->sketch);
	const char *const *step;
	size_t start = 0;

	seglcd_text_decode(glass->chars, c->text, strlen(c->text));
	for (step = c->steps; *step; step++) {
		seglcd_text_place(glass->fields, glass->slots, glass->chars, start);
		KUNIT_EXPECT_STREQ(test, glass_read(glass), *step);
		start = seglcd_text_step(glass->fields, glass->chars, start);
	}
	KUNIT_EXPECT_EQ(test, start, 0);
}

/* A clock that blinks its colon by writing a space must not make its figures jump. */
static void dark_colon_keeps_every_time_in_place(struct kunit *test)
{
	static const char *const sketches[] = { "88:88", "18:88", "28:68", "8.8;8.8" };
	unsigned int i, minutes, style;
	char lit[8], dark[8], *colon;

	for (i = 0; i < ARRAY_SIZE(sketches) * 2; i++) {
		struct glass *glass = glass_new(test, sketches[i / 2]);

		style = i % 2 ? RIGHT : 0;
		for (minutes = 0; minutes < 20 * 60; minutes += 7) {
			snprintf(lit, sizeof(lit), "%u:%02u", minutes / 60, minutes % 60);
			snprintf(dark, sizeof(dark), "%u %02u", minutes / 60, minutes % 60);

			KUNIT_ASSERT_FALSE(test, glass_show(glass, lit, style));
			snprintf(lit, sizeof(lit), "%.5s", glass_read(glass));
			colon = strchr(lit, '!');
			KUNIT_ASSERT_NOT_NULL(test, colon);
			memmove(colon, colon + 1, strlen(colon));

			KUNIT_ASSERT_FALSE(test, glass_show(glass, dark, style));
			KUNIT_ASSERT_STREQ(test, glass_read(glass), lit);
		}
	}
}

static void longest_field_holds_a_point_and_a_colon_on_each_digit(struct kunit *test)
{
	char *text = test_alloc(test, 3 * SEGLCD_MAX_DIGITS + 2);
	struct glass *glass;
	unsigned int i;

	for (i = 0; i < 3 * SEGLCD_MAX_DIGITS; i++)
		text[i] = "8.:"[i % 3];
	glass = glass_new(test, text);

	KUNIT_EXPECT_FALSE(test, glass_show(glass, text, RIGHT));
	KUNIT_EXPECT_TRUE(test, bitmap_equal(glass->ram, glass->owned[0], SEGLCD_MAX_SEGMENTS));
	text[i] = '.';
	KUNIT_EXPECT_TRUE(test, glass_show(glass, text, RIGHT));

	/* This has the most words that any text can have. */
	text[i] = '\0';
	for (i = 0; i < 3 * SEGLCD_MAX_DIGITS; i += 3)
		text[i] = ' ';
	KUNIT_EXPECT_FALSE(test, glass_show(glass, text, RIGHT));
	KUNIT_EXPECT_EQ(test, bitmap_weight(glass->ram, SEGLCD_MAX_SEGMENTS),
			3 * SEGLCD_MAX_DIGITS);
}

static void number_of_any_length_is_rounded(struct kunit *test)
{
	struct glass *glass = glass_new(test, "-8.8.8");
	char *text = test_alloc(test, GLASS_MAX_MESSAGE + 1);

	memset(text, ' ', 400);
	memset(text + 400, '9', GLASS_MAX_MESSAGE - 400);
	text[400] = '-';
	text[401] = '.';
	glass_show(glass, text, 0);
	KUNIT_EXPECT_STREQ(test, glass_read(glass), "-1'00");

	text[401] = '9';
	glass_show(glass, text, 0);
	KUNIT_EXPECT_STREQ(test, glass_read(glass), "----");
}

static void random_messages_stay_in_their_field(struct kunit *test)
{
	static const char *const pieces[] = {
		"0", "1", "8", "-", "+", " ", ".", ":", "°", "€", "\r\n", "…", "Я",
		"\314\201",
	};
	struct glass *glass = glass_new(test, "-18.:8;|1|X.Z8:-1.5|-.|2_:6H.88");
	struct rnd_state *rng = rng_new(test);
	unsigned int round, y, i;
	size_t len, start, next;
	char text[24];

	for (round = 0; round < 1000; round++) {
		struct seglcd_field *field;

		y = rng_below(rng, glass->num_fields);
		field = &glass->fields[y];
		field->align = rng_below(rng, SEGLCD_NUM_ALIGNS);
		field->overflow = rng_below(rng, SEGLCD_NUM_OVERFLOWS);
		len = random_text(rng, pieces, ARRAY_SIZE(pieces), text, sizeof(text));
		seglcd_text_decode(glass->chars, text, len);

		/* Every scroll step moves on, so the message comes round again. */
		start = 0;
		do {
			memset(glass->slots, 0, glass->num_slots * sizeof(*glass->slots));
			seglcd_text_place(field, glass->slots, glass->chars, start);
			for (i = 0; i < glass->num_slots; i++)
				KUNIT_ASSERT_EQ_MSG(test, !!glass->slots[i].ch,
						    i - field->first_slot < field->num_digits,
						    "slot %u, %*pE", i, (int)len, text);

			next = seglcd_text_step(field, glass->chars, start);
			KUNIT_ASSERT_TRUE(test, !next || (next > start && next < len + 3));
			start = next;
		} while (start);

		glass_draw_within(test, glass, y, rng);
	}
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(message_is_placed, messages_gen_params),
	KUNIT_CASE_PARAM(message_scrolls, scrolls_gen_params),
	KUNIT_CASE(dark_colon_keeps_every_time_in_place),
	KUNIT_CASE(longest_field_holds_a_point_and_a_colon_on_each_digit),
	KUNIT_CASE(number_of_any_length_is_rounded),
	KUNIT_CASE(random_messages_stay_in_their_field),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "seglcd-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
