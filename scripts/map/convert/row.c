// SPDX-License-Identifier: GPL-2.0-only
/* Splits a file into lines, and a line into cells. */

#include "../../toolkit/import/import.h"
#include "table.h"

#define TAB_STOP	8
#define MAX_PHRASE	64
#define MAX_CELL_LINES	4
#define BURIED_LABEL	"[^a-z0-9](com|seg)[0-9]|(com|seg)[0-9]+[,;)]"
/* Spaces part the other cells, but not these. */
#define SPACED_CELL \
	"^(((com|common|bp) ?[0-9]+ [(](pin )?[0-9]+[)]|(com|common|bp|pin|seg) [0-9]+|" \
	"[0-9]+ (point|dp|comma|colon))([ \t|]|$)|[0-9]+ - (com|bp)[0-9]+(  |\t|$))"

static void take_field(void *context, unsigned int line, unsigned int column, const char *text)
{
	struct row *row = context;
	struct cell cell = make_cell(text);

	row->width = column + 1;
	cell.column = column + 1;
	cell.from = column;
	cell.to = column + 1;
	if (*cell.text)
		*APPEND(row->cell, row->count) = cell;
}

static unsigned int advance(unsigned int place, char byte)
{
	if (byte == '\t')
		return place + TAB_STOP - place % TAB_STOP;
	return place + ((byte & 0xc0) != 0x80);
}

static bool stands_alone(const char *word, char separator)
{
	struct cell cell = make_cell(copy_part(word, strcspn(word, " \t|")));

	return cell.blank || cell.com != NONE || cell.is_s_pin ||
	       (separator == PHRASES && cell.style);
}

static size_t cell_length(const char *text, char separator)
{
	size_t length = strcspn(text, " \t|");
	regmatch_t match;

	if (find(lower(copy_part(text, strnlen(text, MAX_PHRASE))), SPACED_CELL, &match)) {
		for (length = match.rm_eo; strchr(" \t|", text[length - 1]);)
			length--;
		return length;
	}
	if (separator == WORDS || stands_alone(text, separator) || strspn(text, FIGURES) == length)
		return length;
	while (text[length] == ' ' && !stands_alone(text + length + 1, separator))
		length += 1 + strcspn(text + length + 1, " \t|");
	return length;
}

static void split_at_spaces(struct row *row, char separator)
{
	unsigned int place = 0;

	for (const char *c = row->text; *c;) {
		size_t length = strchr(" \t|", *c) ? 0 : cell_length(c, separator);
		struct cell *cell = length ? APPEND(row->cell, row->count) : NULL;

		if (!cell) {
			place = advance(place, *c++);
			continue;
		}
		*cell = make_cell(copy_part(c, length));
		cell->column = row->count;
		cell->from = place;
		while (length--)
			place = advance(place, *c++);
		cell->to = place;
	}
}

static void take_stock(struct row *row)
{
	size_t labels = 0, words = 0;

	for (struct cell *cell = row->cell; cell < row->cell + row->count; cell++) {
		cell->line = row->line;
		row->strokes += cell->style != NO_STROKE;
		row->letters_first += cell->style == LETTER_FIRST;
		labels += cell->is_label;
		words += row->is_prose && like(cell->text, "^[A-Za-z][a-z]+[.,:]?$");
		if (!row->has_names && cell > row->cell && !cell->blank && cell->com == NONE)
			row->has_names = !cell->is_address;
		if (!row->buried && !cell->is_label && like(cell->lower, BURIED_LABEL))
			row->buried = cell;
		if (cell->pin != NONE && !row->pins++)
			row->pin = cell;
		if (cell->com != NONE &&
		    (!row->common || row->common->is_backplane > cell->is_backplane))
			row->common = cell;
	}
	for (struct cell *cell = row->cell; row->common && cell < row->cell + row->count; cell++) {
		cell->is_common = cell->com != NONE &&
				  cell->is_backplane == row->common->is_backplane;
		row->has_two_commons |= cell->is_common && cell->com != row->common->com;
	}
	row->is_prose = words > 1 && words >= labels && !row->strokes;
}

struct row split_row(const struct row *line, char separator)
{
	struct row row = { line->text, line->line, separator, .commented = line->commented,
			   .after_gap = line->after_gap };

