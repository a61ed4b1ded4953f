// SPDX-License-Identifier: GPL-2.0-only
/* Small helpers for numbers and text. */

#include <ctype.h>
#include <string.h>

#include "toolkit.h"

/* Unlike strtoull(), takes no sign, space or suffix. */
bool parse_number(const char *text, __u64 *value)
{
	*value = 0;
	do {
		if (!isdigit((unsigned char)*text) ||
		    __builtin_mul_overflow(*value, 10, value) ||
		    __builtin_add_overflow(*value, *text - '0', value))
			return false;
	} while (*++text);
	return true;
}

/* Truncates, and keeps a file's control characters from the terminal. */
void copy_text(char *to, size_t size, const char *from)
{
	for (; size > 1 && *from; size--, from++)
		*to++ = iscntrl((unsigned char)*from) ? ' ' : *from;
	*to = '\0';
}

/* Prints _ for anything but letters, digits and @punctuation. */
void print_word(FILE *out, const char *text, const char *punctuation)
{
	for (; *text; text++)
		fputc(isalnum((unsigned char)*text) || strchr(punctuation, *text) ? *text : '_',
		      out);
}

/* Prints @lead, and the members from 1 to @last as in "13,17,20-24". */
void print_ranges(FILE *out, const char *lead, const bool *set, unsigned int last)
{
	const char *separator = "";

	fputs(lead, out);
	for (unsigned int i = 1; i <= last; i++) {
		unsigned int first = i;

		if (!set[i])
			continue;
		while (i < last && set[i + 1])
			i++;
		fprintf(out, "%s%u", separator, first);
		if (i > first)
			fprintf(out, "-%u", i);
		separator = ",";
	}
}
