// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives each cell of a block the label above it and the label in its row. Two
 * cells share a column if they have as many separators before them. Among spaces
 * they share one if they line up, or else if every row is full, so that they can be counted.
 */

#include "table.h"

#define BESIDE	4	/* spaces after an empty last column; what is nearer may belong in it */
#define LINE_UP	"line the columns up, or write - in each empty cell"

struct reader {
	const struct block *block;
	struct row head, *row;
	struct table table;
	bool lines_up;			/* the places are those on a screen with no tabs */
	bool has_gaps;			/* some row leaves a column empty */
	size_t columns;
	const struct cell *last_column;
	const struct cell *unlabelled;	/* a segment that has no common */
	/* The halves of a table may stand side by side. */
	struct slot {
		size_t half;
		bool is_noted;
		const struct cell *first_pin;	/* of the half that starts here */
	} *slot;
};

static bool is_segment(const struct cell *cell)
{
	return cell->heading && cell->heading->is_column;
}

static struct reader new_reader(const struct block *block, char separator)
{
	struct reader r = { block, .head = split_row(&block->head, separator) };

	r.row = pool_alloc(block->count, sizeof(*r.row));
	r.slot = pool_alloc(r.head.count + 1, sizeof(*r.slot));
	for (size_t n = 0; n < block->count; n++)
		r.row[n] = split_row(&block->row[n], separator);
	for (struct cell *cell = r.head.cell; cell < r.head.cell + r.head.count; cell++) {
		cell->is_column = block->shape == PINS_ABOVE ? cell->pin != NONE :
				  block->shape == COMMONS_ABOVE && cell->is_common;
		/* A line of pins has its heading to the left. */
		if (cell == r.head.pin && cell > r.head.cell)
			cell->heading = cell - 1;
	}
	return r;
}

static void place_row(struct reader *r, const struct row *row)
{
	struct cell *above = r->head.cell, *end = above + r->head.count;

	for (struct cell *cell = row->cell; cell < row->cell + row->count; cell++) {
		while (above < end && above->to <= cell->from)
			above++;
		cell->slot = above - r->head.cell;
		if (above == end || above->from >= cell->to)
			continue;
		cell->heading = above;
		/* The segments of a list stand in the columns that hold a stroke. */
		if (r->block->shape == LIST)
			above->is_column |= cell->style == r->block->style && !above->is_remark;
		if (above + 1 < end && above[1].from < cell->to &&
		    (above->is_column || above[1].is_column))
			doubt(&r->table, cell, "it stands under two labels; " LINE_UP);
		else if (above->is_column && cell > row->cell && cell[-1].heading == above)
			doubt(&r->table, cell, "it shares its column with another cell; " LINE_UP);
	}
}

/* A half ends with the last column before a common comes again. In a list, each column is one. */
static void find_halves(struct reader *r)
{
	size_t seen[MAX_NUMBER + 1] = {}, half = 0, next = 0;
	enum shape shape = r->block->shape;

	for (size_t i = 0; i < r->head.count; i++) {
		struct cell *cell = &r->head.cell[i];
		size_t *last_half =
			&seen[shape == COMMONS_ABOVE && cell->is_column ? cell->com : 0];

		cell->is_column |= shape == LIST && r->last_column &&
				   equal(cell->lower, r->last_column->lower);
		if (!cell->is_column)
			continue;
		half = shape != PINS_ABOVE && *last_half == half + 1 ? next : half;
		*last_half = half + 1;
		while (next <= i)
			r->slot[next++].half = half;
		if (shape != LIST)
			*APPEND(r->table.label, r->table.num_labels) = *cell;
		r->last_column = cell;
		r->columns++;
	}
	while (next <= r->head.count)
		r->slot[next++].half = half;
}

/* In a list, a number under "COM" is a common, unless the segments stand there. */
static void number_commons(const struct row *row)
{
	for (struct cell *cell = row->cell; cell < row->cell + row->count; cell++) {
		if (!cell->heading || !cell->heading->is_bare_common || is_segment(cell) ||
		    cell->pin == NONE)
			continue;
		cell->is_common = cell->pin <= MAX_NUMBER;
		cell->com = cell->is_common ? cell->pin : NONE;
		cell->pin = NONE;
	}
}

/* A row may hold an address beside its pin. Returns 0 for no pin, and more the surer it is. */
static int pin_rank(const struct reader *r, const struct cell *cell)
{
	const struct cell *heading = cell->heading;

	if (cell->pin == NONE || is_segment(cell) || r->block->shape == PINS_ABOVE)
		return 0;
	if (cell->is_s_pin || (heading && heading->is_pin_heading))
		return 4;
	return 1 + !(heading && heading->is_remark) +
	       (r->block->shape != LIST && r->head.cell + cell->slot <= r->last_column);
}

