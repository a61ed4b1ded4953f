// SPDX-License-Identifier: GPL-2.0-only
/* Characters and strings; see chars.h. */

#include "shim.h"

static const char figures[] = "0123456789abcdef";

int hex_to_bin(u8 c)
{
	const char *figure = c ? strchr(figures, tolower(c)) : NULL;

	return figure ? figure - figures : -1;
}

char *bin2hex(char *text, const void *bytes, size_t count)
{
	for (const u8 *byte = bytes; count--; byte++) {
		*text++ = figures[*byte / 16];
		*text++ = figures[*byte % 16];
	}

	return text;
}

void *memchr_inv(const void *memory, int c, size_t size)
{
	for (const u8 *byte = memory; size--; byte++)
		if (*byte != (u8)c)
			return (void *)byte;

	return NULL;
}

int match_string(const char *const *choices, size_t count, const char *text)
{
	for (size_t i = 0; i < count && choices[i]; i++)
		if (!strcmp(choices[i], text))
			return i;

	return -EINVAL;
}
