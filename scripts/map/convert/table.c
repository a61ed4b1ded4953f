// SPDX-License-Identifier: GPL-2.0-only
/* Joins the blocks of a page that make its table, and checks that no row is left behind. */

#include "table.h"

#define NO_CODE		"program code and HTML are not read, so save the table as CSV"

void add_table(struct table *table, const struct table *more)
{
	for (size_t i = 0; i < more->count; i++)
		*APPEND(table->entry, table->count) = more->entry[i];
	for (size_t i = 0; i < more->num_labels; i++)
		*APPEND(table->label, table->num_labels) = more->label[i];
	for (size_t i = 0; i < more->notes.count; i++)
		add_string(&table->notes, more->notes.string[i]);
	for (size_t i = 0; i < more->errors.count; i++)
		add_string(&table->errors, more->errors.string[i]);
	table->labelled |= more->labelled;
}

static bool has_commons(const struct block *block)
{
	return block->table.count ? block->table.labelled :
				    block->head.common || block->row->common;
}

/*
 * Returns how much the block looks like the glass's table. A page may also list a
 * connector's pins and commons. Such a block names nothing, and gets 0, or it is a
 * list whose processor's pins, such as D2, look like strokes.
 */
static int rank(const struct block *block)
{
	return (block->strokes || block->has_names) *
	       (1 + 4 * !!block->strokes + 2 * has_commons(block) + (block->shape != LIST));
}

/* A line outside the table stops the conversion if it may be a row that has lost its head. */
static void check_other_line(struct table *table, struct index *known, const struct row *line,
			     const struct block *best)
{
	bool touches = line[-1].is_taken && line[-1].line + 1 == line->line &&
		       line->commented == best->row->commented;
	char separator = best->head.separator;
	struct row row = line->pin || line->common ? *line : split_row(line, separator);
	const struct cell *label = best->shape == PINS_ABOVE ? row.common : row.pin;
	const struct row *model = &best->row[best->count - 1];
	bool is_alike = row.separator == separator && !row.is_prose;
	bool is_as_long = row.count == model->count && row.width == model->width;
	size_t new_strokes = 0;

	/* A drawing of the glass also names strokes, but only those that the table has. */
	for (const struct cell *cell = row.cell; cell < row.cell + row.count; cell++)
		new_strokes += cell->style == best->style && !*index_slot(known, cell->lower);
	if (new_strokes >= (best->style == LETTER_FIRST ? 2 : 1) ?
	    row.pin || row.common || (is_alike && (separator != WORDS || is_as_long)) :
	    label && !row.is_prose && (touches || (is_alike && is_as_long && row.count > 2)))
		doubt(table, row.cell, "this looks like a row, but has no head like the table's");
	else if (is_alike && row.count && row.cell->is_label)
		add_string(&table->notes,
			   format("left out line %u, %s", row.line, quoted(tidy(row.text))));
}

/* Names what the page lacks: labels that are cells, cells beside them, strokes or pins. */
static struct table no_table(const struct row *page)
{
	const struct row *first = NULL;
	const struct cell *buried = NULL;
	size_t pins = 0, strokes = 0;
	struct table table = {};

	for (const struct row *row = page; row->count; row++) {
		first = !first && row->common ? row : first;
		pins += row->pins;
		strokes += row->strokes;
		buried = buried ?: row->buried;
	}
	if (buried && (!first || !pins))
		doubt(&table, buried, "a label must be a cell of its own; " NO_CODE);
	else if (!first)
		add_string(&table.errors, "no cell names a common; " NO_COMMON);
	else if (!strokes && first->commented && first->count == 1)
		doubt(&table, first->common, "its comment holds no cells; " NO_CODE);
	else if (!strokes && pins)
		doubt(&table, first->common,
		      "no cell names a stroke; write digit and letter in one cell, as in 1A");
	else
		doubt(&table, first->common,
		      "cannot tell which cells are the pins; put their numbers (5, S5 or SEG5) above a row for each common, or to the left of a column for each");
	return table;
}

/* Checks the lines that no block of the table has taken, and notes that there are some. */
static void check_other_lines(struct table *table, const struct row *page, const struct block *best,
			      const char *taken)
{
	struct index known = {};
	bool has_others = false;

	for (size_t i = 0; i < table->count; i++)
		index_claim(&known, table->entry[i].cell->lower, table);
	for (const struct row *line = page; line->count; line++) {
		if ((line->is_taken || (line[1].is_taken && line[1].line == line->line + 1)) &&
		    line->buried && strstr(line->buried->lower, "seg"))
			table->buried_pin = table->buried_pin ?: line->buried;
		if (!line->is_taken)
			check_other_line(table, &known, line, best);
		has_others |= !line->is_taken;
	}
	if (has_others)
		add_string(&table->notes,
			   format("the table is on lines %s; left out the other lines", taken));
}

/* Returns the table in @text, with an error for each cell that is in doubt. */
struct table find_table(const char *text)
{
	struct block *blocks = NULL, found, best = {};
	struct row *page = read_page(text);
	struct strings ranges = {};
	struct table table = {};
	size_t count = 0;

	for (struct row *from = page; find_block(from, &found); from = found.last + 1) {
		read_block(&found);
		*APPEND(blocks, count) = found;
		best = rank(&found) > (best.count ? rank(&best) : 0) ? found : best;
	}
	if (!best.count)
		return no_table(page);
	for (const struct block *block = blocks; block < blocks + count; block++) {
		bool is_alike = has_commons(block) == has_commons(&best);

		if (!rank(block) || block->shape != best.shape ||
		    (!is_alike && block->shape == LIST))
			continue;
		if (!is_alike)
			doubt(&table, block->row->cell, "this row has no common; " NO_COMMON);
		add_table(&table, &block->table);
		add_string(&ranges, format("%u-%u", block->first->line, block->last->line));
		for (struct row *line = block->first; line <= block->last; line++)
			line->is_taken = true;
	}
	check_other_lines(&table, page, &best, join(&ranges, ", "));
	return table;
}
