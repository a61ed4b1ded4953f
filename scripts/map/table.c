// SPDX-License-Identifier: GPL-2.0-only
/* Lists the cells between a table's pins and commons, and accounts for every other cell. */

#include "table.h"

#define NO_COMMON \
	"no cell names a common; label them COM1, COM2 and so on, " \
	"and separate the cells with commas, semicolons or tabs"

/* What has become of a cell in a head that is not a pin. */
enum fate { UNUSED, HEADS_LABELS, LEFT_OUT, REFUSED };

struct reader {
	const struct sheet *sheet;
	const struct view *view;
	struct table *table;
	enum fate *fate;	/* for each cell of the sheet */
	struct index pins;	/* the pins that have a segment */
};

static const char *line_word(bool turned)
{
	return turned ? "column" : "row";
}

static void leave_out(struct reader *reader, bool column, const struct cell *cell)
{
	report_note(&reader->table->report,
		    format("left out the %s of %s", line_word(column), cite(cell)));
}

/* A heading such as "Wire" is none of the labels, and is no slip in typing one either. */
static bool is_other_heading(const struct cell *cell)
{
	return is_remark(cell) || (!is_pin_heading(cell) && cell->com == NONE &&
				   like(cell->lower, "^[^0-9]*([a-z]{3}|[^ -~])[^0-9]*$") &&
				   !like(cell->lower, "^(c[o0]m|bp).?.?$"));
}

/* @cell stands under @label, which is not a pin. */
static void take_stray_cell(struct reader *reader, const struct line *line,
			    const struct cell *cell, const struct cell *label)
{
	const struct view *view = reader->view;
	enum fate *fate = &reader->fate[label - reader->sheet->cell];
	bool is_stroke = cell->style == view->style;

	/* The line of a static glass has a heading in place of a label. */
	if (like(cell->lower, "^(seg|signal|function|name)[a-z.]*$") ||
	    (!view->numbered && label == line->head->cell[0] && !strpbrk(cell->text, FIGURES)))
		return;
	if (is_remark(label) || (is_other_heading(label) && !is_stroke)) {
		if (*fate < LEFT_OUT) {
			leave_out(reader, !view->turned, label);
			*fate = LEFT_OUT;
		}
	} else if (*fate != REFUSED) {
		report_cell(&reader->table->report, label, "expected a pin, such as 5, S5 or SEG5");
		*fate = REFUSED;
	}
}

/* Returns false, and reports it, if another cell has the entry's pin and common. */
bool claim_place(struct table *table, const struct entry *entry)
{
	void **other = index_slot(&table->places, format("%u %u", entry->pin, entry->com));

	if (*other) {
		report_cell(&table->report, entry->cell,
			    format("pin %u and COM%u already meet in cell %s", entry->pin,
				   entry->com, cell_name(*other)));
		return false;
	}
	*other = (void *)entry->cell;
	return true;
}

static void add_entry(struct reader *reader, const struct line *line, const struct cell *cell,
		      const struct cell *label)
{
	struct table *table = reader->table;
	struct entry entry = { cell, label->pin, line->com };

	if (!cell->blank) {
		if (!claim_place(table, &entry))
			return;
		table->plain_pins |= *label->lower != 's';
	}
	*APPEND(table->entry, table->count) = entry;
}

static void **pin_slot(struct reader *reader, const struct cell *label)
{
	return index_slot(&reader->pins, format("%d", label->pin));
}

/* A pin is a common's or has segments. So "BP" is an icon where other cells of its pin are. */
static void take_cell(struct reader *reader, const struct line *line, const struct cell *cell)
{
	const struct view *view = reader->view;
	const struct cell *label = cell_beside(view, line->head, cell);
	bool has_pin = label && label->pin != NONE, is_common = names_common(view, cell);
	struct table *table = reader->table;

	if (has_pin && cell->com != NONE && !*pin_slot(reader, label) &&
	    (cell->backplane == view->backplane || (!cell->bare && cell->com == line->com))) {
		table->common_pin = cell;
	} else if (has_pin && is_common) {
		report_cell(&table->report, cell,
			    format("pin %d has segments, so it is no common's; %s", label->pin,
				   "an icon is written 'icon NAME'"));
	} else if (has_pin) {
		add_entry(reader, line, cell, label);
	} else if (cell->com != NONE && label) {
		if (!reader->fate[label - reader->sheet->cell])
			reader->fate[label - reader->sheet->cell] = HEADS_LABELS;
	} else if (!cell->blank && !is_common) {
		if (label)
			take_stray_cell(reader, line, cell, label);
		else
			report_cell(&table->report, cell, "it has no pin number");
	}
}

