// SPDX-License-Identifier: GPL-2.0-only
/* Turns a file's bytes into UTF-8: uchardet names the encoding, and iconv converts it. */

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#ifndef STATIC_PROGRAM
#include <uchardet/uchardet.h>
#endif

#include "import.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

static noreturn void refuse(const char *name)
{
	die("%s is not text in a known encoding; save it as UTF-8, and a spreadsheet as CSV", name);
}

static iconv_t open_from(const char *name, const char *encoding)
{
	iconv_t converter;

	/* To iconv, an empty name would mean the locale's encoding. */
	if (!*encoding)
		refuse(name);
	converter = iconv_open("UTF-8", encoding);
	if ((intptr_t)converter == -1)
		refuse(name);
	return converter;
}

/* Returns text for the caller to free. @size becomes the number of bytes that are left over. */
static char *convert(iconv_t converter, const char *bytes, size_t *size, size_t *length)
{
	size_t room = 4 * *size;
	char *text = must_have(malloc(room + 1)), *out = text, *in = (char *)bytes;

	iconv(converter, &in, size, &out, &room);
	*out = '\0';
	*length = out - text;
	return text;
}

/* Returns uchardet's answer, which is empty for "unknown" and lasts until the next call. */
static const char *guess(const char *bytes, size_t size)
{
	static char encoding[32];
#ifndef STATIC_PROGRAM
	uchardet_t detector = uchardet_new();

	uchardet_handle_data(detector, bytes, size);
	uchardet_data_end(detector);
	copy_text(encoding, sizeof(encoding), uchardet_get_charset(detector));
	uchardet_delete(detector);
#endif
	return encoding;
}

/* uchardet is not asked about valid UTF-8, which it calls Thai if it holds one micro sign. */
static const char *encoding_of(const char *name, const char *bytes, size_t size)
{
	iconv_t converter = open_from(name, "UTF-8");
	size_t left = size, length;
	char *text = convert(converter, bytes, &left, &length);
	bool is_utf8 = !left || errno == EINVAL;

	free(text);
	iconv_close(converter);
	return is_utf8 ? "UTF-8" : guess(bytes, size);
}

/* Returns a converter to UTF-8 for the file that starts with these bytes, or dies. */
iconv_t open_text(const char *name, const char *start, size_t size)
{
	return open_from(name, encoding_of(name, start, size));
}

/* Returns a whole file as UTF-8 with LF line ends, for the caller to free, or dies. */
char *load_text(const char *name, const char *bytes, size_t size)
{
	const char *encoding = encoding_of(name, bytes, size);
	iconv_t converter = open_from(name, encoding);
	static bool is_told;
	size_t length;
	char *text = convert(converter, bytes, &size, &length), *from = text, *to = text;

	iconv_close(converter);
	if (size || strlen(text) != length) {
		free(text);
		refuse(name);
	}
	/* A few letters of GBK pass for Western or Greek text, and only a person can tell. */
	if (!is_told && strncmp(encoding, "UTF-", strlen("UTF-"))) {
		complain("assumed: %s is in %s; if names are garbled, save it as UTF-8", name,
			 encoding);
		is_told = true;
	}
	if (!strncmp(from, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		from += strlen(BYTE_ORDER_MARK);
	for (; *from; from++) {
		if (*from != '\r')
			*to++ = *from;
		else if (from[1] != '\n')
			*to++ = '\n';
	}
	*to = '\0';
	return text;
}
