// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random numbers on random glass. The reader turns lit strokes back into text as
 * a person would, and the oracle tries every place. Neither shares a table with
 * the driver.
 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "glass.h"

#define GLASSES		400
#define NUMBERS		30
#define MOST_DIGITS	8
#define MOST_FIGURES	9
#define WHOLE		"88888XYZNH"
#define TEXT_SIZE	(4 * MOST_DIGITS)

/**
 * struct sample - a number on a glass
 * @glass: the glass
 * @sketch: its sketch
 * @kinds: the kind of each digit
 * @marks: the mark of the sketch that follows each digit, or 0
 * @sign: the number's sign, as a string
 * @figures: the number without its point
 * @decimals: how many figures follow the point
 * @message: what was written
 * @reading: what the glass reads as, without its dark digits
 * @gap: in that, a figure is apart from the next or from its mark
 */
struct sample {
	struct glass *glass;
	char sketch[TEXT_SIZE];
	char kinds[MOST_DIGITS + 1];
	char marks[MOST_DIGITS];
	const char *sign;
	u32 figures;
	int decimals;
	char message[TEXT_SIZE];
	char reading[TEXT_SIZE];
	bool gap;
};

/* Returns what a person takes these strokes for. On a starburst, the bar is "gG". */
static const char *recognise(const char *shape)
{
	static const char *const known[][3] = {
		{ "", "" }, { "0", "abcdef" }, { "1", "bc" }, { "2", "abdeg", "abdegG" },
		{ "3", "abcdg", "abcdgG" }, { "4", "bcfg", "bcfgG" }, { "5", "acdfg", "acdfgG" },
		{ "6", "acdefg", "acdefgG" }, { "7", "abc" }, { "8", "abcdefg", "abcdefgG" },
		{ "9", "abcdfg", "abcdfgG" }, { "-", "g", "gG" }, { "-1", "bcg", "bcgG" },
		{ "+", "gGil" }, { ".", "e", "m" }, { ":", "dg", "il" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(known); i++)
		if (!strcmp(shape, known[i][1]) || (known[i][2] && !strcmp(shape, known[i][2])))
			return known[i][0];

	return "?";
}

static void read_glass(struct sample *s)
{
	char *end = s->reading;
	int x, last = -1;

	s->gap = false;
	for (x = 0; s->kinds[x]; x++) {
		const struct seglcd_digit *digit = &s->glass->fields[0].digits[x];
		const char *text = recognise(glass_shape(s->glass, x));

		if (strpbrk(text, "0123456789")) {
			s->gap |= last >= 0 && last != x - 1;
			last = x;
		}
		s->gap |= !!strpbrk(text, ".:");
		while (*text)
			*end++ = *text++;

		if (glass_lit(s->glass, digit->colon[0]))
			*end++ = ':';
		else if (glass_lit(s->glass, digit->point))
			*end++ = '.';
	}
	*end = '\0';
}

/* Drops what has no value: a plus, zeros that lead, and zeros that end a fraction. */
static const char *value_of(const char *number, char value[TEXT_SIZE])
{
	char *end = value;

	if (*number == '-')
		*end++ = '-';
	number += strspn(number, "+-") == 1;
	if (*number == '.')
		*end++ = '0';
	while (number[0] == '0' && isdigit(number[1]))
		number++;
	end += snprintf(end, TEXT_SIZE - 2, "%s", number);

	while (strchr(value, '.') && (end[-1] == '0' || end[-1] == '.'))
		*--end = '\0';

	return value;
}

/* Prints the number with @decimals, by arithmetic. Only rounding takes the minus from a zero. */
static const char *print(const struct sample *s, int decimals, bool round, char text[TEXT_SIZE])
{
	u32 lost = 1, unit = 1, figures;
	const char *sign;
	int i;

	for (i = 0; i < s->decimals; i++)
		*(i < decimals ? &unit : &lost) *= 10;
	figures = (s->figures + lost / 2) / lost;
	sign = *s->sign == '-' && (figures || !round) ? "-" : "";

	if (decimals)
		snprintf(text, TEXT_SIZE, "%s%u.%0*u", sign, figures / unit, decimals,
			 figures % unit);
	else
		snprintf(text, TEXT_SIZE, "%s%u", sign, figures);

	return text;
}

static bool kind_shows(char kind, char ch)
{
	switch (kind) {
	case '\0':
		return false;
	case '1':
	case '5':
	case '-':
		return ch == kind;
	case 'P':
		return ch == '-';
	case 'M':
		return ch == '-' || ch == '1';
	case '2':
		return ch == '1' || ch == '2';
	case '6':
		return ch != '7';
	default:
		return true;
	}
}

/* Returns whether @text can stand in one piece with its first figure on digit @x. */
static bool stands_at(const struct sample *s, const char *text, unsigned int x)
{
	const char *ch;

	for (ch = text; *ch; ch++) {
		bool idle = *ch == '0' && !ch[1] && strchr(text, '.') && strcmp(text, ".0");

		if (*ch == '.' || *ch == ':') {
			if (!x || (s->marks[x - 1] != *ch && s->marks[x - 1] != ';'))
				return false;
		} else if (!s->kinds[x] || !(kind_shows(s->kinds[x++], *ch) || idle)) {
			return false;
		}
	}

	return true;
}

static bool stands_somewhere(const struct sample *s, const char *text)
{
	bool minus = *text == '-', has_sign = !minus;
	unsigned int x;

	text += minus;
	for (x = 0; s->kinds[x]; x++) {
		if ((has_sign || (s->kinds[x] == 'M' && *text == '1')) && stands_at(s, text, x))
			return true;
		if (has_sign && strstarts(text, "0.") && stands_at(s, text + 1, x))
			return true;
		has_sign |= kind_shows(s->kinds[x], '-');
	}

	return false;
}

static char pick(struct rnd_state *rng, const char *choices)
{
	return choices[rng_below(rng, strlen(choices))];
}

/* Odd digits mostly stand at the ends, as on real glass, but one may stand between whole ones. */
static void random_glass(struct kunit *test, struct rnd_state *rng, struct sample *s)
{
	static const char *const starts[] = { "", "", "-", "P", "1", "M", "-1", "P1", "2" };
	const char *start = starts[rng_below(rng, ARRAY_SIZE(starts))];
	unsigned int x, count = 1 + rng_below(rng, MOST_DIGITS);
	bool free_points = !rng_below(rng, 3);
	char *end = s->sketch;

	*s = (struct sample){};
	for (x = 0; x < count; x++) {
		if (*start)
			s->kinds[x] = *start++;
		else if (x == count - 1 && !rng_below(rng, 4))
			s->kinds[x] = '5';
		else if (x && strchr(WHOLE, s->kinds[x - 1]) && !rng_below(rng, 12))
			s->kinds[x] = pick(rng, "1-PM526");
		else
			s->kinds[x] = pick(rng, WHOLE);
		*end++ = s->kinds[x];

		if (free_points || !rng_below(rng, 3)) {
			s->marks[x] = pick(rng, free_points ? "....;" : "...::;");
			*end++ = s->marks[x];
		}
	}
	s->glass = glass_new(test, s->sketch);
}

static void random_number(struct rnd_state *rng, struct sample *s)
{
	static const char *const signs[] = { "", "", "-", "-", "+" };
	unsigned int count = 1 + rng_below(rng, 1 + rng_below(rng, MOST_FIGURES));
	int spaces = rng_below(rng, 4) ? 0 : rng_below(rng, 5);
	char text[TEXT_SIZE];

	s->decimals = rng_below(rng, count + 1);
	for (s->figures = 0; count; count--)
		s->figures = s->figures * 10 + pick(rng, "000111234555678999") - '0';

	s->sign = "";
	print(s, s->decimals, false, text);
	s->sign = signs[rng_below(rng, ARRAY_SIZE(signs))];
	snprintf(s->message, TEXT_SIZE, "%*s%s%.16s", spaces, "", s->sign, text);
}

static bool reads_as(const struct sample *s, const char *text)
{
	char read[TEXT_SIZE], meant[TEXT_SIZE];

	return !strcmp(value_of(s->reading, read), value_of(text, meant));
}

enum outcome { SAME, ROUNDED, DASHED, WRONG };

/* Each form that would stand must be on the glass, unless a more precise one is. */
static enum outcome judge(const struct sample *s, bool may_round)
{
	char text[TEXT_SIZE];
	int decimals;

	print(s, s->decimals, false, text);
	if (stands_somewhere(s, text))
		return reads_as(s, text) && !s->gap ? SAME : WRONG;
	if (reads_as(s, text))
		return SAME;

	for (decimals = s->decimals; may_round && decimals >= 0; decimals--) {
		if (reads_as(s, print(s, decimals, true, text)))
			return ROUNDED;
		if (stands_somewhere(s, text))
			return WRONG;
	}

	return strspn(s->reading, "-") == strlen(s->reading) ? DASHED : WRONG;
}

static void numbers_read_back(struct kunit *test)
{
	struct sample *s = test_alloc(test, sizeof(*s));
	unsigned int i, style, counts[WRONG] = {};
	struct rnd_state *rng = rng_new(test);
	enum outcome outcome;

	for (i = 0; i < GLASSES * NUMBERS; i++) {
		if (!(i % NUMBERS))
			random_glass(test, rng, s);
		random_number(rng, s);
		style = (rng_below(rng, 2) ? RIGHT : 0) | (rng_below(rng, 4) ? 0 : DASHES);

		KUNIT_ASSERT_FALSE(test, glass_show(s->glass, s->message, style));
		read_glass(s);
		outcome = judge(s, !(style & DASHES));
		KUNIT_ASSERT_NE_MSG(test, outcome, WRONG, "\"%s\" on %s in style %u reads %s",
				    s->message, s->sketch, style, s->reading);
		counts[outcome]++;
	}

	for (outcome = SAME; outcome < WRONG; outcome++)
		KUNIT_EXPECT_GT(test, counts[outcome], i / 20);
}

static void times_read_back(struct kunit *test)
{
	static const char *const forms[] = { "#:##", "1#:##", "#:##:##", "2#:##:##", "#:##.#" };
	struct sample *s = test_alloc(test, sizeof(*s));
	struct rnd_state *rng = rng_new(test);
	unsigned int i, whole = 0;
	char *ch;

	for (i = 0; i < GLASSES * NUMBERS; i++) {
		if (!(i % NUMBERS))
			random_glass(test, rng, s);
		snprintf(s->message, TEXT_SIZE, "%s", forms[rng_below(rng, ARRAY_SIZE(forms))]);
		while ((ch = strchr(s->message, '#')))
			*ch = pick(rng, "0111234555679");

		glass_show(s->glass, s->message, DASHES | (rng_below(rng, 2) ? RIGHT : 0));
		read_glass(s);
		if (stands_somewhere(s, s->message)) {
			KUNIT_ASSERT_TRUE_MSG(test, reads_as(s, s->message) && !s->gap,
					      "%s on %s reads %s", s->message, s->sketch,
					      s->reading);
			whole++;
		} else if (strspn(s->reading, "-") != strlen(s->reading)) {
			KUNIT_ASSERT_TRUE_MSG(test, reads_as(s, s->message), "%s on %s reads %s",
					      s->message, s->sketch, s->reading);
		}
	}
	KUNIT_EXPECT_GT(test, whole, i / 100);
}

/* No digit has another shape for O. Only diagonals tell S from 5, and Z from 2. */
static void no_capital_reads_as_a_figure(struct kunit *test)
{
	static const char *const kinds[][2] = {
		{ "8", "OSZ" }, { "H", "OSZ" }, { "N", "OZ" },
		{ "Z", "O" }, { "Y", "O" }, { "X", "O" },
	};
	char letter[2] = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct glass *glass = glass_new(test, kinds[i][0]);

		for (*letter = 'A'; *letter <= 'Z'; ++*letter) {
			glass_show(glass, letter, 0);
			KUNIT_EXPECT_EQ_MSG(test, !!isdigit(*recognise(glass_shape(glass, 0))),
					    !!strchr(kinds[i][1], *letter), "%s on %s", letter,
					    kinds[i][0]);
		}
	}
}

static struct kunit_case number_cases[] = {
	KUNIT_CASE(numbers_read_back),
	KUNIT_CASE(times_read_back),
	KUNIT_CASE(no_capital_reads_as_a_figure),
	{ }
};

static struct kunit_suite number_suite = {
	.name = "seglcd-numbers",
	.test_cases = number_cases,
};

kunit_test_suite(number_suite);
