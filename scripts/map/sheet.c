// SPDX-License-Identifier: GPL-2.0-only
/* Splits lines into cells at a separator, as CSV does, and notes what each cell looks like. */

#include <ctype.h>
#include <stdlib.h>

#include "sheet.h"

#define COMMON		"(com|common|bp)[-_. ]*"
/* The label of a common may give its pin too, as in "10 - COM1" or "COM1 (pin 10)". */
#define ITS_PIN		"(pin ?)?[0-9]+"
#define PIN_AND_COMMON \
	"^(" ITS_PIN "( ?[-:/=] ?| | ?[(])" COMMON "[0-9]+[)]?|" \
	COMMON "[0-9]+ ?[-:/=(] ?" ITS_PIN "[)]?)$"

/* Returns the name that a spreadsheet gives the cell. */
const char *cell_name(const struct cell *cell)
{
	const char *letters = "";

	for (unsigned int column = cell->column; column; column = (column - 1) / 26)
		letters = format("%c%s", 'A' + (column - 1) % 26, letters);
	return format("%s%u", letters, cell->row);
}

const char *cite(const struct cell *cell)
{
	return format("cell %s, %s", cell_name(cell), quoted(cell->text));
}

bool is_blank(const char *text)
{
	return like(lower(text), "^([-/\\_* ]*|n[./]?[ca]\\.?|#n/a|none|null|nan|nothing)$");
}

bool is_pin_heading(const struct cell *cell)
{
	return like(cell->lower, "^([^0-9]*[^a-z0-9])?(pin|pad|seg)[^0-9]*$");
}

static bool is_wrapped(const char *text, const char *mark)
{
	size_t length = strlen(text);

	return length > 2 * strlen(mark) && starts_with(text, mark) &&
	       equal(text + length - strlen(mark), mark);
}

/* Takes off the quotes, and the emphasis of Markdown and HTML. */
static const char *undress(const char *text)
{
	static const char *const wraps[] = { "**", "__", "*", "_", "`", "'", "\"" };
	const char *inner = text + (*text == '=');
	regmatch_t tag;

	if (is_wrapped(inner, "\"") || equal(inner, "\"\""))
		text = tidy(replace(copy_part(inner + 1, strlen(inner) - 2), "\"\"", "\""));
	while (strpbrk(text, "<&") && strlen(text) <= MAX_CELL &&
	       find(text, "</?(b|i|em|strong|code|br ?/?)>|&nbsp;", &tag))
		text = tidy(format("%.*s %s", (int)tag.rm_so, text, text + tag.rm_eo));
	for (size_t i = 0; ispunct((unsigned char)*text) && i < ARRAY_SIZE(wraps); i++) {
		size_t length = strlen(wraps[i]);

		if (is_wrapped(text, wraps[i]) && text[length] != *text)
			text = tidy(copy_part(text + length, strlen(text) - 2 * length));
	}
	/* A spreadsheet marks text with an apostrophe, and Markdown a sign with a backslash. */
	if ((text[0] == '\'' && isalnum((unsigned char)text[1])) || equal(text, "\\*"))
		text++;
	return text;
}

static void classify(struct cell *cell)
{
	const char *s = cell->lower, *common = strstr(s, "com") ?: strstr(s, "bp");

	cell->pin = NONE;
	cell->com = NONE;
	if (common && (like(s, "^" COMMON "[0-9]*$") || like(s, PIN_AND_COMMON)) &&
	    first_number(common) <= MAX_NUMBER) {
		cell->bare = !strpbrk(s, FIGURES);
		cell->backplane = *common == 'b';
		cell->com = cell->bare ? 1 : first_number(common);
	} else if (!strpbrk(s, FIGURES)) {
		cell->blank = is_blank(s);
	} else if (like(s, "^[0-9]+[-_. ]?[a-g]$")) {
		cell->style = NUMBER_FIRST;
	} else if (like(s, "^[a-g][-_. ]?[0-9]+$")) {
		cell->style = LETTER_FIRST;
	} else if (like(s, "^((pin|pad|seg|segment|s|no)[-_.# ]*)?[0-9]+([.,]0+)?$")) {
		cell->pin = first_number(s);
	} else if (like(s, "^[0-9]([.,][0-9]+)?e[+]?0*[0-3]$")) {
		/* A program may write a whole number as 1.2E+01. */
		double number = strtod(replace(s, ",", "."), NULL);

		cell->pin = number == (int)number ? (int)number : NONE;
	}
}

void add_cell(struct sheet *sheet, unsigned int row, unsigned int column, const char *text)
{
	struct cell cell = { .text = undress(tidy(text)), .row = row, .column = column };

	if (!*cell.text)
		return;
	if (strlen(cell.text) > MAX_CELL) {
		report_fatal(&sheet->report, format("cell %s has more than %u bytes",
						    cell_name(&cell), MAX_CELL));
		cell.text = copy_part(cell.text, MAX_CELL);
	}
	cell.lower = lower(cell.text);
	classify(&cell);
	*APPEND(sheet->cell, sheet->count) = cell;
}

static bool ends_cell(char c, char separator)
{
	return !c || c == '\n' || c == separator;
}

/* Returns where the cell at @text ends, or NULL if it opens a quotation and never closes it. */
static const char *cell_end(const char *text, char separator)
{
	const char *c = text + strspn(text, " ");
	bool quotes = *c == '"', open = false;

	if (*c == '\'') {
		const char *close = c + 1 + strcspn(c + 1, "'\n");

		if (*close == '\'' && close - c > 1 && close[-1] != separator &&
		    ends_cell(close[1 + strspn(close + 1, " ")], separator))
			c = close;
	}
	for (; open || !ends_cell(*c, separator); c++) {
		if (!*c || (open && c - text > 2 * MAX_CELL))
			return NULL;
		open ^= quotes && *c == '"';
	}
	return c;
}

void report_open_quote(struct sheet *sheet, unsigned int row, unsigned int column)
{
	struct cell cell = { .row = row, .column = column };

	report_fatal(&sheet->report, format("the quotation mark that opens cell %s is not closed",
					    cell_name(&cell)));
}

/* Adds the row that starts at @text, and returns the start of the next. */
const char *add_row(struct sheet *sheet, unsigned int row, const char *text, char separator)
{
	for (unsigned int column = 1;; column++) {
		const char *end = cell_end(text, separator);

		if (!end) {
			report_open_quote(sheet, row, column);
			return "";
		}
		if (end > text)
			add_cell(sheet, row, column, copy_part(text, end - text));
		if (*end != separator)
			return *end ? end + 1 : end;
		text = end + 1;
	}
}

void check_size(struct sheet *sheet, size_t rows, size_t columns)
{
	if (rows > MAX_SHEET || columns > MAX_SHEET)
		report_fatal(&sheet->report,
			     format("a table has at most %u rows and columns", MAX_SHEET));
}

/* Reads a file that is one table from its first line to its last, as a spreadsheet saves it. */
struct sheet read_sheet(const char *text, char separator)
{
	struct sheet sheet = {};

	for (unsigned int row = 1; *text && !sheet.report.fatal; row++) {
		size_t before = sheet.count;

		text = add_row(&sheet, row, text, separator);
		if (sheet.count > before)
			check_size(&sheet, row, sheet.cell[sheet.count - 1].column);
	}
	return sheet;
}
