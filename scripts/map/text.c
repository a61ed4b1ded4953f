// SPDX-License-Identifier: GPL-2.0-only
/* Strings, patterns and lists of numbers. Text is bytes here, since the locale stays "C". */

#include <ctype.h>
#include <stdarg.h>
#include <stdint.h>

#include "text.h"

#define MAX_PATTERNS	251
#define MAX_QUOTED	40
#define HUGE_NUMBER	999999999

char *format(const char *pattern, ...)
{
	char *made, *text;
	va_list args;

	va_start(args, pattern);
	text = copy(must_have(vasprintf(&made, pattern, args) < 0 ? NULL : made));
	va_end(args);
	free(made);
	return text;
}

char *copy_part(const char *text, size_t length)
{
	return memcpy(pool_alloc(length + 1, 1), text, length);
}

char *copy(const char *text)
{
	return copy_part(text, strlen(text));
}

char *lower(const char *text)
{
	char *result = copy(text);

	for (char *c = result; *c; c++)
		*c = tolower((unsigned char)*c);
	return result;
}

/* Trims the text, and reduces each run of spaces (no-break ones too) to one. */
char *tidy(const char *text)
{
	char *result = copy(text), *end = result;

	for (; *text; text++) {
		bool no_break = text[0] == '\302' && text[1] == '\240';

		if (!no_break && !strchr(" \t\r\n", *text))
			*end++ = *text;
		else if (end > result && end[-1] != ' ')
			*end++ = ' ';
		text += no_break;
	}
	end[end > result && end[-1] == ' ' ? -1 : 0] = '\0';
	return result;
}

char *without(const char *text, const char *characters)
{
	char *result = copy(text), *end = result;

	for (; *text; text++)
		if (!strchr(characters, *text))
			*end++ = *text;
	*end = '\0';
	return result;
}

/* Puts a space in place of each of the @characters. */
char *spaced(const char *text, const char *characters)
{
	char *result = copy(text);

	for (char *c = result; (c = strpbrk(c, characters));)
		*c = ' ';
	return result;
}

char *replace(const char *text, const char *old, const char *new)
{
	struct strings pieces = {};

	for (const char *at; (at = strstr(text, old)); text = at + strlen(old))
		add_string(&pieces, copy_part(text, at - text));
	add_string(&pieces, text);
	return join(&pieces, new);
}

/* Returns the user's text as it may stand in a message. */
char *quoted(const char *text)
{
	size_t length = strnlen(text, MAX_QUOTED);
	char *start = copy_part(text, length);

	for (char *c = start; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';
	return format("'%s%s'", start, text[length] ? "..." : "");
}

char *join(const struct strings *strings, const char *separator)
{
	size_t size = 1;
	char *result, *end;

	for (size_t i = 0; i < strings->count; i++)
		size += strlen(strings->string[i]) + strlen(separator);
	result = pool_alloc(size, 1);
	end = result;
	for (size_t i = 0; i < strings->count; i++)
		end = stpcpy(stpcpy(end, i ? separator : ""), strings->string[i]);
	return result;
}

void add_string(struct strings *strings, const char *text)
{
	*APPEND(strings->string, strings->count) = (char *)text;
}

/* An empty text has no pieces; otherwise there is one more than there are separators. */
struct strings split(const char *text, char separator)
{
	struct strings pieces = {};

	for (char *rest = *text ? copy(text) : NULL; rest;)
		add_string(&pieces, strsep(&rest, (char[]){ separator, '\0' }));
	return pieces;
}

struct strings split_words(const char *text)
{
	return split(tidy(text), ' ');
}

/* Each pattern is compiled once, and is known afterwards by its address. */
static const regex_t *compiled(const char *pattern)
{
	static struct {
		const char *pattern;
		regex_t regex;
	} cache[MAX_PATTERNS];
	size_t i = (uintptr_t)pattern % MAX_PATTERNS;

	while (cache[i].pattern && cache[i].pattern != pattern)
		i = (i + 1) % MAX_PATTERNS;
	if (!cache[i].pattern && regcomp(&cache[i].regex, pattern, REG_EXTENDED))
		die("cannot compile the pattern %s", pattern);
	cache[i].pattern = pattern;
	return &cache[i].regex;
}

/* As like(), and sets @match to the place of the first match unless it is NULL. */
bool find(const char *text, const char *pattern, regmatch_t *match)
{
	return !regexec(compiled(pattern), text, match ? 1 : 0, match, 0);
}

/* Returns the first number in @text, or 0. One that would overflow is still too large. */
unsigned int first_number(const char *text)
{
	unsigned long number = strtoul(text + strcspn(text, FIGURES), NULL, 10);

	return number < HUGE_NUMBER ? number : HUGE_NUMBER;
}

/* Expands a list such as "1-3,9-7", which may be empty. Returns false if it is no such list. */
bool expand(const char *list, struct numbers *numbers)
{
	struct strings ranges = split(list, ',');

	numbers->count = 0;
	for (size_t i = 0; i < ranges.count; i++) {
		const char *range = ranges.string[i];
		unsigned int from = first_number(range);
		unsigned int to = first_number(strchr(range, '-') ?: range);

		if (!like(range, "^[0-9]+(-[0-9]+)?$") || from > MAX_NUMBER || to > MAX_NUMBER ||
		    numbers->count > MAX_NUMBER)
			return false;
		for (; from != to; from += from < to ? 1 : -1)
			numbers->number[numbers->count++] = from;
		numbers->number[numbers->count++] = to;
	}
	return true;
}

void list_set(const bool set[MAX_NUMBER + 1], struct numbers *numbers)
{
	numbers->count = 0;
	for (unsigned int number = 0; number <= MAX_NUMBER; number++)
		if (set[number])
			numbers->number[numbers->count++] = number;
}

/* The reverse of expand(), for rising numbers. */
char *contract(const struct numbers *numbers)
{
	const unsigned int *number = numbers->number;
	struct strings ranges = {};

	for (unsigned int i = 0; i < numbers->count; i++) {
		unsigned int first = number[i];

		while (i + 1 < numbers->count && number[i + 1] == number[i] + 1)
			i++;
		add_string(&ranges, first == number[i] ? format("%u", first) :
							 format("%u-%u", first, number[i]));
	}
	return join(&ranges, ",");
}
