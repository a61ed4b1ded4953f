// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the table in a page. A passage is a run of lines that are laid out as
 * rows. The passage that most looks like a glass's table is taken, together with
 * the others that look like more blocks of it.
 */

#include "page.h"
#include "table.h"

#define MAX_CAPTION_LINES	3	/* between two rows of a passage */

struct passage {
	size_t first, last;	/* indexes of lines */
	struct sheet sheet;
	struct view view;
};

struct search {
	const struct page *page;
	char separator;
	struct aligned_row *row;	/* by line; one that is not a row has no cells */
	struct passage *passage;
	size_t passages;
};

/* Any line has spaces, so one is a row of an aligned table only if its words are a table's. */
static bool reads_as_row(const struct sheet *row, size_t cells_above)
{
	size_t tabular = 0, prose = 0;
	bool labelled = row->count && (is_label(row->cell) || is_pin_heading(row->cell));

	for (size_t n = 0; n < row->count; n++) {
		const struct cell *cell = &row->cell[n];

		if (is_label(cell) || cell->style || cell->blank)
			tabular++;
		else
			prose += like(cell->text, "^[a-z][a-z]+[.,:]?$");
	}
	if (2 * prose > row->count)
		return labelled && row->count == cells_above;
	return labelled || (tabular && 2 * tabular >= row->count) ||
	       (row->count > 1 && row->count == cells_above);
}

static void split_line(struct search *search, size_t i, size_t cells_above)
{
	const struct page_line *line = &search->page->line[i];
	struct aligned_row *row = &search->row[i];

	if (is_spaces(search->separator)) {
		*row = split_aligned(i + 1, line->text, search->separator);
		if (!reads_as_row(&row->sheet, cells_above))
			row->sheet.count = 0;
	} else if (strchr(line->text, search->separator) &&
		   (search->separator == '|' || line->enclosure != OPEN_TEXT)) {
		/* In open text, the other separators make a file that is all table. */
		add_row(&row->sheet, i + 1, line->text, search->separator);
	}
}

/* A row goes on a passage if it follows at once, or starts with a label after a short gap. */
static bool goes_on(const struct search *search, size_t i, size_t gap, size_t captions)
{
	const struct passage *passage = &search->passage[search->passages - 1];
	const struct page_line *line = search->page->line;
	bool heads_markdown = i + 1 < search->page->count && line[i + 1].is_rule;

	/* Data files often comment out the headings alone. */
	if (line[i].enclosure != line[passage->last].enclosure &&
	    (passage->first != passage->last || line[passage->last].enclosure != '#'))
		return false;
	return !gap || (captions <= MAX_CAPTION_LINES && is_label(search->row[i].sheet.cell) &&
			!(heads_markdown && search->separator == '|'));
}

static void find_passages(struct search *search)
{
	size_t gap = 0, captions = 0, cells_above = 0;

	for (size_t i = 0; i < search->page->count; i++) {
		const struct page_line *line = &search->page->line[i];

		if (line->is_rule)
			continue;
		if (!line->is_empty)
			split_line(search, i, cells_above);
		cells_above = search->row[i].sheet.count;
		if (!cells_above) {
			gap++;
			captions += !line->is_empty;
			continue;
		}
		if (!search->passages || !goes_on(search, i, gap, captions))
			APPEND(search->passage, search->passages)->first = i;
		search->passage[search->passages - 1].last = i;
		gap = 0;
		captions = 0;
	}
}

static void add_sheet(struct sheet *sheet, const struct sheet *more)
{
	for (size_t i = 0; i < more->count; i++)
		*APPEND(sheet->cell, sheet->count) = more->cell[i];
	for (size_t i = 0; i < more->report.lines.count; i++)
		report_note(&sheet->report, more->report.lines.string[i]);
	sheet->report.errors += more->report.errors;
	report_fatal(&sheet->report, more->report.fatal);
}

static void survey_passage(const struct search *search, struct passage *passage)
{
	struct aligned_row *rows = NULL;
	size_t count = 0;

	for (size_t i = passage->first; i <= passage->last; i++)
		if (search->row[i].sheet.count)
			*APPEND(rows, count) = search->row[i];
	if (is_spaces(search->separator))
		align_columns(rows, count, &passage->sheet.report);
	for (size_t i = 0; i < count; i++) {
		const struct sheet *row = &rows[i].sheet;

		add_sheet(&passage->sheet, row);
		check_size(&passage->sheet, count, row->cell[row->count - 1].column);
	}
	passage->view = survey(&passage->sheet);
}

/* Lists of a connector's pins also have numbers and commons, but they name no segments. */
static bool may_be_table(const struct view *view)
{
	return view->strokes || (view->labelled && view->segments);
}

static bool is_likelier(const struct view *view, const struct view *than)
{
	if (view->labelled != than->labelled)
		return view->labelled;
	if (view->strokes != than->strokes)
		return view->strokes > than->strokes;
	return view->segments > than->segments;
}

static bool is_block_of(const struct view *view, const struct view *table)
{
	return may_be_table(view) && view->turned == table->turned &&
	       view->numbered == table->numbered &&
	       (view->strokes || view->commons == table->commons);
}

/* A row that has lost its headings is easily missed in the note about the lines. */
static bool is_lost_row(const struct sheet *row)
{
	for (size_t i = 1; i < row->count && is_label(row->cell); i++)
		if (row->cell[i].style == NUMBER_FIRST)
			return true;
	return false;
}

static void note_other_lines(const struct search *search, const bool *taken, struct report *report)
{
	bool others = false;

	for (size_t i = 0; i < search->page->count; i++) {
		const struct page_line *line = &search->page->line[i];
		const struct sheet *row = &search->row[i].sheet;

		others |= !taken[i] && !line->is_empty;
		if (taken[i] ? !row->count && !line->is_empty : is_lost_row(row))
			report_note(report, format("left out line %zu, %s", i + 1,
						   quoted(tidy(line->text))));
	}
	if (others) {
		struct strings ranges = {};

		for (size_t i = 0; i < search->passages; i++)
			if (taken[search->passage[i].first])
				add_string(&ranges, format("%zu-%zu", search->passage[i].first + 1,
							   search->passage[i].last + 1));
		report_note(report, format("the table is on lines %s; left out the other lines",
					   join(&ranges, ", ")));
	}
}

/* Returns the table's cells, whose rows are the page's lines. There are none if it has no table. */
struct sheet find_in_page(const struct page *page, char separator)
{
	struct search search = { .page = page, .separator = separator };
	bool *taken = pool_alloc(page->count, sizeof(*taken));
	const struct view *best = NULL;
	struct sheet sheet = {};

	search.row = pool_alloc(page->count, sizeof(*search.row));
	find_passages(&search);
	for (size_t n = 0; n < search.passages; n++) {
		struct passage *p = &search.passage[n];

		survey_passage(&search, p);
		if (may_be_table(&p->view) && (!best || is_likelier(&p->view, best)))
			best = &p->view;
	}
	if (!best)
		return sheet;
	for (size_t n = 0; n < search.passages; n++) {
		struct passage *p = &search.passage[n];

		if (!is_block_of(&p->view, best))
			continue;
		add_sheet(&sheet, &p->sheet);
		memset(taken + p->first, true, p->last - p->first + 1);
	}
	note_other_lines(&search, taken, &sheet.report);
	return sheet;
}
