/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's characters, strings and formats. */
#ifndef SHIM_CHARS_H
#define SHIM_CHARS_H

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base.h"

/* Unlike libc's, the kernel's isdigit() gives 0 or 1, and its isspace() takes in 0xa0. */
#undef isdigit
#undef isspace
#define isdigit(c)	((unsigned int)(c) - '0' < 10)
#define isspace(c)	((isspace)(c) || (u8)(c) == 0xa0)

static inline bool strstarts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

int hex_to_bin(u8 c);
void *memchr_inv(const void *memory, int c, size_t size);
int match_string(const char *const *choices, size_t count, const char *text);

struct va_format {
	const char *fmt;
	va_list *va;
};

/* These know %pV, %pfw, %pOF, %*pbl, %*ph and %*pE. */
#define vsnprintf	shim_vsnprintf
#define snprintf	shim_snprintf

int vsnprintf(char *text, size_t size, const char *format, va_list args) __printf(3, 0);
int snprintf(char *text, size_t size, const char *format, ...) __printf(3, 4);

/* These two return what has been written, where those above return what would have been. */
#define shim_written(len, size)		min_t(int, len, (size) ? (size) - 1 : 0)
#define vscnprintf(text, size, ...)	shim_written(vsnprintf(text, size, __VA_ARGS__), size)
#define scnprintf(text, size, ...)	shim_written(snprintf(text, size, __VA_ARGS__), size)

/* Returns the text in memory that the caller frees. */
char *shim_format(const char *format, va_list args) __printf(1, 0);

#endif
