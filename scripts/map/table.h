/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A table is one or more blocks: a line of pins, which is the block's head, and a
 * line for each common. Lines are rows, or columns if the table is turned. The
 * commons' own pins may be among the others, each with its COM label in one cell.
 */
#ifndef MAP_TABLE_H
#define MAP_TABLE_H

#include "sheet.h"

#define SEVERAL		(-2)

struct line {
	size_t count;
	const struct cell **cell;	/* in their order along the line */
	size_t filled, pins;		/* how many cells are not blank, and look like pins */
	int com;			/* the common that it is labelled with, NONE or SEVERAL */
	const struct line *head;	/* of a common's line; it may have none */
	bool is_head;
};

/* A sheet, read by rows or by columns. */
struct view {
	bool turned;
	bool labelled;		/* some cell names a common */
	bool numbered;		/* ... with a number */
	bool backplane;		/* ... and such names are spelled BP */
	unsigned int first_row;	/* the rows above it are the title of a turned table */
	size_t count;
	struct line *line;
	unsigned long long commons;	/* a bit for each common, as far as they go */
	/* How many cells have a pin and a common; do not look like a pin too; are strokes. */
	size_t score, segments, strokes;
	enum style style;	/* of most strokes */
};

/* A cell that has a pin and a common, as the table numbers them. */
struct entry {
	const struct cell *cell;
	unsigned int pin, com;
};

struct table {
	size_t count;
	struct entry *entry;		/* blank cells too */
	bool has_com[MAX_NUMBER + 1];
	bool labelled;			/* some cell names a common */
	enum style style;
	const struct cell *common_pin;	/* a cell that gives a common a pin */
	bool plain_pins;		/* some pin is a bare number, not S5 */
	struct index places;		/* the cell of each pin and common */
	struct report report;
};

/* survey.c */
struct view survey(const struct sheet *sheet);
bool names_common(const struct view *view, const struct cell *cell);
const struct cell *cell_beside(const struct view *view, const struct line *line,
			       const struct cell *cell);
bool has_pins(const struct line *line);
bool is_remark(const struct cell *cell);

/* table.c */
bool claim_place(struct table *table, const struct entry *entry);
struct table *read_table(const struct sheet *sheet, const struct view *view);

/* locate.c */
struct table *locate_table(const char *text);

#endif
