// SPDX-License-Identifier: GPL-2.0-only
/* Puts ASCII in place of the typographic spaces, dashes, quotes and lines in a file. */

#include "text.h"

#define DROPPED		0

/* Returns the first character of valid UTF-8, and sets @length to its bytes. */
static unsigned int take_character(const char *text, size_t *length)
{
	unsigned int c = (unsigned char)*text;

	for (*length = 1; (text[*length] & 0xc0) == 0x80; ++*length)
		c = c << 6 | (text[*length] & 0x3f);
	return *length == 1 ? c : c & (BIT(5 * *length + 1) - 1);
}

/* Returns the ASCII character that a typographic one stands for. */
static unsigned int plain_character(unsigned int c)
{
	static const struct {
		unsigned int first, last, plain;
	} ranges[] = {
		{ 0x001a, 0x001a, DROPPED },	/* DOS's end of file */
		{ 0x00a0, 0x00a0, ' ' },
		{ 0x0300, 0x036f, DROPPED },	/* accents that follow their letter */
		{ 0x2000, 0x200a, ' ' },
		{ 0x200b, 0x200f, DROPPED },	/* spaces and marks of no width */
		{ 0x2010, 0x2015, '-' },
		{ 0x2018, 0x2019, '\'' },
		{ 0x201c, 0x201e, '"' },
		{ 0x202f, 0x202f, ' ' },
		{ 0x2212, 0x2212, '-' },
		{ 0x2502, 0x2503, '|' },
		{ 0x2551, 0x2551, '|' },
		{ 0x2500, 0x257f, '-' },	/* the other lines and corners of boxes */
		{ 0x3000, 0x3000, ' ' },
		{ 0xfeff, 0xfeff, DROPPED },
	};

	if (c >= 0xff01 && c <= 0xff5e)
		return c - 0xff01 + '!';
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (c >= ranges[i].first && c <= ranges[i].last)
			return ranges[i].plain;
	return c;
}

/* @original is the text of the file @name. */
char *plain_text(const char *name, const char *original)
{
	char *text = copy(original), *to = text;
	size_t length;

	for (const char *from = text; *from; from += length) {
		unsigned int c = take_character(from, &length), plain = plain_character(c);

		if (plain && plain < ' ' && !strchr("\t\n\f", plain))
			die("%s is not text; save a spreadsheet as CSV first", name);
		if (plain == c)
			to = (char *)memmove(to, from, length) + length;
		else if (plain != DROPPED)
			*to++ = plain;
	}
	*to = '\0';
	return text;
}
