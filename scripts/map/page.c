// SPDX-License-Identifier: GPL-2.0-only
/* Splits a page into lines, and takes the marks of comments off them. */

#include <ctype.h>

#include "page.h"

#define BLOCK	'*'
#define FENCE	'`'

/* The text keeps its place on the screen, which an aligned table needs. */
static void blank_out(char *line, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (line[i] != '\t')
			line[i] = ' ';
}

/* A comment starts its line or follows a statement. Returns its enclosure. */
static char open_comment(char *line)
{
	char *start = strstr(line, "/*") ?: strstr(line, "//"), *end = start;
	regmatch_t mark;
	char enclosure;

	while (start && start > line && isblank((unsigned char)start[-1]))
		start--;
	if (start && (start == line || strchr(",;{})", start[-1]))) {
		enclosure = end[1];
		end += 1 + strspn(end + 1, enclosure == BLOCK ? "*!<" : "/!<");
		blank_out(line, end - line);
		return enclosure;
	}
	if (!find(line, "^[ \t]*(#+|;+|%+|--|>)([ \t]|$)", &mark))
		return OPEN_TEXT;
	enclosure = line[strspn(line, " \t")];
	blank_out(line, mark.rm_eo);
	return enclosure;
}

static bool has_letter_or_figure(const char *text)
{
	while (*text && !isalnum((unsigned char)*text))
		text++;
	return *text;
}

struct page read_page(const char *text)
{
	struct strings lines = split(text, '\n');
	struct page page = { lines.count, pool_alloc(lines.count, sizeof(*page.line)) };
	bool in_block = false, in_fence = false;

	for (size_t i = 0; i < lines.count; i++) {
		char *line = lines.string[i], *end = strstr(line, "*/"), enclosure = BLOCK;
		const char *start = line + strspn(line, " \t");

		if (starts_with(start, "```") || starts_with(start, "~~~")) {
			in_fence = !in_fence;
			*line = '\0';
		}
		if (!in_block)
			enclosure = open_comment(line);
		else if (*start == '*' && (!start[strspn(start, "*")] ||
					   strchr(" \t|+", start[strspn(start, "*")])))
			blank_out(line, start - line + strspn(start, "*"));
		in_block = enclosure == BLOCK && !end;
		if (enclosure == BLOCK && end)
			*end = '\0';

		page.line[i].text = line;
		page.line[i].enclosure = enclosure ?: in_fence ? FENCE : OPEN_TEXT;
		page.line[i].is_empty = !has_letter_or_figure(line);
		page.line[i].is_rule = page.line[i].is_empty && strpbrk(line, "-=");
	}
	return page;
}
