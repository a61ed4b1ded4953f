// SPDX-License-Identifier: GPL-2.0-only
/* Collects notes and errors about a table. */

#include <stdlib.h>

#include "sheet.h"

#define MAX_ERRORS	20

void report_note(struct report *report, const char *note)
{
	add_string(&report->lines, note);
}

void report_cell(struct report *report, const struct cell *cell, const char *error)
{
	if (++report->errors <= MAX_ERRORS)
		report_note(report, format("%s: %s", cite(cell), error));
}

void report_fatal(struct report *report, const char *error)
{
	report->fatal = report->fatal ?: error;
}

/* Prints and empties the report on the file @name, and exits if it holds an error. */
void report_print(struct report *report, const char *name)
{
	if (report->fatal)
		die("%s: %s", name, report->fatal);
	for (size_t i = 0; i < report->lines.count; i++)
		complain("%s: %s", name, report->lines.string[i]);
	if (report->errors > MAX_ERRORS)
		die("%s: and %zu more", name, report->errors - MAX_ERRORS);
	if (report->errors)
		exit(EXIT_FAILURE);
	*report = (struct report){};
}
