/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A table is found by its labels, and a cell belongs to the pin and the common
 * that it shares a row and a column with. All else on those lines is
 * surroundings. A cell that this rule leaves in doubt stops the conversion.
 *
 * row.c splits lines into cells. blocks.c finds each head, which labels the
 * columns, and its rows. columns.c gives their cells a pin and a common, and
 * table.c joins the blocks.
 */
#ifndef MAP_TABLE_H
#define MAP_TABLE_H

#include "../text.h"

#define MAX_CELL	1000
#define NONE		(-1)
/* These separators are spaces. Among wider gaps, the last two leave "LOW BAT" in one cell. */
#define WORDS		' '
#define PHRASES		'_'	/* a single space still parts strokes, as in "1B 1C" */
#define RUNS		'='
#define NO_COMMON	"label the commons COM1, COM2 and so on"
#define TWO_PINS	"cell %s numbers this pin too; keep only one of the two numberings"

/* How a cell spells a plain stroke, if it is one. */
enum style { NO_STROKE, NUMBER_FIRST, LETTER_FIRST };

/* What a head labels. A row has the other label, or in a list both. */
enum shape { LIST, PINS_ABOVE, COMMONS_ABOVE };

struct cell {
	const char *text, *lower;
	unsigned int line, column;	/* from 1, as a spreadsheet counts */
	unsigned int from, to;		/* its field, or among spaces its place on the screen */
	/* What the text looks like. Only its place in the table decides what it is. */
	bool blank;			/* "-", "NC" */
	int pin;			/* "5", "S5"; or NONE */
	int com;			/* "COM1", "BP1"; or NONE */
	enum style style;		/* "1A", "A1" */
	bool is_label;			/* it has a pin or a common */
	bool is_s_pin;			/* "S5" may be the chip's pin, but "PIN 5" the panel's */
	bool is_backplane;		/* "BP1" rather than "COM1" */
	bool is_common;			/* "BP1" is an icon in a row that also has a "COM1" */
	bool is_bare_common;		/* "COM" */
	bool is_pin_heading;		/* "Pin", "LCD pad" */
	bool is_remark;			/* what stands under it is never a segment, even "0A" */
	bool is_heading;		/* "Wire", "HT1621": no label, and no slip in typing one */
	bool is_address;		/* a RAM address, a bit of one, or a processor's pin */
	/* Where it stands: under its heading, or if that is NULL, to the left of this slot. */
	struct cell *heading;
	size_t slot;
	bool is_column;			/* of a heading: the cells under it are segments */
	bool is_padded;			/* its row ends in an empty field */
};

/* A line, split at one kind of separator. An empty field has no cell. */
struct row {
	const char *text;		/* with spaces in place of the marks of a comment */
	unsigned int line;
	char separator;
	size_t count;
	struct cell *cell;
	unsigned int width;		/* in fields, empty ones too */
	bool commented, after_gap, is_prose, open_quote, has_two_commons, has_names, is_taken;
	const struct cell *pin, *common;	/* the first of each */
	const struct cell *buried;		/* the first that has a label among other text */
	size_t pins, strokes, letters_first;
};

/* A cell with its pin and common, as the table numbers them. */
struct entry {
	const struct cell *cell;
	int pin, com;
	const char *reading;		/* what the user says that it means, or NULL */
};

struct table {
	size_t count, num_labels;
	struct entry *entry;		/* blank cells too */
	struct cell *label;		/* of pins and commons, also those that have no cell */
	const struct cell *buried_pin;	/* as in "0x00 (SEG0)" */
	bool labelled;			/* false for a static glass, whose common has no label */
	struct strings notes, errors;	/* collected, so that one run shows all of them */
};

struct block {
	enum shape shape;
	struct row head, *row;
	size_t count;
	struct row *first, *last;	/* its lines in the page */
	size_t strokes, letters_first;
	enum style style;		/* of most strokes */
	bool has_names;			/* some cell is no label and no address */
	struct table table;
};

/* cell.c */
struct cell make_cell(const char *text);
const char *cell_name(const struct cell *cell);
const char *cite(const struct cell *cell);
void doubt(struct table *table, const struct cell *cell, const char *reason);
bool is_blank(const char *text);
bool denies_pins(const struct cell *cell);

/* row.c */
struct row *read_page(const char *text);
struct row split_row(const struct row *line, char separator);

bool find_block(struct row *from, struct block *block);
void read_block(struct block *block);
void add_table(struct table *table, const struct table *more);
struct table find_table(const char *text);

#endif