static const struct cell *find_pin(struct reader *r, const struct cell *start,
				   const struct cell *end)
{
	const struct cell **first = &r->slot[r->slot[start->slot].half].first_pin, *pin = NULL;

	for (const struct cell *cell = start; cell < end; cell++)
		if (pin_rank(r, cell) > (pin ? pin_rank(r, pin) : 0))
			pin = cell;
	/* Among S pins, the row of a common has only the panel's number. */
	if (!pin || (r->block->shape == COMMONS_ABOVE && start->com != NONE && !pin->is_s_pin &&
		     *first && (*first)->is_s_pin))
		return NULL;
	for (const struct cell *cell = pin + 1; cell < end; cell++)
		if (pin_rank(r, cell) == pin_rank(r, pin))
			doubt(&r->table, pin, format(TWO_PINS, cell_name(cell)));
	*first = *first ?: pin;
	if (pin_rank(r, pin) != pin_rank(r, *first))
		doubt(&r->table, pin, format("this pin is not given as in %s", cite(*first)));
	*APPEND(r->table.label, r->table.num_labels) = *pin;
	return pin;
}

/* @pin and @common are the labels in the cell's row, or NULL. */
static void take_segment(struct reader *r, const struct cell *cell, const struct cell *pin,
			 const struct cell *common)
{
	pin = r->block->shape == PINS_ABOVE ? cell->heading : pin;
	common = r->block->shape == COMMONS_ABOVE ? cell->heading : common;
	r->table.labelled |= !!common;
	if (!common && !cell->blank)
		r->unlabelled = r->unlabelled ?: cell;
	if (pin)
		*APPEND(r->table.entry, r->table.count) =
			(struct entry){ cell, pin->pin, .com = common ? common->com : 1 };
	else if (!cell->blank && cell->com == NONE)
		doubt(&r->table, cell,
		      r->block->shape == LIST ? "it has no pin of its own; " NO_COMMON :
						"it has no pin number");
}

/* A cell under no label is left out only if it cannot be a segment whose label is lost. */
static void take_stray(struct reader *r, const struct cell *cell, bool is_before, bool is_after)
{
	const struct cell *heading = cell->heading;
	bool is_stroke = cell->style == NUMBER_FIRST ||
			 (cell->style == r->block->style && !is_before);
	bool is_other = heading ? heading->is_heading &&
					  (!heading->is_pin_heading || cell->is_label) :
				  is_after;

	if (!(heading && heading->is_remark) &&
	    (is_stroke || !(is_other || is_before || cell->is_address || cell->com != NONE)))
		doubt(&r->table, cell,
		      heading ? format("its heading in %s, is no label", cite(heading)) :
				"no label stands above it; " LINE_UP);
	else if (!r->slot[cell->slot].is_noted)
		add_string(&r->table.notes,
			   format("left out the column of %s", cite(heading ?: cell)));
	r->slot[cell->slot].is_noted = true;
}

static const struct cell *find_common(struct reader *r, const struct cell *start,
				      const struct cell *end)
{
	const struct cell *common = NULL;

	for (const struct cell *cell = start; cell < end; cell++) {
		if (!cell->is_common || is_segment(cell) || (common && cell->com == common->com) ||
		    (r->block->shape != LIST && cell->heading && cell->heading->is_label))
			continue;
		if (common)
			doubt(&r->table, cell, "this row already has another common");
		common = cell;
		*APPEND(r->table.label, r->table.num_labels) = *cell;
	}
	return common;
}

static void read_half(struct reader *r, const struct cell *start, const struct cell *end)
{
	const struct cell *pin = find_pin(r, start, end);
	const struct cell *common = r->block->shape == COMMONS_ABOVE ? NULL :
								      find_common(r, start, end);
	bool is_before = true, is_after = false;

	for (const struct cell *cell = start; cell < end; cell++) {
		is_before &= cell != pin && cell != common && !is_segment(cell);
		is_after |= cell->heading == r->last_column ||
			    cell->from >= r->last_column->to + BESIDE;
		if (is_segment(cell))
			take_segment(r, cell, pin, common);
		else if (cell != pin && cell != common && !cell->blank)
			take_stray(r, cell, is_before, is_after && r->lines_up);
	}
}

/* In a row with an empty column, a cell that only touches its label may have slipped there. */
static void read_row(struct reader *r, const struct row *row)
{
	const struct cell *start = row->cell, *end = start + row->count, *slipped = NULL;
	size_t filled = 0;

	if (r->block->shape == LIST)
		number_commons(row);
	for (const struct cell *cell = start; cell < end; cell++) {
		filled += is_segment(cell);
		if (is_segment(cell) &&
		    (cell->from < cell->heading->from ?
			     cell->to < cell->heading->to :
			     cell->from > cell->heading->from && cell->to > cell->heading->to))
			slipped = cell;
		if (cell + 1 == end || r->slot[cell[1].slot].half != r->slot[start->slot].half) {
			read_half(r, start, cell + 1);
			start = cell + 1;
		}
	}
	r->has_gaps |= filled < r->columns;
	if (slipped && filled < r->columns)
		doubt(&r->table, slipped, "it is not in line with its label; " LINE_UP);
}

