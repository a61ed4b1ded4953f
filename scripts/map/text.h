/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings, patterns and lists of numbers. A string that is returned lives in the pool. */
#ifndef MAP_TEXT_H
#define MAP_TEXT_H

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "pool.h"

#define EXIT_USAGE	2
#define MAX_FILE_BYTES	262144
#define MAX_NUMBER	2048	/* of a D bit or an S pin */
#define FIGURES		"0123456789"

struct numbers {
	unsigned int count;
	unsigned int number[2 * MAX_NUMBER + 1];
};

struct strings {
	size_t count;
	char **string;
};

/* say() prints a line of a dialogue, and bad_usage() is die() for the command line. */
#define say(...)	fprintf(stderr, "%s\n", format(__VA_ARGS__))
#define bad_usage(...)	(complain(__VA_ARGS__), exit(EXIT_USAGE))

/* text.c */
__printf(1, 2) char *format(const char *pattern, ...);
char *copy_part(const char *text, size_t length);
char *copy(const char *text);
char *lower(const char *text);
char *tidy(const char *text);
char *without(const char *text, const char *characters);
char *spaced(const char *text, const char *characters);
char *replace(const char *text, const char *old, const char *new);
char *quoted(const char *text);
char *join(const struct strings *strings, const char *separator);
struct strings split(const char *text, char separator);
struct strings split_words(const char *text);
void add_string(struct strings *strings, const char *text);
bool find(const char *text, const char *pattern, regmatch_t *match);
unsigned int first_number(const char *text);
bool expand(const char *list, struct numbers *numbers);
void list_set(const bool set[MAX_NUMBER + 1], struct numbers *numbers);
char *contract(const struct numbers *numbers);

/* plain.c */
char *plain_text(const char *name, const char *text);

static inline bool equal(const char *a, const char *b)
{
	return !strcmp(a, b);
}

static inline bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* @pattern is an extended regular expression, and must be a string literal. */
static inline bool like(const char *text, const char *pattern)
{
	return find(text, pattern, NULL);
}

#endif
