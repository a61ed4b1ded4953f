// SPDX-License-Identifier: GPL-2.0-only
/* From UTF-8 to characters. */

#include <linux/string.h>

#include "glass.h"

/* Each text shows as its plain twin does. */
static const struct twin_case {
	const char *name;
	const char *text;
	const char *plain;
} twins[] = {
	{ "Latin-1", "ÄéñøÇÿµ", "AenoCyu" },
	{ "Extended-A to Ł", "ĀąĆčĎđĒěĜģĤħĨıĴķĹł", "AaCcDdEeGgHhIiJkLl" },
	{ "the rest of it", "ŃňŌőŔřŚšŢŧŨųŴŷŸŹžſ", "NnOoRrSsTtUuWyYZzs" },
	{ "Polish and Romanian", "Łódź Șț", "Lodz St" },
	{ "ligatures", "ĲĳŒœ", "IJijOEoe" },
	{ "combining marks", "\314\201Zo\314\210e\314\201\314\243", "Zoe" },
	{ "characters without width", "\357\273\2771\342\200\2152\357\270\217", "12" },
	{ "quotes", "‘’‚‹›“”„«»", "'''''\"\"\"\"\"" },
	{ "ellipsis", "a…b", "a...b" },
	{ "temperatures", "1℃2℉", "1°C2°F" },
	{ "dashes", "−5–—", "-5--" },
	{ "spaces", "1\302\2402\342\200\2113", "1 2 3" },
	{ "Cyrillic that looks Latin", "АВЕЁКМНОРСТХЅІЇЈ", "ABEEKMHOPCTXSIIJ" },
	{ "Cyrillic shows as capitals",
	  "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
	  "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ" },
	{ "beyond Russian", "ђєћџљњўґѓќ", "ЂЄЋЏЛЬНЬУГГК" },
	{ "Greek that looks Latin", "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX" },
	{ "Greek that looks Cyrillic", "ΓΔΛΠΦ", "ГДЛПФ" },
	{ "Greek shows as capitals", "αβγδεζηθικλμνξοπρσςτυφχψω",
	  "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΣΤΥΦΧΨΩ" },
	{ "Greek capitals lose their accents", "ΆΈΉΊΌΎΏΪΫ", "ΑΕΗΙΟΥΩΙΥ" },
	{ "so do its small letters", "άέήίόύώϊϋΐΰ", "ΑΕΗΙΟΥΩΙΥΙΥ" },
	{ "micro signs", "5µA 5μA μg μΩ μ", "5uA 5uA ug uΩ u" },
	{ "mu in a Greek word", "μη γράμμα τραμ α\314\201μ",
	  "ΜΗ ΓΡΑΜΜΑ ΤΡΑΜ ΑΜ" },
	{ "mu before a mark in a Greek word", "μ\314\201η", "ΜΗ" },
	{ "small figures", "a⁰¹²³⁴⁹₀₂₉⁻", "a012349029-" },
	{ "ring above", "˚C", "°C" },
	{ "one slot for any other character", "€×\360\237\230\200a", "___a" },
	{ "stray continuation byte", "a\200b", "a_b" },
	{ "character cut short", "\342\202b", "_b" },
	{ "character cut by the end", "a\342\202", "a_" },
	{ "overlong form is no letter", "\340\201\201", "_" },
	{ "four bytes do not wrap round to a letter", "\360\220\220\220", "_" },
};

KUNIT_ARRAY_PARAM_DESC(twins, twins, name);

#define WIDE	"888888888888888888888888888888888"

static void text_shows_as_its_twin(struct kunit *test)
{
	struct glass *glass = glass_new(test, WIDE), *twin = glass_new(test, WIDE);
	const struct twin_case *c = test->param_value;

	KUNIT_EXPECT_FALSE(test, glass_show(glass, c->text, 0));
	glass_show(twin, c->plain, 0);
	KUNIT_EXPECT_STREQ(test, glass_read(glass), glass_read(twin));
	KUNIT_EXPECT_EQ(test, !strchr(glass_read(glass), '_'), !strchr(c->plain, '_'));
}

static void every_letter_of_latin_extended_a_is_a_plain_letter(struct kunit *test)
{
	struct glass *glass = glass_new(test, "88");
	unsigned int code;

	for (code = 0x100; code <= 0x17f; code++) {
		char text[] = { 0xc0 | code >> 6, 0x80 | (code & 0x3f), 0 };
		char letter;

		glass_show(glass, text, 0);
		letter = glass_read(glass)[0] | 0x20;
		KUNIT_EXPECT_TRUE_MSG(test, letter >= 'a' && letter <= 'z', "U+%04X", code);
	}
}

static struct kunit_case chars_cases[] = {
	KUNIT_CASE_PARAM(text_shows_as_its_twin, twins_gen_params),
	KUNIT_CASE(every_letter_of_latin_extended_a_is_a_plain_letter),
	{ }
};

static struct kunit_suite chars_suite = {
	.name = "seglcd-chars",
	.test_cases = chars_cases,
};

kunit_test_suite(chars_suite);
