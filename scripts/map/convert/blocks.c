// SPDX-License-Identifier: GPL-2.0-only
/* Finds the blocks of a page: a line of labels, and the lines that have the other label. */

#include "table.h"

#define MAX_CAPTIONS	5	/* lines of other text between two rows */

/* Returns the nearest line with cells after @row, or before it if @step is -1. */
static const struct row *neighbour(const struct page *page, const struct row *row, int step)
{
	static const struct row none;

	for (size_t i = row->line - 1 + step; i < page->count; i += step)
		if (page->row[i].count)
			return &page->row[i];
	return &none;
}

static bool starts_with_common(const struct row *row)
{
	return row->common && row->common == row->cell;
}

static bool is_common_head(const struct row *row)
{
	if (!row->common || row->strokes || row->is_prose)
		return false;
	return row->has_two_commons ? row->pins < 2 :
				      !row->pins && (row->count == 1 || !starts_with_common(row));
}

static bool is_pin_head(const struct row *row)
{
	size_t words = 0;

	if (!row->pins || row->strokes || row->is_prose || row->cell->is_remark ||
	    starts_with_common(row) || (row->common && !row->has_two_commons && row->pins <= 2))
		return false;
	/* Single letters belong to a drawing. */
	for (size_t i = 1; i < row->count; i++)
		words += !row->cell[i].is_label && !row->cell[i].blank && row->cell[i].text[1];
	return row->cell->is_pin_heading || row->pins > words;
}

/* Two heads of pins that stand so close number the same columns. */
static bool are_stacked(const struct row *row, const struct row *next)
{
	return next->line - row->line <= 2 && is_pin_head(row) && is_pin_head(next) &&
	       (!next->common || next->has_two_commons);
}

/* Other numbers may be addresses, or a processor's pins. */
static bool says_pins(const struct row *row)
{
	return row->cell->is_pin_heading || row->pin->is_s_pin || like(row->pin->lower, "^p");
}

static const struct cell *label_of(const struct block *block, const struct row *row)
{
	return block->shape == PINS_ABOVE ? row->common : row->pin;
}

/* Bars, tabs and spaces may be mixed in one table. After a gap, a row must be like the last. */
static bool is_row(const struct block *block, const struct row *row, bool gap)
{
	const struct cell *label = label_of(block, row), *above;

	if (!label || row->cell->is_remark || (row->is_prose && (gap || label != row->cell)) ||
	    (row->separator != block->head.separator &&
	     (strchr(",;", row->separator) || strchr(",;", block->head.separator))))
		return false;
	above = gap && block->count ? label_of(block, &block->row[block->count - 1]) : label;
	return above && label->is_s_pin == above->is_s_pin &&
	       (label->column == above->column || label->to == above->to);
}

/* Numbers between the commons of a block are addresses, if they have a heading of their own. */
static bool starts_block(const struct block *block, const struct row *row, const struct row *next)
{
	bool is_again = false;

	if (block->shape != PINS_ABOVE)
		return is_common_head(row) ||
		       (is_pin_head(row) && starts_with_common(next) && !is_common_head(next));
	if (row->has_two_commons && !starts_with_common(row) && is_common_head(row))
		return true;
	for (size_t n = 0; n < block->count && next->common && n <= MAX_NUMBER; n++)
		is_again |= block->row[n].common && block->row[n].common->com == next->common->com;
	return is_pin_head(row) && (!row->common || row->has_two_commons) &&
	       (says_pins(row) || (block->count && (!row->cell->is_heading || is_again)));
}

/* Says whether a line with no label can be left out. If not, it may be a row with a slip. */
static bool is_caption(const struct block *block, const struct row *row)
{
	const struct row *head = &block->head;
	const struct cell *column = block->shape == PINS_ABOVE ? head->pin : head->common,
			  *first = NULL;
	size_t addresses = 0, headings = 0, words = 0;

	/* A single letter belongs to a drawing. */
	for (const struct cell *cell = row->cell; cell < row->cell + row->count; cell++) {
		if (cell->blank || !like(cell->lower, "[a-z0-9].*[a-z0-9]|[0-9]|[^ -~]"))
			continue;
		first = first ?: cell;
		words++;
		addresses += cell->is_address;
		headings += cell->is_heading;
	}
	if (!first || first->is_remark)
		return true;
	/* Bits and a processor's pins, such as B3 and D2, look like strokes but fill their line. */
	if (addresses > headings && addresses > 1 && addresses + headings == words)
		return !row->strokes ||
		       (row->letters_first == row->strokes && addresses + 2 >= head->count);
	if (block->shape == LIST)
		return row->is_prose || (words == 1 && first == row->cell && !first->style);
	return !row->strokes && (words == 1 || first->is_heading || row->is_prose) &&
	       first->from < column->from;
}

/* The one row of a static glass needs no label. */
static bool is_static_row(const struct block *block, const struct row *row, const struct row *next)
{
	return block->shape == PINS_ABOVE && !block->count && !next->common &&
	       !row->cell->is_label &&
	       (!is_caption(block, row) ||
		like(row->cell->lower, "^(com|bp|seg|signal|function|name)"));
}

