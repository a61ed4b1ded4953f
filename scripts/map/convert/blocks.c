// SPDX-License-Identifier: GPL-2.0-only
/* Finds the blocks of a page: a line of labels, and the lines that have the other label. */

#include "table.h"

#define MAX_CAPTIONS	5	/* lines of other text between two rows */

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
static bool starts_block(const struct block *block, const struct row *row)
{
	const struct row *next = row + 1;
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
	block->has_names |= row->open_quote || row->has_names;
	block->strokes += row->strokes;
	block->letters_first += row->letters_first;
	block->style = 2 * block->letters_first > block->strokes ? LETTER_FIRST : NUMBER_FIRST;
}

static void gather_rows(struct block *block, struct row *line)
{
	unsigned int captions = 0;

	for (bool gap = false; line->count && captions <= MAX_CAPTIONS; line++) {
		struct row row;

		gap |= (line->after_gap && (block->count || block->shape != LIST)) ||
		       (block->count && line->commented != block->row->commented);
		if (starts_block(block, line))
			break;
		row = is_row(block, line, gap) ? *line : split_row(line, block->head.separator);
		if (!row.count)
			continue;
		if (row.cell == line->cell || is_static_row(block, &row, line + 1)) {
			add_row(block, &row);
			block->last = line;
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
static void find_pin_block(struct block *block, const struct row *from)
{
	struct row *row = block->first, *head = &block->head;

	/* The pins may also follow their commons. */
	while (head->cell->is_pin_heading && row > from && starts_with_common(row - 1) &&
	       row[-1].separator == head->separator && !row[-1].is_prose)
		row--;
	if (row < block->first) {
		block->last = block->first;
		for (block->first = row; row < block->last; row++)
			add_row(block, row);
		return;
	}
	for (; are_stacked(row, row + 1); row++) {
		bool is_title = 2 * head->pins <= row[1].pins;

		if (!is_title && says_pins(row + 1) == says_pins(head))
			doubt(&block->table, head->pin, format(TWO_PINS, cell_name(row[1].pin)));
		if (is_title || says_pins(row + 1))
			*head = row[1];
	}
	gather_rows(block, row + 1);
}

/* A list has no head of labels, so its headings or else its fullest row give the columns. */
static void find_list(struct block *block, const struct row *from)
{
	const struct row *above = block->first - 1;
	struct row headings = {};

	if (above >= from && !above->pins && !above->strokes)
		headings = split_row(above, block->head.separator);
	gather_rows(block, block->first);
	for (size_t n = 0; n < block->count; n++) {
		if (block->row[n].count == headings.count) {
			block->head = headings;
			break;
		}
		if (block->row[n].count > block->head.count)
			block->head = block->row[n];
	}
}

/* Finds the first block that starts at the line @from or later. */
bool find_block(struct row *from, struct block *block)
{
	for (struct row *row = from, *searched = from; row->count; row++) {
		*block = (struct block){ COMMONS_ABOVE, *row, .first = row };
		if (is_common_head(row)) {
			gather_rows(block, row + 1);
		} else if (is_pin_head(row) && (row == from || !are_stacked(row - 1, row))) {
			block->shape = PINS_ABOVE;
			find_pin_block(block, from);
		}
		if (block->count)
			return true;
		if (!row->pins || row->is_prose || row < searched)
			continue;
		*block = (struct block){ LIST, *row, .first = row, .last = row };
		find_list(block, from);
		if (block->strokes)
			return true;
		searched = block->last + 1;
	}
	return false;
}
