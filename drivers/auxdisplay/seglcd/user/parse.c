// SPDX-License-Identifier: GPL-2.0-only
/*
 * Parsers for attribute values. The kernel's own stop short of what is needed:
 * kstrtouint() refuses CR LF, kstrtobool() reads "0x1" as false, and
 * bitmap_parselist() drops all that follows a line feed.
 */

#include <linux/bitmap.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "compat.h"
#include "parse.h"

/* The kernel's isspace() takes in 0xa0, which in UTF-8 is half a character. */
#define SPACES		" \t\r\n"

static const char *seglcd_skip(const char *s, const char *these)
{
	return s + strspn(s, these);
}

static bool seglcd_at_end(const char *s)
{
	return !*seglcd_skip(s, SPACES);
}

/* Reads the decimal number at *@s and steps past it. */
static bool seglcd_take_number(const char **s, unsigned int *value)
{
	u64 sum = 0;

	if (!isdigit(**s))
		return false;

	while (isdigit(**s)) {
		sum = sum * 10 + (*(*s)++ - '0');
		if (sum > UINT_MAX)
			return false;
	}
	*value = sum;

	return true;
}

/* C programs often write the final NUL too. Text after one would go unseen. */
bool seglcd_is_string(const char *buf, size_t count)
{
	size_t len = strnlen(buf, count);

	return !memchr_inv(buf + len, 0, count - len);
}

/* Returns the index of the word, in either case, among @choices. */
int seglcd_parse_choice(const char *s, const char *const *choices, size_t count)
{
	size_t i, len;

	s = seglcd_skip(s, SPACES);
	for (i = 0; i < count; i++) {
		len = strlen(choices[i]);
		if (!strncasecmp(s, choices[i], len) && seglcd_at_end(s + len))
			return i;
	}

	return -EINVAL;
}

int seglcd_parse_bool(const char *s, bool *value)
{
	static const char *const words[] = {
		"0", "1", "n", "y", "no", "yes", "off", "on", "false", "true",
	};
	int ret = seglcd_parse_choice(s, words, ARRAY_SIZE(words));

	if (ret < 0)
		return ret;
	*value = ret % 2;

	return 0;
}

int seglcd_parse_uint(const char *s, unsigned int *value)
{
	s = seglcd_skip(s, SPACES);

	return seglcd_take_number(&s, value) && seglcd_at_end(s) ? 0 : -EINVAL;
}

/* "97.66" gives 9766. Further decimals are cut off. */
int seglcd_parse_hundredths(const char *s, u64 *value)
{
	unsigned int whole, weight;

	s = seglcd_skip(s, SPACES);
	if (!seglcd_take_number(&s, &whole))
		return -EINVAL;

	*value = whole * 100ULL;
	if (s[0] == '.' && isdigit(s[1]))
		for (s++, weight = 10; isdigit(*s); s++, weight /= 10)
			*value += (*s - '0') * weight;

	return seglcd_at_end(s) ? 0 : -EINVAL;
}

/* Reads a list such as "13,17 20-24", in which the number @base is bit 0. */
int seglcd_parse_range_list(const char *s, unsigned long *bits, unsigned int base,
			    unsigned int nbits)
{
	unsigned int first, last;

	bitmap_zero(bits, nbits);

	while (*(s = seglcd_skip(s, SPACES ","))) {
		if (!seglcd_take_number(&s, &first))
			return -EINVAL;

		last = first;
		if (*s == '-') {
			s++;
			if (!seglcd_take_number(&s, &last))
				return -EINVAL;
		}
		if (first < base || first > last || last - base >= nbits)
			return -EINVAL;

		bitmap_set(bits, first - base, last - first + 1);
	}

	return 0;
}

/* Reads "all", or a list of D numbers. */
int seglcd_parse_list(const char *s, unsigned long *bits, unsigned int nbits)
{
	static const char *const all = "all";

	if (seglcd_parse_choice(s, &all, 1))
		return seglcd_parse_range_list(s, bits, 1, nbits);

	bitmap_zero(bits, nbits);
	bitmap_set(bits, 0, nbits);

	return 0;
}

/* Reads up to @size bytes of two digits each, and returns how many there were. */
int seglcd_parse_hex(const char *s, u8 *bytes, size_t size)
{
	size_t digits = 0;
	int nibble;

	for (; *s; s++) {
		nibble = hex_to_bin(*s);
		if (nibble < 0 && strchr(SPACES, *s))
			continue;
		if (nibble < 0 || digits == 2 * size)
			return -EINVAL;

		if (digits % 2)
			bytes[digits / 2] |= nibble;
		else
			bytes[digits / 2] = nibble << 4;
		digits++;
	}

	return digits % 2 ? -EINVAL : digits / 2;
}
