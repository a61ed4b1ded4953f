// SPDX-License-Identifier: GPL-2.0-only
/* Splits CSV into cells with libcsv. */

#include <csv.h>
#include <string.h>

#include "import.h"

struct position {
	take_cell_fn *take;
	void *context;
	unsigned int row, column;
};

static void end_cell(void *text, size_t length, void *data)
{
	struct position *at = data;

	at->take(at->context, at->row, at->column++, text ? text : "");
}

static void end_row(int terminator, void *data)
{
	struct position *at = data;

	at->row++;
	at->column = 0;
}

/*
 * Calls @take for each cell of @text, without its quotes and outer spaces. Lines
 * end in LF. Returns false if the last quotation is not closed; that cell is left out.
 */
bool split_csv(const char *text, char delimiter, take_cell_fn *take, void *context)
{
	struct position at = { .take = take, .context = context };
	struct csv_parser parser;
	size_t size = strlen(text);
	bool closed;

	csv_init(&parser, CSV_APPEND_NULL | CSV_REPALL_NL);
	csv_set_delim(&parser, delimiter);
	if (csv_parse(&parser, text, size, end_cell, end_row, &at) != size)
		die("out of memory");
	/* Strict parsing would refuse a quote within a cell, so only the end is strict. */
	csv_set_opts(&parser, CSV_APPEND_NULL | CSV_STRICT | CSV_STRICT_FINI);
	closed = !csv_fini(&parser, end_cell, end_row, &at);
	csv_free(&parser);
	return closed;
}
