// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the table in a file. Each way to split the file into cells is tried, and
 * the one that gives the most cells a pin and a common is taken.
 */

#include "page.h"
#include "table.h"

#define CLUES_OF_COMMON	1000	/* any other cell is one */

struct attempt {
	struct table *table;
	bool labelled;
	bool aligned;
	size_t score;
	size_t clues;	/* these choose the error message when there is no table */
	bool strays;	/* it takes a whole file, though only comments or fences name commons */
};

static bool is_clean(const struct attempt *attempt)
{
	return !attempt->table->report.errors && !attempt->table->report.fatal;
}

static bool is_better(const struct attempt *attempt, const struct attempt *than)
{
	if (!attempt->score && !than->score)
		return attempt->clues > than->clues;
	if (attempt->score && than->score && attempt->labelled != than->labelled)
		return attempt->labelled;
	if (attempt->score && than->score && attempt->strays != than->strays)
		return than->strays;
	/* A guess at the columns explains a fault less well than a file's own separators do. */
	if (attempt->aligned && !than->aligned && than->score && !is_clean(attempt))
		return false;
	if (attempt->score != than->score)
		return attempt->score > than->score;
	return is_clean(attempt) && !is_clean(than);
}

/*
 * Reads all of @text as a sheet, or else searches the page. What an attempt
 * allocates is freed at once if it is no better than @best.
 */
static void try_sheet(struct attempt *best, const char *text, const struct page *page,
		      char separator)
{
	void *mark = pool_mark();
	struct sheet sheet = text ? read_sheet(text, separator) : find_in_page(page, separator);
	struct view view = survey(&sheet);
	struct attempt attempt = {
		.table = read_table(&sheet, &view),
		.labelled = view.labelled,
		.aligned = is_spaces(separator),
		.score = view.score,
		.strays = text && view.labelled,
	};

	for (size_t n = 0; n < sheet.count; n++) {
		const struct cell *cell = &sheet.cell[n];

		attempt.clues += cell->com == NONE ? 1 : CLUES_OF_COMMON;
		if (cell->com != NONE && page->line[cell->row - 1].enclosure == OPEN_TEXT)
			attempt.strays = false;
	}
	if (!best->table || is_better(&attempt, best))
		*best = attempt;
	else
		pool_release(mark);
}

struct table *locate_table(const char *text)
{
	struct page page = read_page(text);
	struct attempt best = {};
	regmatch_t hint;

	if (find(text, "^\"?sep=[\t;,|]\"?\n", &hint)) {
		try_sheet(&best, text + hint.rm_eo, &page, strchr(text, '=')[1]);
		return best.table;
	}
	for (const char *separator = "\t;,"; *separator; separator++)
		try_sheet(&best, text, &page, *separator);
	for (const char *separator = "|\t;,"; *separator; separator++)
		if (strchr(text, *separator))
			try_sheet(&best, NULL, &page, *separator);

	/* Spaces also stand inside cells, so they part columns only if nothing else will do. */
	if (!is_clean(&best) || !best.labelled)
		try_sheet(&best, NULL, &page, WIDE_SPACE);
	if (!is_clean(&best) || !best.labelled)
		try_sheet(&best, NULL, &page, ANY_SPACE);
	return best.table;
}
