// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random numbers, times and signed readings on random glass. The oracle reads
 * the lit segments as a person would, and shares no table with the driver.
 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "glass.h"

#define GLASSES		300
#define NUMBERS		24
#define MOST_DIGITS	9
#define TEXT_SIZE	(3 * MOST_DIGITS + 1)

/**
 * struct sample - a number on a glass
 * @glass: the glass
 * @sketch: its sketch
 * @kinds: the kind of each digit
 * @marks: the mark of the sketch that follows each digit, or 0
 * @number: the text
 * @reading: what the glass reads as, without its dark digits
 * @gap: two figures of that are not on neighbouring digits
 */
struct sample {
	struct glass *glass;
	char sketch[TEXT_SIZE];
	char kinds[MOST_DIGITS + 1];
	char marks[MOST_DIGITS];
	char number[TEXT_SIZE];
	char reading[TEXT_SIZE];
	bool gap;
};

/* Returns what a person takes these strokes for, or '?'. */
static char recognise(const char *shape)
{
	static const char *const known[] = {
		" ", "0abcdef", "0abcdefjk", "1bc", "1bcj", "2abdeg", "2abdegG", "3abcdg", "3abcdG",
		"3abcdgG", "4bcfg", "4bcfgG", "5acdfg", "5acdfgG", "5adfgm", "5adfgGm", "6acdefg",
		"6acdefgG", "7abc", "7ajl", "8abcdefg", "8abcdefgG", "9abcdfg", "9abcdfgG",
		"-g", "-gG", ".e", ".m", ":dg", ":il",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(known); i++)
		if (!strcmp(known[i] + 1, shape))
			return known[i][0];

	return '?';
}

static void read_glass(struct sample *s)
{
	char *end = s->reading;
	int x, last = -1;

	s->gap = false;
	for (x = 0; s->kinds[x]; x++) {
		const struct seglcd_digit *digit = &s->glass->fields[0].digits[x];
		char ch = recognise(glass_shape(s->glass, x));

		if (isdigit(ch)) {
			s->gap |= last >= 0 && last != x - 1;
			last = x;
		}
		if (ch != ' ')
			*end++ = ch;

		if (glass_lit(s->glass, digit->colon[0]))
			*end++ = ':';
		else if (glass_lit(s->glass, digit->point))
			*end++ = '.';
	}
	*end = '\0';
}

/* Drops the zeros that have no value: those that lead, and those that end a fraction. */
static const char *value_of(const char *number, char value[TEXT_SIZE])
{
	char *end = value;

	if (*number == '-')
		*end++ = *number++;
	while (number[0] == '0' && isdigit(number[1]))
		number++;
	end += snprintf(end, TEXT_SIZE - 1, "%s", number);

	while (strchr(value, '.') && (end[-1] == '0' || end[-1] == '.'))
		*--end = '\0';

	return value;
}

static bool kind_shows(char kind, char ch)
{
	switch (kind) {
	case '1':
	case '5':
	case '-':
		return ch == kind;
	case '2':
		return ch == '1' || ch == '2';
	case '6':
		return ch != '7';
	default:
		return true;
	}
}

/* Returns whether the number can stand in one piece from digit @x on. */
static bool stands_at(const struct sample *s, unsigned int x)
{
	const char *ch;

	for (ch = s->number; *ch; ch++) {
		bool needless = *ch == '0' && (ch == s->number ? isdigit(ch[1]) :
					       !ch[1] && strchr(s->number, '.'));

		if (*ch == '.' || *ch == ':') {
			if (s->marks[x - 1] != *ch && s->marks[x - 1] != ';')
				return false;
		} else if (!s->kinds[x] || !(kind_shows(s->kinds[x++], *ch) || needless)) {
			return false;
		}
	}

	return true;
}

static bool stands_somewhere(const struct sample *s)
{
	unsigned int x;

	for (x = 0; s->kinds[x]; x++)
		if (stands_at(s, x))
			return true;

	return false;
}

static char pick(struct rnd_state *rng, const char *choices)
{
	return choices[rng_below(rng, strlen(choices))];
}

/* Odd digits mostly stand at the ends, as on real glass, but may stand anywhere. */
static void random_glass(struct kunit *test, struct rnd_state *rng, struct sample *s)
{
	unsigned int x, count = 1 + rng_below(rng, MOST_DIGITS);
	char *end = s->sketch;

	*s = (struct sample){};
	for (x = 0; x < count; x++) {
		bool odd = !rng_below(rng, x < 2 || x == count - 1 ? 3 : 12);

		s->kinds[x] = pick(rng, odd ? "11--5526" : "88888XYZNH");
		*end++ = s->kinds[x];
		if (rng_below(rng, 2)) {
			s->marks[x] = pick(rng, "..::;");
			*end++ = s->marks[x];
		}
	}
	s->glass = glass_new(test, s->sketch);
}

static void random_number(struct rnd_state *rng, char *number)
{
	static const char *const forms[] = {
		"#", "##", "###", "#####", "#.#", "##.#", "###.##", "#.###", "-#", "-##", "-#.#",
		"-##.##", "#:##", "##:##", "#:##:##", "##:##:##", "#:##.#",
	};
	const char *form = forms[rng_below(rng, ARRAY_SIZE(forms))];

	for (; *form; form++)
		*number++ = *form == '#' ? pick(rng, "0001112345556789") : *form;
	*number = '\0';
}

/* Returns whether the number fitted. */
static bool judge(struct kunit *test, struct sample *s, unsigned int style)
{
	bool overflows = glass_show(s->glass, s->number, style);
	char read[TEXT_SIZE], meant[TEXT_SIZE], story[128];

	read_glass(s);
	snprintf(story, sizeof(story), "%s on %s in style %u reads %s", s->number, s->sketch, style,
		 s->reading);

	if (stands_somewhere(s))
		KUNIT_ASSERT_FALSE_MSG(test, overflows || s->gap, "%s", story);

	if (!overflows)
		KUNIT_ASSERT_STREQ_MSG(test, value_of(s->reading, read), value_of(s->number, meant),
				       "%s", story);
	else if (style & DASHES)
		KUNIT_ASSERT_EQ_MSG(test, strspn(s->reading, "-"), strlen(s->reading), "%s", story);

	return !overflows;
}

static void numbers_read_back(struct kunit *test)
{
	struct sample *s = test_alloc(test, sizeof(*s));
	unsigned int i, fitted = 0, whole = 0;
	struct rnd_state *rng = rng_new(test);

	for (i = 0; i < GLASSES * NUMBERS; i++) {
		if (!(i % NUMBERS))
			random_glass(test, rng, s);
		random_number(rng, s->number);
		fitted += judge(test, s, rng_below(rng, 2));
		whole += stands_somewhere(s);
	}

	/* Numbers in one piece, numbers with a gap and numbers that overflow must all be common. */
	KUNIT_EXPECT_GT(test, whole, i / 5);
	KUNIT_EXPECT_GT(test, fitted - whole, i / 20);
	KUNIT_EXPECT_GT(test, i - fitted, i / 5);
}

static struct kunit_case number_cases[] = {
	KUNIT_CASE(numbers_read_back),
	{ }
};

static struct kunit_suite number_suite = {
	.name = "seglcd-numbers",
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
