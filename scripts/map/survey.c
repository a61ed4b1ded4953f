// SPDX-License-Identifier: GPL-2.0-only
/* Finds the lines of pins and of commons in a sheet, and which way round it is. */

#include <stdlib.h>

#include "table.h"

bool names_common(const struct view *view, const struct cell *cell)
{
	/* A bare "COM" also heads the column of labels, and "BP" is also an icon. */
	return cell->com != NONE && cell->backplane == view->backplane &&
	       !(cell->bare && view->numbered);
}

bool is_remark(const struct cell *cell)
{
	return like(cell->lower, "^(remark|note|comment|description)");
}

bool has_pins(const struct line *line)
{
	return line->pins && 2 * line->pins + 1 >= line->filled;
}

static unsigned int place_of(const struct view *view, const struct cell *cell)
{
	return view->turned ? cell->row : cell->column;
}

/* Returns the cell that @line has in the place of @cell, or NULL. */
const struct cell *cell_beside(const struct view *view, const struct line *line,
			       const struct cell *cell)
{
	size_t low = 0, high = line ? line->count : 0;

	while (low < high) {
		size_t middle = (low + high) / 2;

		if (place_of(view, line->cell[middle]) == place_of(view, cell))
			return line->cell[middle];
		if (place_of(view, line->cell[middle]) < place_of(view, cell))
			low = middle + 1;
		else
			high = middle;
	}
	return NULL;
}

/* A name with a number beats a bare one, and then COM beats BP. */
static void choose_naming(struct view *view, const struct sheet *sheet)
{
	int best = NONE;

	for (size_t n = 0; n < sheet->count; n++) {
		const struct cell *cell = &sheet->cell[n];
		int rank = 2 * !cell->bare + !cell->backplane;

		if (cell->com == NONE || rank <= best)
			continue;
		best = rank;
		view->labelled = true;
		view->numbered = !cell->bare;
		view->backplane = cell->backplane;
	}
}

/* A turned table starts at the row that names its commons, unless that row is a pin's or last. */
static unsigned int find_first_row(const struct view *view, const struct sheet *sheet)
{
	unsigned int com = 0, first_pin = 0, last_pin = 0, heading = 0;
	bool com_has_pin = false;

	for (size_t n = 0; n < sheet->count; n++) {
		const struct cell *cell = &sheet->cell[n];

		if (!com && names_common(view, cell)) {
			com = cell->row;
			com_has_pin = last_pin == com;
		} else if (cell->pin != NONE) {
			first_pin = first_pin ?: cell->row;
			last_pin = cell->row;
			com_has_pin |= last_pin == com && !view->numbered;
		} else if (!first_pin && is_pin_heading(cell)) {
			heading = cell->row;
		}
	}
	if (com && !com_has_pin && (last_pin > com || !first_pin))
		return com;
	return heading ?: first_pin;
}

static int by_column(const void *a, const void *b)
{
	const struct cell *first = *(const struct cell *const *)a;
	const struct cell *second = *(const struct cell *const *)b;

	if (first->column != second->column)
		return first->column > second->column ? 1 : -1;
	return (first->row > second->row) - (first->row < second->row);
}

static void make_lines(struct view *view, const struct sheet *sheet)
{
	const struct cell **cell = pool_alloc(sheet->count, sizeof(void *));
	struct line *line = NULL;
	size_t count = 0;

	for (size_t i = 0; i < sheet->count; i++)
		if (sheet->cell[i].row >= view->first_row)
			cell[count++] = &sheet->cell[i];
	if (view->turned)
		qsort(cell, count, sizeof(void *), by_column);
	for (size_t i = 0; i < count; i++) {
		if (!line || (view->turned ? cell[i]->column != cell[i - 1]->column :
					     cell[i]->row != cell[i - 1]->row)) {
			line = APPEND(view->line, view->count);
			*line = (struct line){ .cell = &cell[i], .com = NONE };
		}
		line->count++;
		line->filled += !cell[i]->blank;
		line->pins += cell[i]->pin != NONE;
		if (names_common(view, cell[i]) && !is_remark(line->cell[0]))
			line->com = line->com == NONE || line->com == cell[i]->com ? cell[i]->com :
										     SEVERAL;
	}
}

/* The one line of a static glass needs no label, if it follows its pins and has a stroke. */
static bool is_static(const struct view *view, const struct line *line)
{
	if (view->numbered || line->com != NONE)
		return false;
	for (size_t i = 0; i < line->count; i++)
		if (line->cell[i]->style)
			return true;
	return false;
}

static bool may_be_head(const struct line *line, const struct line *head)
{
	if (is_remark(line->cell[0]))
		return false;
	return (!head && line->pins) ||
	       (line->filled > 1 && (has_pins(line) || is_pin_heading(line->cell[0])));
}

/* The pins may also follow their commons, if a heading says that they are pins. */
static struct line *first_head(const struct view *view)
{
	for (size_t n = 0; n < view->count; n++) {
		struct line *line = &view->line[n];

		if (line->com < 0 && has_pins(line) && is_pin_heading(line->cell[0]))
			return line;
	}
	return NULL;
}

static void count_cells(struct view *view, const struct line *line, int *letters_lead)
{
	for (size_t i = 0; i < line->count; i++) {
		const struct cell *cell = line->cell[i];
		const struct cell *label = cell_beside(view, line->head, cell);

		if (cell->blank || names_common(view, cell) || !label || label->pin == NONE)
			continue;
		view->score++;
		view->segments += cell->pin == NONE;
		view->strokes += cell->style != NO_STROKE;
		*letters_lead += (cell->style == LETTER_FIRST) - (cell->style == NUMBER_FIRST);
	}
}

/*
 * Numbers between the commons of a block, such as addresses, are no head. A new
 * block says that it has pins, or shows itself by naming a common again.
 */
static bool starts_block(const struct line *numbers, const struct line *head, bool starts_over)
{
	return !head || starts_over || is_pin_heading(numbers->cell[0]) ||
	       equal(numbers->cell[0]->lower, head->cell[0]->lower);
}

static void find_heads(struct view *view)
{
	struct line *head = first_head(view), *numbers = NULL;
	unsigned long long in_block = 0;
	int letters_lead = 0;

	for (size_t n = 0; n < view->count; n++) {
		struct line *line = &view->line[n];
		unsigned long long common;

		if (numbers && numbers + 1 == line && is_static(view, line))
			line->com = 1;
		if (line->com < 0) {
			if (may_be_head(line, head))
				numbers = line;
			continue;
		}
		common = 1ULL << line->com % 64;
		if (numbers && starts_block(numbers, head, !in_block || in_block & common)) {
			head = numbers;
			in_block = 0;
		}
		numbers = NULL;
		in_block |= common;
		view->commons |= common;
		line->head = head;
		if (head)
			head->is_head = true;
		count_cells(view, line, &letters_lead);
	}
	view->style = letters_lead > 0 ? LETTER_FIRST : NUMBER_FIRST;
}

/* Returns the view that gives more cells a pin and a common. Its score is 0 if neither does. */
struct view survey(const struct sheet *sheet)
{
	struct view by_rows = {}, by_columns;

	choose_naming(&by_rows, sheet);
	by_columns = by_rows;
	by_columns.turned = true;
	by_columns.first_row = find_first_row(&by_columns, sheet);
	make_lines(&by_rows, sheet);
	make_lines(&by_columns, sheet);
	find_heads(&by_rows);
	find_heads(&by_columns);
	if (by_rows.score == by_columns.score)
		return (struct view){ .labelled = by_rows.labelled };
	return by_rows.score > by_columns.score ? by_rows : by_columns;
}
