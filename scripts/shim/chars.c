// SPDX-License-Identifier: GPL-2.0-only
/* Characters and strings; see chars.h. */

#include "shim.h"

int hex_to_bin(u8 c)
{
	if (!isxdigit(c))
		return -1;

	return isdigit(c) ? c - '0' : tolower(c) - 'a' + 10;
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