static bool read_rows(struct reader *r)
{
	const struct block *block = r->block;

	for (size_t n = 0; n < block->count; n++)
		place_row(r, &r->row[n]);
	find_halves(r);
	if (!r->columns)
		doubt(&r->table, block->row->cell, "cannot tell the columns; " LINE_UP);
	for (size_t n = 0; r->columns && n < block->count; n++)
		read_row(r, &r->row[n]);
	/* Only a static glass has no commons, and its block is a list or has one row. */
	if (r->unlabelled &&
	    (r->table.labelled || (block->shape == PINS_ABOVE && block->count > 1)))
		doubt(&r->table, r->unlabelled, "it has no common; " NO_COMMON);
	return !r->table.errors.count;
}

/* Editors take the tabs off the end of a line, but a space may also be a tab that was lost. */
static bool is_trimmed(const struct row *row, unsigned int width)
{
	return row->separator == '\t' && row->width < width &&
	       !like(row->text, "[^ \t]( |\t+ ).*[^ \t]|\t$");
}

static bool read_fields(struct reader *r)
{
	unsigned int width = r->row->width, least = r->head.cell[r->head.count - 1].column;

	for (size_t n = 0; n < r->block->count; n++)
		if (r->row[n].width == r->head.width || (r->block->count == 1 && width > least))
			width = r->head.width;
	for (const struct row *row = r->row; row < r->row + r->block->count; row++) {
		for (size_t i = 0; i < row->count; i++)
			row->cell[i].is_padded = row->cell[row->count - 1].column < least;
		if (row->open_quote)
			doubt(&r->table, row->cell, "a quotation mark in this row is not closed");
		else if ((row->width != width || width < least) && !is_trimmed(row, r->head.width))
			doubt(&r->table, row->cell,
			      format("this row has %u cells, not %u; give each row all its cells",
				     row->width, width < least ? least : width));
	}
	return !r->table.errors.count && read_rows(r);
}

/* Moves the cells under the last headings, if all rows have as many and a label comes before. */
static bool count_off(struct reader *r)
{
	size_t first = 0, count = r->row->count;

	while (r->block->shape != LIST && first < r->head.count && !r->head.cell[first].is_column)
		first++;
	for (const struct row *row = r->row; row < r->row + r->block->count; row++) {
		size_t lead = count + first - r->head.count;

		if (row->count != count || lead >= count ||
		    (lead != first && (!lead || !row->cell[lead - 1].is_label)))
			return false;
		for (size_t i = 0; i < count; i++) {
			bool is_under = i >= lead || lead == first;

			row->cell[i].from = is_under ? r->head.cell[i + first - lead].from : 0;
			row->cell[i].to = is_under ? r->head.cell[i + first - lead].to : 0;
		}
	}
	return true;
}

/* Returns a reader with no block unless every row is full, and so leaves no cell in doubt. */
static struct reader read_counted(const struct block *block)
{
	for (const char *separator = (char[]){ PHRASES, RUNS, WORDS, 0 }; *separator; separator++) {
		struct reader r = new_reader(block, *separator);

		if (count_off(&r) && read_rows(&r))
			return r;
	}
	return (struct reader){};
}

/* A tab may be of any width, so after one the places do not tell which words are one cell. */
static struct reader read_placed(const struct block *block, bool has_tabs)
{
	struct reader r = new_reader(block, has_tabs ? WORDS : PHRASES), runs;

	r.lines_up = !has_tabs;
	if (read_rows(&r) || has_tabs)
		return r;
	runs = new_reader(block, RUNS);
	runs.lines_up = true;
	return read_rows(&runs) ? runs : r;
}

/* Adds the block's cells to its table, and an error for each that is in doubt. */
void read_block(struct block *block)
{
	char separator = block->head.separator;
	bool is_parted = separator != WORDS, has_tabs = false, has_phrase = false;
	struct reader r, counted = {};

	for (const struct row *row = block->row; row < block->row + block->count; row++) {
		is_parted &= row->separator == separator;
		has_tabs |= like(row->text, "[^ \t] *\t[ \t]*[^ \t]");
		has_phrase |= row->open_quote || split_row(row, WORDS).count != row->count;
	}
	r = is_parted ? new_reader(block, separator) : read_placed(block, has_tabs);
	/* Tabs may also just pad the cells. */
	if (!is_parted || (!read_fields(&r) && separator == '\t' && !has_phrase))
		counted = read_counted(block);
	if (counted.block && r.table.errors.count)
		r = counted;
	else if (counted.block && r.has_gaps)
		doubt(&r.table, block->row->cell,
		      "the cells line up with other columns than they count to; " LINE_UP);
	add_table(&block->table, &r.table);
}
