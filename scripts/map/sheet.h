/* SPDX-License-Identifier: GPL-2.0-only */
/* A sheet is a list of the cells that hold text, row by row. Empty cells take no room. */
#ifndef MAP_SHEET_H
#define MAP_SHEET_H

#include "report.h"

#define MAX_SHEET	1100	/* rows or columns: the pins of the longest chain, and some */
#define MAX_CELL	1000
#define NONE		(-1)

/* How a cell spells a plain stroke, if it is one. */
enum style { NO_STROKE, NUMBER_FIRST, LETTER_FIRST };

struct cell {
	const char *text;
	const char *lower;
	unsigned int row, column;	/* from 1 */
	/* What the text looks like. Its place in the table decides what it is. */
	bool blank;		/* "-", "NC" */
	int pin;		/* "5", "S5"; or NONE */
	int com;		/* "COM1", "BP1", and 1 for a bare "COM"; or NONE */
	bool bare, backplane;	/* of a common: it has no number; it is spelled BP */
	enum style style;	/* "1A", "A1" */
};

struct sheet {
	size_t count;
	struct cell *cell;
	struct report report;
};

/* sheet.c */
const char *cell_name(const struct cell *cell);
const char *cite(const struct cell *cell);
bool is_blank(const char *text);
bool is_pin_heading(const struct cell *cell);
void add_cell(struct sheet *sheet, unsigned int row, unsigned int column, const char *text);
const char *add_row(struct sheet *sheet, unsigned int row, const char *text, char separator);
void report_open_quote(struct sheet *sheet, unsigned int row, unsigned int column);
void check_size(struct sheet *sheet, size_t rows, size_t columns);
struct sheet read_sheet(const char *text, char separator);

/* aligned.c. The columns of an aligned table part at any space, or only at several. */
#define ANY_SPACE	' '
#define WIDE_SPACE	'_'

struct span {
	unsigned int from, to;
};

/* A line of an aligned table, with the place that each cell has on the screen. */
struct aligned_row {
	struct sheet sheet;
	struct span *span;
};

struct aligned_row split_aligned(unsigned int row, const char *text, char separator);
void align_columns(struct aligned_row *rows, size_t count, struct report *report);

static inline bool is_spaces(char separator)
{
	return separator == ANY_SPACE || separator == WIDE_SPACE;
}

static inline bool is_label(const struct cell *cell)
{
	return cell->pin != NONE || cell->com != NONE;
}

#endif
