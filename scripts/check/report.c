// SPDX-License-Identifier: GPL-2.0-only
/* Prints findings, one a line: "error: PATH: reason" or "warning: PATH: reason". */

#include <search.h>

#include "check.h"

/* Names come from the file, so they are kept from sending commands to a terminal. */
static void print_plainly(FILE *out, const char *text)
{
	for (; *text; text++) {
		/* A path that starts at one of the board's labels is written as in the source. */
		if (text[0] == '/' && text[1] == '&')
			continue;
		fputc(isascii(*text) && isprint(*text) ? *text : '?', out);
	}
}

void report(struct check *check, enum severity severity, const struct device_node *node,
	    const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = shim_format(format, args);
	va_end(args);

	fputs(severity == ERROR ? "error: " : "warning: ", check->out);
	print_plainly(check->out, node ? compose(check, "%pOF: %s", node, text) : text);
	fputc('\n', check->out);
	free(text);

	check->num_errors += severity == ERROR;
	check->num_warnings += severity == WARNING;
}

static int compare(const void *a, const void *b)
{
	return strcmp(a, b);
}

/* If the driver gives the same warning later, that is left out. */
void report_with_hint(struct check *check, const struct device_node *node, const char *warning,
		      const char *hint)
{
	report(check, WARNING, node, "%s; %s", warning, hint);
	shim_need(tsearch(compose(check, "%pOF: %s", node, warning), &check->hinted, compare));
}

/* The driver names a node itself, or else means the display's. */
void report_for_driver(struct device *dev, bool is_error, const char *message)
{
	struct display *display = container_of(dev, struct display, dev);
	struct check *check = display->check;
	const char *text = compose(check, "%.*s", (int)strlen(message) - 1, message);

	if (!tfind(text, &check->hinted, compare))
		report(check, is_error ? ERROR : WARNING, *text == '/' ? NULL : display->node, "%s",
		       text);
}
