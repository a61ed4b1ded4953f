// SPDX-License-Identifier: GPL-2.0-only
/* The parsers of attribute values: a clean result or a refusal, never a guess. */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "fixture.h"
#include "user/parse.h"

#define LIST_BITS	40
#define HEX_BYTES	3
#define REFUSED		(-EINVAL)

/* Each parser's result as one number, so that they can share a table */

static s64 as_bool(const char *s)
{
	bool value;

	return seglcd_parse_bool(s, &value) ?: value;
}

static s64 as_uint(const char *s)
{
	unsigned int value;

	return seglcd_parse_uint(s, &value) ?: (s64)value;
}

static s64 as_hundredths(const char *s)
{
	u64 value;

	return seglcd_parse_hundredths(s, &value) ?: (s64)value;
}

static s64 as_duty(const char *s)
{
	static const char *const duties[] = { "static", "1/2", "1/3" };

	return seglcd_parse_choice(s, duties, ARRAY_SIZE(duties));
}

static s64 as_list(const char *s)
{
	DECLARE_BITMAP(bits, LIST_BITS) = { ~0UL };
	u64 value;
	int ret = seglcd_parse_list(s, bits, LIST_BITS);

	bitmap_to_arr64(&value, bits, LIST_BITS);

	return ret ?: (s64)value;
}

/* The number of bytes, followed by the bytes */
static s64 as_hex(const char *s)
{
	u8 bytes[HEX_BYTES];
	int i, count = seglcd_parse_hex(s, bytes, sizeof(bytes));
	s64 value = count;

	for (i = 0; i < count; i++)
		value = value << 8 | bytes[i];

	return value;
}

#define VALUE(kind, text, result)	{ #kind " " #text, as_##kind, text, result }

static const struct value_case {
	const char *name;
	s64 (*parse)(const char *s);
	const char *text;
	s64 result;
} values[] = {
	VALUE(bool, "1", true),
	VALUE(bool, " 0\r\n", false),
	VALUE(bool, "ON\n", true),
	VALUE(bool, "no", false),
	VALUE(bool, "", REFUSED),
	VALUE(bool, "2", REFUSED),
	VALUE(bool, "10", REFUSED),
	VALUE(bool, "0x1", REFUSED),
	VALUE(bool, "1\n0", REFUSED),

	VALUE(uint, "0", 0),
	VALUE(uint, "\t250 \r\n", 250),
	VALUE(uint, "010", 10),
	VALUE(uint, "4294967295", 4294967295),
	VALUE(uint, "4294967296", REFUSED),
	VALUE(uint, "18446744073709551617", REFUSED),
	VALUE(uint, "\n", REFUSED),
	VALUE(uint, "-1", REFUSED),
	VALUE(uint, "1 000", REFUSED),
	VALUE(uint, "1.5", REFUSED),
	VALUE(uint, "0x10", REFUSED),
	VALUE(uint, "5\240", REFUSED),

	VALUE(hundredths, "97.66\n", 9766),
	VALUE(hundredths, "100", 10000),
	VALUE(hundredths, "55.8", 5580),
	VALUE(hundredths, "142.045", 14204),
	VALUE(hundredths, "4294967295.99", 429496729599),
	VALUE(hundredths, "97,66", REFUSED),
	VALUE(hundredths, "1.2.3", REFUSED),
	VALUE(hundredths, "1e2", REFUSED),
	VALUE(hundredths, ".", REFUSED),

	VALUE(duty, "Static\r\n", 0),
	VALUE(duty, " 1/3 ", 2),
	VALUE(duty, "1/", REFUSED),
	VALUE(duty, "1/32", REFUSED),

	VALUE(list, "13,17,20-24", 0xf91000),
	VALUE(list, " 1 3, 40\r\n", 0x8000000005),
	VALUE(list, "1\n2\n", 0x3),
	VALUE(list, "3,1-4,3-3", 0xf),
	VALUE(list, "all\n", 0xffffffffff),
	VALUE(list, "\n", 0),
	VALUE(list, "0", REFUSED),
	VALUE(list, "41", REFUSED),
	VALUE(list, "39-41", REFUSED),
	VALUE(list, "4294967297", REFUSED),
	VALUE(list, "5-3", REFUSED),
	VALUE(list, "5-", REFUSED),
	VALUE(list, "-5", REFUSED),
	VALUE(list, "1 - 5", REFUSED),
	VALUE(list, "1-2-3", REFUSED),
	VALUE(list, "1.5", REFUSED),
	VALUE(list, "all,1", REFUSED),

	VALUE(hex, "8c2ec6", 0x38c2ec6),
	VALUE(hex, " 8C 2e\r\n", 0x28c2e),
	VALUE(hex, "\n", 0),
	VALUE(hex, "8c2", REFUSED),
	VALUE(hex, "8c2ec66c", REFUSED),
	VALUE(hex, "0x8c", REFUSED),
	VALUE(hex, "8g", REFUSED),
};

