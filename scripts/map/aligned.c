// SPDX-License-Identifier: GPL-2.0-only
/* Finds the columns of a table that is laid out with spaces. */

#include <stdlib.h>

#include "sheet.h"

#define TAB_STOP	8

static bool is_gap(const char *c, char separator)
{
	return !*c || *c == '\t' ||
	       (*c == ' ' && (separator == ANY_SPACE || !c[1] || c[1] == ' ' || c[1] == '\t'));
}

static unsigned int advance(unsigned int place, char byte)
{
	if (byte == '\t')
		return place + TAB_STOP - place % TAB_STOP;
	return place + ((byte & 0xc0) != 0x80);
}

/* The cells are numbered from the left, until align_columns() knows better. */
struct aligned_row split_aligned(unsigned int row, const char *text, char separator)
{
	struct aligned_row result = {};
	unsigned int place = 0;
	size_t spans = 0;

	while (*text) {
		const char *start = text;
		struct span span = { .from = place };

		if (*text == ' ' || *text == '\t') {
			place = advance(place, *text++);
			continue;
		}
		while (!is_gap(text, separator))
			place = advance(place, *text++);
		span.to = place;
		add_cell(&result.sheet, row, spans + 1, copy_part(start, text - start));
		if (*start == '"' && !memchr(start + 1, '"', text - start - 1))
			report_open_quote(&result.sheet, row, spans + 1);
		if (result.sheet.count > spans)
			*APPEND(result.span, spans) = span;
	}
	return result;
}

static int by_start(const void *a, const void *b)
{
	const struct span *first = a, *second = b;

	return (first->from > second->from) - (first->from < second->from);
}

static int holds_start(const void *cell, const void *column)
{
	const struct span *part = cell, *whole = column;

	return (part->from >= whole->to) - (part->from < whole->from);
}

/* A column reaches from one stripe that is blank in every row to the next. */
static struct span *find_columns(const struct aligned_row *rows, size_t count, size_t *columns)
{
	struct span *span = NULL;
	size_t spans = 0;

	for (size_t i = 0; i < count; i++)
		for (size_t k = 0; k < rows[i].sheet.count; k++)
			*APPEND(span, spans) = rows[i].span[k];
	*columns = 0;
	if (!span)
		return NULL;
	qsort(span, spans, sizeof(*span), by_start);
	for (size_t i = 0; i < spans; i++) {
		if (!*columns || span[i].from >= span[*columns - 1].to)
			span[(*columns)++] = span[i];
		else if (span[i].to > span[*columns - 1].to)
			span[*columns - 1].to = span[i].to;
	}
	return span;
}

static unsigned int column_of(const struct span *cell, const struct span *column, size_t columns)
{
	const struct span *found = bsearch(cell, column, columns, sizeof(*column), holds_start);

	return found - column + 1;
}

static void place_cells(struct aligned_row *row, const struct span *column, size_t columns)
{
	for (size_t k = 0; k < row->sheet.count; k++)
		row->sheet.cell[k].column = column_of(&row->span[k], column, columns);
}

/*
 * Gives each cell the column that it stands in, which finds the empty cells.
 * Rows that are not lined up are still a table if each has as many cells.
 */
void align_columns(struct aligned_row *rows, size_t count, struct report *report)
{
	size_t columns;
	const struct span *column = find_columns(rows, count, &columns);
	const struct aligned_row *uneven = NULL;
	bool lined_up = true;

	if (!column)
		return;
	for (size_t i = 0; i < count; i++) {
		if (!uneven && rows[i].sheet.count != rows[0].sheet.count)
			uneven = &rows[i];
		for (size_t k = 1; k < rows[i].sheet.count; k++)
			lined_up &= column_of(&rows[i].span[k - 1], column, columns) !=
				    column_of(&rows[i].span[k], column, columns);
	}
	if (uneven && !lined_up)
		report_cell(report, uneven->sheet.cell,
			    "cannot tell the columns of this row; line them up, or write - in each empty cell");
	/* Rows of one length have empty cells only if the first leaves its corner empty. */
	if (!lined_up || (!uneven && column_of(rows[0].span, column, columns) == 1))
		return;
	for (size_t i = 0; i < count; i++)
		place_cells(&rows[i], column, columns);
}
