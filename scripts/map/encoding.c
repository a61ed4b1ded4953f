// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a text file into UTF-8 with LF line ends. Editors and spreadsheets save
 * UTF-8, UTF-16 and Windows-1252.
 *
 * A static glibc cannot load iconv's modules, so only the conversions that are
 * built into it are used: UTF-8, UCS-2 and WCHAR_T. UCS-2 is UTF-16 without
 * the characters above U+FFFF, and none of those means anything in a table.
 */

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <wchar.h>

#include "text.h"

#define BYTE_ORDER_MARK	0xfeff
#define REPLACEMENT	0xfffd
#define DROPPED		0
#define NOT_TEXT	"%s is not text; save a spreadsheet as CSV first"

static iconv_t open_converter(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if ((intptr_t)converter == -1)
		die("cannot convert %s to %s: %s", from, to, strerror(errno));
	return converter;
}

/* Windows-1252 is Latin-1 with more punctuation, of which the dashes and quotes matter. */
static wchar_t from_windows(unsigned char byte)
{
	static const wchar_t from_91[] = { 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014 };

	return byte >= 0x91 && byte <= 0x97 ? from_91[byte - 0x91] : byte;
}

/* UTF-16 shows by its byte order mark, or by the zero byte of an ASCII character. */
static const char *wide_encoding(const char *bytes, size_t size)
{
	if (size < 2)
		return NULL;
	if (!memcmp(bytes, "\xff\xfe", 2) || (bytes[0] && !bytes[1]))
		return "UCS-2LE";
	if (!memcmp(bytes, "\xfe\xff", 2) || (!bytes[0] && bytes[1]))
		return "UCS-2BE";
	return NULL;
}

static wchar_t *to_wide(const char *bytes, size_t size, size_t *length)
{
	const char *wide = wide_encoding(bytes, size);
	wchar_t *text = pool_alloc(size + 1, sizeof(*text));
	iconv_t converter = open_converter("WCHAR_T", wide ?: "UTF-8");
	size_t unit = wide ? 2 : 1;
	char *in = (char *)bytes;

	*length = 0;
	while (size >= unit) {
		char *out = (char *)&text[*length];
		size_t room = sizeof(*text);

		iconv(converter, &in, &size, &out, &room);
		if (room) {
			text[*length] = wide ? REPLACEMENT : from_windows(*in);
			in += unit;
			size -= unit;
		}
		if (text[*length] > 0xffff)
			text[*length] = REPLACEMENT;
		++*length;
	}
	iconv_close(converter);
	return text;
}

static char *to_utf8(wchar_t *text, size_t length)
{
	size_t size = length * sizeof(*text), room = 3 * length;
	char *result = pool_alloc(room + 1, 1), *out = result, *in = (char *)text;
	iconv_t converter = open_converter("UTF-8", "WCHAR_T");

	iconv(converter, &in, &size, &out, &room);
	iconv_close(converter);
	return result;
}

/* Returns the ASCII character that a typographic one stands for. */
static wchar_t plain_character(wchar_t c)
{
	static const struct {
		wchar_t first, last, plain;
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
	};

	if (c >= 0xff01 && c <= 0xff5e)
		return c - 0xff01 + '!';
	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++)
		if (c >= ranges[i].first && c <= ranges[i].last)
			return ranges[i].plain;
	return c;
}

static char *recode(const char *name, const char *bytes, size_t size, bool plain)
{
	size_t length, kept = 0;
	wchar_t *text = to_wide(bytes, size, &length), previous = 0;

	for (size_t i = 0; i < length; i++) {
		wchar_t c = text[i];
		bool is_control = c < ' ' && !wcschr(L"\t\n\f\r\x1a", c);
		bool is_needless = c == BYTE_ORDER_MARK || (c == '\n' && previous == '\r');

		if (!c || (plain && is_control))
			die(NOT_TEXT, name);
		previous = c;
		if (plain)
			c = plain_character(c);
		if (c != DROPPED && !is_needless)
			text[kept++] = c == '\r' ? '\n' : c;
	}
	return to_utf8(text, kept);
}

/* Returns the text of the file @name, with its characters as they are. */
char *decode(const char *name, const char *bytes, size_t size)
{
	return recode(name, bytes, size, false);
}

/* As decode(), but with ASCII in place of typographic spaces, dashes, quotes and lines. */
char *plain_text(const char *name, const char *bytes, size_t size)
{
	return recode(name, bytes, size, true);
}
