/* SPDX-License-Identifier: GPL-2.0-only */
/* A page is a file that holds more than the table: Markdown, plain text or source code. */
#ifndef MAP_PAGE_H
#define MAP_PAGE_H

#include "sheet.h"

#define OPEN_TEXT	'\0'

struct page_line {
	const char *text;	/* with spaces in place of the marks of a comment */
	char enclosure;		/* the first character of its comment or fence, or OPEN_TEXT */
	bool is_empty;		/* it has no letter and no figure */
	bool is_rule;		/* it is empty, but for a horizontal line */
};

struct page {
	size_t count;
	struct page_line *line;
};

struct page read_page(const char *text);
struct sheet find_in_page(const struct page *page, char separator);

#endif