static void find_pins_with_segments(struct reader *reader, const struct line *line)
{
	for (size_t i = 0; i < line->count; i++) {
		const struct cell *cell = line->cell[i];
		const struct cell *label = cell_beside(reader->view, line->head, cell);

		if (label && label->pin != NONE && !cell->blank && cell->com == NONE)
			*pin_slot(reader, label) = reader;
	}
}

/* If @line numbers each pin of @head again, this returns its first such cell. */
static const struct cell *renumbers(const struct view *view, const struct line *line,
				    const struct line *head)
{
	const struct cell *first = NULL;
	size_t pins = 0;

	for (size_t i = 0; head && i < line->count; i++) {
		const struct cell *cell = line->cell[i], *label = cell_beside(view, head, cell);

		if (cell->blank || !label || label->pin == NONE)
			continue;
		if (cell->pin == NONE)
			return NULL;
		first = first ?: cell;
		pins++;
	}
	return pins > 1 ? first : NULL;
}

static bool has_stroke(const struct view *view, const struct line *line)
{
	for (size_t i = 0; i < line->count; i++)
		if (line->cell[i]->style == view->style)
			return true;
	return false;
}

/*
 * A line that is neither a head nor a common's may be a title or hold remarks,
 * but it may also be a mislabelled common, or a second numbering of the pins.
 * @head is the last one so far.
 */
static void take_stray_line(struct reader *reader, const struct line *line, const struct line *head,
			    bool is_title)
{
	const struct view *view = reader->view;
	bool before_head = line + 1 < view->line + view->count && line[1].is_head;
	const struct cell *const *first = line->cell, *again;
	struct report *report = &reader->table->report;

	while ((*first)->blank)
		first++;
	head = before_head ? line + 1 : head;
	again = renumbers(view, line, head);
	if (again && (before_head || is_pin_heading(*first) || *again->lower == 's'))
		report_cell(report, again,
			    format("cell %s numbers this pin too; keep only one %s of pins",
				   cell_name(cell_beside(view, head, again)),
				   line_word(view->turned)));
	else if (is_title || line->filled == 1 || is_remark(*first) ||
		 (is_other_heading(*first) && line->com == NONE && !has_stroke(view, line) &&
		  !(head && cell_beside(view, head, *first) &&
		    cell_beside(view, head, *first)->pin != NONE)))
		leave_out(reader, view->turned, *first);
	else if (!view->labelled)
		report_fatal(report, NO_COMMON);
	else
		report_cell(report, *first, format("this %s is not labelled with one common",
						   line_word(view->turned)));
}

/* Notes the titles above a turned table, and what a head holds besides pins and headings. */
static void note_unused_cells(struct reader *reader)
{
	const struct view *view = reader->view;
	const struct sheet *sheet = reader->sheet;
	unsigned int noted = 0;

	for (size_t i = 0; i < sheet->count && sheet->cell[i].row < view->first_row; i++) {
		if (sheet->cell[i].blank || sheet->cell[i].row == noted)
			continue;
		leave_out(reader, false, &sheet->cell[i]);
		noted = sheet->cell[i].row;
	}
	for (size_t n = 0; n < view->count; n++) {
		const struct line *line = &view->line[n];

		for (size_t i = 1; line->is_head && i < line->count; i++) {
			const struct cell *cell = line->cell[i];

			if (!cell->blank && cell->pin == NONE && !is_pin_heading(cell) &&
			    !reader->fate[cell - sheet->cell])
				leave_out(reader, !view->turned, cell);
		}
	}
}

struct table *read_table(const struct sheet *sheet, const struct view *view)
{
	struct reader *reader = pool_alloc(1, sizeof(*reader));
	struct table *table = pool_alloc(1, sizeof(*table));
	const struct line *head = NULL;
	bool started = false;

	reader->sheet = sheet;
	reader->view = view;
	reader->table = table;
	reader->fate = pool_alloc(sheet->count, sizeof(*reader->fate));
	table->report = sheet->report;
	table->labelled = view->labelled;
	table->style = view->style;
	if (!view->score) {
		report_fatal(&table->report, !view->labelled ? NO_COMMON :
			     "cannot tell which cells are the pins; put their numbers (5, S5 or SEG5) above a row for each common, or to the left of a column for each");
		return table;
	}

	for (size_t n = 0; n < view->count; n++)
		if (view->line[n].com >= 0)
			find_pins_with_segments(reader, &view->line[n]);
	for (size_t n = 0; n < view->count; n++) {
		const struct line *line = &view->line[n];

		if (line->com >= 0) {
			table->has_com[line->com] = true;
			for (size_t i = 0; i < line->count; i++)
				take_cell(reader, line, line->cell[i]);
		} else if (line->is_head) {
			head = line;
		} else if (line->filled) {
			take_stray_line(reader, line, head, !started);
		}
		started |= line->com >= 0 || line->is_head;
	}
	note_unused_cells(reader);
	return table;
}
