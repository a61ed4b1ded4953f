// SPDX-License-Identifier: GPL-2.0-only
/* Tells the format of a capture from its contents, since a pipe has no name. */

#include <ctype.h>
#include <string.h>

#include "capture.h"

#define MAX_TITLE_LINES	100

/* Leaves the first byte that is no space to be read again, and returns it. */
static int peek(struct capture *c)
{
	int byte;

	do {
		byte = input_byte(c);
	} while (isspace(byte));
	c->repeat = byte != EOF;
	return byte;
}

/* sigrok-cli prints "META samplerate: 24000000", and DSView "; Sample rate: 24 MHz". */
static void find_rate(struct capture *c, const char *line)
{
	const char *key = strcasestr(line, "samplerate:") ?: strcasestr(line, "sample rate:");
	__u64 hz;

	if (key && parse_rate(strchr(key, ':') + 1, &hz))
		capture_rate(c, hz);
}

/* sigrok-cli may print any number of analogue samples, as in "A0: 3.3 V", before a VCD. */
static bool is_from_sigrok(const char *line)
{
	return strstr(line, ": ");
}

static bool read_text(struct capture *c)
{
	unsigned int titles = 0;
	char line[MAX_LINE];

	while (peek(c) != EOF && titles <= MAX_TITLE_LINES) {
		if (c->previous == '$')
			return read_vcd(c);
		if (input_line(c, line, sizeof(line)) > sizeof(line))
			return input_error(c, "a line of more than %d bytes", MAX_LINE - 1);
		if (is_csv_header(line))
			return read_csv(c, line);
		if (strstr(line, "pl061_set_output"))
			return input_error(c, "this is a trace of QEMU; give --format qemu");
		find_rate(c, line);
		titles += !is_from_sigrok(line);
	}
	if (!c->line)
		return input_error(c, "the file is empty");
	if (!*c->error)
		c->line = 1;
	return input_error(c,
			   "this is not a VCD, a sigrok session, or a CSV with a column 'Time [s]'");
}

bool read_capture(struct capture *c)
{
	if (input_starts_with(c, "PK\3\4"))
		return read_sigrok(c);
	if (input_starts_with(c, "<SALEAE>"))
		return input_error(c, "this is Saleae's binary export; " SALEAE_ADVICE);
	return read_text(c);
}