KUNIT_ARRAY_PARAM_DESC(values, values, name);

static void value_is_read(struct kunit *test)
{
	const struct value_case *c = test->param_value;

	KUNIT_EXPECT_EQ(test, c->parse(c->text), c->result);
}

static void nul_may_only_trail(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, seglcd_is_string("12", 2));
	KUNIT_EXPECT_TRUE(test, seglcd_is_string("12\0", 4));
	KUNIT_EXPECT_FALSE(test, seglcd_is_string("1\0002", 3));
}

static void printed_values_read_back(struct kunit *test)
{
	struct rnd_state *rng = rng_new(test);
	DECLARE_BITMAP(bits, LIST_BITS);
	unsigned int round;
	char text[128];

	for (round = 0; round < 2000; round++) {
		u32 n = prandom_u32_state(rng) >> rng_below(rng, 32);
		u64 set = ((u64)prandom_u32_state(rng) << 32 | n) & GENMASK_ULL(LIST_BITS - 1, 1);

		snprintf(text, sizeof(text), "%u\n", n);
		KUNIT_ASSERT_EQ(test, as_uint(text), n);
		snprintf(text, sizeof(text), "%u.%02u\n", n / 100, n % 100);
		KUNIT_ASSERT_EQ(test, as_hundredths(text), n);
		snprintf(text, sizeof(text), round % 2 ? "%06x" : "%06X", n & 0xffffff);
		KUNIT_ASSERT_EQ(test, as_hex(text), 0x3000000 | (n & 0xffffff));

		/* The kernel prints bit 1 as "1", which is the parser's bit 0. */
		bitmap_from_u64(bits, set);
		snprintf(text, sizeof(text), "%*pbl\n", LIST_BITS, bits);
		KUNIT_ASSERT_EQ_MSG(test, as_list(text), set >> 1, "%s", text);
	}
}

/* The text ends where its allocation does, so KASAN sees any read past it. */
static void stray_character_is_always_refused(struct kunit *test)
{
	static s64 (*const parsers[])(const char *) = {
		as_bool, as_uint, as_hundredths, as_duty, as_list, as_hex,
	};
	static const char usual[] = "00112349\n ,-.", stray[] = "x;:+_\001\177\240\377";
	const size_t size = 16;
	struct rnd_state *rng = rng_new(test);
	char *buffer = test_alloc(test, size), *text;
	unsigned int round, i, len;

	for (round = 0; round < 5000; round++) {
		len = 1 + rng_below(rng, size - 1);
		text = buffer + size - 1 - len;
		for (i = 0; i < len; i++)
			text[i] = usual[rng_below(rng, strlen(usual))];
		text[rng_below(rng, len)] = stray[rng_below(rng, strlen(stray))];

		for (i = 0; i < ARRAY_SIZE(parsers); i++)
			KUNIT_ASSERT_EQ_MSG(test, parsers[i](text), REFUSED, "%ps: %*pE",
					    parsers[i], len, text);
	}
}

static struct kunit_case parse_cases[] = {
	KUNIT_CASE_PARAM(value_is_read, values_gen_params),
	KUNIT_CASE(nul_may_only_trail),
	KUNIT_CASE(printed_values_read_back),
	KUNIT_CASE(stray_character_is_always_refused),
	{ }
};

static struct kunit_suite parse_suite = {
	.name = "seglcd-parse",
	.test_cases = parse_cases,
};

kunit_test_suite(parse_suite);