	row.cell = pool_alloc(1, sizeof(*row.cell));
	if (separator == WORDS || separator == PHRASES || separator == RUNS) {
		row.is_prose = !like(row.text, "[^ \t] ?(  |\t|[|])[ \t]*[^ \t]");
		split_at_spaces(&row, row.is_prose ? WORDS : separator);
	} else {
		row.open_quote = !split_csv(row.text, separator, take_field, &row);
		/* A bar at the end of a line closes the last field, and opens none. */
		row.width -= separator == '|' && like(row.text, "[|][ \t]*$");
	}
	take_stock(&row);
	return row;
}

static size_t count_tabular(const struct row *row)
{
	return row->pins + !!row->common + row->strokes;
}

/*
 * Each row of a table has a label, so its separator is the one that sets a label free.
 * Commas also stand inside cells, as in "N2,S2", so they must do as well as spaces.
 */
static struct row split_at_label(const struct row *line)
{
	struct row words = split_row(line, WORDS);

	for (const char *separator = "|\t;,"; *separator; separator++) {
		struct row row = strchr(line->text, *separator) ? split_row(line, *separator) :
								  words;

		if (row.separator != WORDS && (row.pin || row.common) &&
		    (*separator != ',' || row.cell->is_label || !strchr(row.cell->text, ' ') ||
		     count_tabular(&row) >= count_tabular(&words)))
			return row;
	}
	return words;
}

/* Puts spaces in place of the marks of a comment, so that every cell keeps its place. */
static void uncomment(struct row *row, char *text, bool *in_block)
{
	char *end = strstr(text, "*/");
	regmatch_t mark = {};
	size_t length = 0;

	/* After a separator, "//" may also be an empty cell. */
	if (!*in_block && find(text, "^[ \t]*/[/*]+[!<]*|[,;{})][ \t]+/[/*]+[!<]*", &mark) &&
	    !like(text + mark.rm_eo, "^ *[,;]")) {
		*in_block = strchr(text + mark.rm_so, '/')[1] == '*';
		length = mark.rm_eo;
	} else if (like(text, "^[ \t]*((#+|%+|>)([ \t]|$)|;+[ \t][^;]*$)")) {
		length = strspn(text, " \t#%>;");
	}
	row->commented = *in_block || length;
	if (!length && find(text, "^[ \t]*([*]+|--)[ \t|]", &mark))
		length = mark.rm_eo - 1;
	while (length--)
		text[length] = text[length] == '\t' ? '\t' : ' ';
	if (*in_block && end) {
		*end = '\0';
		*in_block = false;
	}
	row->text = text;
}

/* A quoted cell may go on over a few lines. Returns the number of lines that make this row. */
static size_t lines_of_row(const struct strings *lines, size_t first)
{
	if (!like(lines->string[first], "(^|[,;\t]) *\"([^\",;\t][^\"]*)$"))
		return 1;
	for (size_t n = 1; n < MAX_CELL_LINES && first + n < lines->count; n++)
		if (strchr(lines->string[first + n], '"'))
			return like(lines->string[first + n], "^[^\"]*\" *([,;\t]|$)") ? n + 1 : 1;
	return 1;
}

/*
 * Returns the first of the lines that have cells, each split at the separator that sets a
 * label free. A row with no cells stands before the first and after the last.
 */
struct row *read_page(const char *text)
{
	struct strings lines = split(text, '\n'), piece;
	struct row *page = pool_alloc(lines.count + 2, sizeof(*page)), *next = page + 1, row = {};
	bool in_block = false;

	/* A spreadsheet does not count its own hint as a row. */
	for (size_t i = like(text, "^\"?sep=.\"?\n"); i < lines.count; i += piece.count) {
		piece = (struct strings){ lines_of_row(&lines, i), &lines.string[i] };
		row.line++;
		uncomment(&row, join(&piece, " "), &in_block);
		if (!like(row.text, "[[:alnum:]]") || like(row.text, "^ *(```|~~~)")) {
			/* A ruled line makes no gap. */
			row.after_gap |= !strpbrk(row.text, "-=");
			continue;
		}
		*next = split_at_label(&row);
		row.after_gap = !next->count;
		next += !!next->count;
	}
	return page + 1;
}
