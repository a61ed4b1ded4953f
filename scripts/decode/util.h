/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTIL_H
#define UTIL_H

#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdnoreturn.h>

#define PROGRAM		"seglcd-decode"
#define EXIT_FAULT	1	/* the capture shows a fault */
#define EXIT_TROUBLE	2	/* no judgement was possible */

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1U << (n))

/* As in the kernel. With the longer spelling, checkpatch would ask for __printf() here. */
#define __printf(a, b)	__attribute((format(printf, a, b)))

/* Time is in picoseconds, which lasts for 213 days. */
#define NS		1000ULL
#define US		(1000 * NS)
#define MS		(1000 * US)
#define SECOND		(1000 * MS)
#define NEVER		(~0ULL)

noreturn __printf(1, 2) void die(const char *format, ...);
bool parse_number(const char *text, __u64 *value);
void copy_text(char *to, size_t size, const char *from);
void print_word(FILE *out, const char *text, const char *punctuation);
void print_ranges(FILE *out, const bool *set, unsigned int last);
void print_time(FILE *out, __u64 time);

#endif