static void take_other_line(struct block *block, const struct row *line, const struct row *row,
			    bool gap)
{
	if (gap && row->count != (block->count ? block->row : &block->head)->count)
		return;
	if (is_caption(block, row) && (gap || line->is_prose || !line->cell->is_label))
		add_string(&block->table.notes, format("left out the row of %s", cite(row->cell)));
	else
		doubt(&block->table, row->cell,
		      block->shape == PINS_ABOVE ? "this row has no common; " NO_COMMON :
						   "this row has no pin, such as 5, S5 or SEG5");
}

static void add_row(struct block *block, const struct row *row)
{
	if (block->count && row->commented != block->row->commented)
		doubt(&block->table, row->cell, "only some rows of this table are in a comment");
	*APPEND(block->row, block->count) = *row;
	block->last = row->line - 1;
	block->has_names |= row->open_quote || row->has_names;
	block->strokes += row->strokes;
	block->letters_first += row->letters_first;
	block->table.style = 2 * block->letters_first > block->strokes ? LETTER_FIRST :
									 NUMBER_FIRST;
}

static void gather_rows(const struct page *page, size_t i, struct block *block)
{
	unsigned int captions = 0;

	for (bool gap = false; i < page->count && captions <= MAX_CAPTIONS; i++) {
		const struct row *line = &page->row[i];
		struct row row;

		gap |= line->count ? block->count && line->commented != block->row->commented :
				     !line->is_rule;
		if (!line->count)
			continue;
		if (starts_block(block, line, neighbour(page, line, 1)))
			break;
		row = is_row(block, line, gap) ? *line : split_row(line, block->head.separator);
		if (!row.count)
			continue;
		if (row.cell == line->cell ||
		    is_static_row(block, &row, neighbour(page, line, 1))) {
			add_row(block, &row);
			gap = false;
			captions = 0;
			continue;
		}
		/* Headings after a gap are those of another table. */
		if (gap && block->count && row.count > 1 && !row.is_prose && !row.strokes &&
		    row.cell->is_heading && !row.cell->is_remark)
			break;
		take_other_line(block, line, &row, gap);
		captions++;
	}
}

/* Of several lines of numbers, the head is the one that says that they are pins. */
static void find_pin_block(const struct page *page, const struct row *row, size_t from,
			   struct block *block)
{
	const struct row *head = row, *top = row, *next;

	/* The pins may also follow their commons. */
	while (head->cell->is_pin_heading && (next = neighbour(page, top, -1))->line > from &&
	       starts_with_common(next) && next->separator == head->separator && !next->is_prose)
		top = next;
	if (top != head) {
		for (block->first = top->line - 1; top != head; top = neighbour(page, top, 1))
			add_row(block, top);
		block->last = head->line - 1;
		return;
	}
	for (; are_stacked(row, next = neighbour(page, row, 1)); row = next) {
		bool is_title = 2 * head->pins <= next->pins;

		if (!is_title && says_pins(next) == says_pins(head))
			doubt(&block->table, head->pin, format(TWO_PINS, cell_name(next->pin)));
		if (is_title || says_pins(next))
			head = next;
	}
	block->head = *head;
	gather_rows(page, row->line, block);
}

/* A list has no head of labels, so its headings or else its fullest row give the columns. */
static void find_list(const struct page *page, const struct row *first, size_t from,
		      struct block *block)
{
	const struct row *above = neighbour(page, first, -1);
	struct row headings = *first;
	bool is_headed = false;

	*block = (struct block){ .head = *first, .first = first->line - 1 };
	gather_rows(page, block->first, block);
	if (above->line > from && !above->pins && !above->strokes)
		headings = split_row(above, first->separator);
	for (size_t n = 0; n < block->count; n++) {
		const struct row *row = &block->row[n];

		is_headed |= headings.line < first->line && headings.count == row->count;
		if (row->count > block->head.count)
			block->head = *row;
	}
	if (is_headed)
		block->head = headings;
}

/* Finds the first block that starts at the line @next or later, and moves @next past it. */
bool find_block(const struct page *page, size_t *next, struct block *block)
{
	for (size_t i = *next, searched = 0; i < page->count; i++) {
		const struct row *row = &page->row[i];

		*block = (struct block){ COMMONS_ABOVE, *row, .first = i };
		if (is_common_head(row)) {
			gather_rows(page, i + 1, block);
		} else if (is_pin_head(row) &&
			   (i == *next || !are_stacked(neighbour(page, row, -1), row))) {
			block->shape = PINS_ABOVE;
			find_pin_block(page, row, *next, block);
		}
		if (!block->count && row->pins && !row->is_prose && i >= searched) {
			find_list(page, row, *next, block);
			searched = block->last + 1;
			if (!block->strokes)
				continue;
		}
		if (block->count) {
			*next = block->last + 1;
			return true;
		}
	}
	return false;
}
