/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's characters, strings and formats. */
#ifndef SHIM_CHARS_H
#define SHIM_CHARS_H

#include <stdio.h>
#include <string.h>

#include "base.h"

/* The kernel's classes are those of Latin-1, where libc's follow the locale. */
#define isascii(c)	((u8)(c) < 0x80)
#define isdigit(c)	shim_between(c, '0', '9')
#define isxdigit(c)	(hex_to_bin(c) >= 0)
#define isupper(c)	shim_is_letter(c, 'A', 0xde)
#define islower(c)	shim_is_letter(c, 'a', 0xff)
#define isalpha(c)	(isupper(c) || islower(c))
#define isalnum(c)	(isalpha(c) || isdigit(c))
#define isspace(c)	(shim_between(c, '\t', '\r') || ((c) & 0x7f) == ' ')
#define isprint(c)	(shim_between(c, ' ', '~') || (u8)(c) >= 0xa0)
#define tolower(c)	shim_to_lower(c)
#define toupper(c)	shim_to_upper(c)

static inline bool shim_between(u8 c, u8 first, u8 last)
{
	return c >= first && c <= last;
}

/* The signs for times and divided by lie among the accented letters. */
static inline bool shim_is_letter(u8 c, u8 a, u8 last_accented)
{
	return shim_between(c, a, a + 'z' - 'a') ||
	       (shim_between(c, a == 'A' ? 0xc0 : 0xdf, last_accented) && c != 0xd7 && c != 0xf7);
}

static inline u8 shim_to_lower(u8 c)
{
	return isupper(c) ? c + 'a' - 'A' : c;
}

static inline u8 shim_to_upper(u8 c)
{
	return islower(c) ? c + 'A' - 'a' : c;
}

static inline bool strstarts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

int hex_to_bin(u8 c);
char *bin2hex(char *text, const void *bytes, size_t count);
void *memchr_inv(const void *memory, int c, size_t size);
int match_string(const char *const *choices, size_t count, const char *text);

/* These know %pfw, %pOF, %*pbl, %*ph and %*pE. */
#define vsnprintf	shim_vsnprintf
#define snprintf	shim_snprintf

int vsnprintf(char *text, size_t size, const char *format, va_list args) __printf(3, 0);
int vscnprintf(char *text, size_t size, const char *format, va_list args) __printf(3, 0);
int snprintf(char *text, size_t size, const char *format, ...) __printf(3, 4);
int scnprintf(char *text, size_t size, const char *format, ...) __printf(3, 4);

/* Returns the text in memory that the caller frees. */
char *shim_format(const char *format, va_list args) __printf(1, 0);

#endif
