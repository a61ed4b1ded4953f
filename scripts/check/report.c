// SPDX-License-Identifier: GPL-2.0-only
/* Prints findings, one a line: "error: PATH: reason" or "warning: PATH: reason". */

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

/* The driver names a node itself, or else means the display's. */
void report_for_driver(struct device *dev, const char *message)
{
	struct display *display = container_of(dev, struct display, dev);

	report(display->check, ERROR, *message == '/' ? NULL : display->node, "%.*s",
	       (int)strlen(message) - 1, message);
}
