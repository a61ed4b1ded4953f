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

	if (key)
		capture_rate(c, parse_rate(strchr(key, ':') + 1));
}

/* sigrok-cli may print any number of analogue samples, as in "A0: 3.3 V", before a VCD. */
static bool is_from_sigrok(const char *line)
{
	return strstr(line, ": ");
}

/* Returns false if no header comes after the lines of a title. */
static bool read_text(struct capture *c)
{
	unsigned int titles = 0;
	char line[MAX_LINE];

	while (peek(c) != EOF && titles <= MAX_TITLE_LINES) {
		if (c->previous == '$') {
			read_vcd(c);
			return true;
		}
		input_line(c, line, sizeof(line), false);
		if (read_csv(c, line))
			return true;
		if (strstr(line, "pl061_set_output"))
			refuse(c, "this is a trace of QEMU; give --format qemu");
		find_rate(c, line);
		titles += !is_from_sigrok(line);
	}
	return false;
}

void read_capture(struct capture *c)
{
	if (input_starts_with(c, "PK\3\4")) {
		read_sigrok(c);
	} else if (input_starts_with(c, "<SALEAE>")) {
		refuse(c, "this is Saleae's binary export; " SALEAE_ADVICE);
	} else if (!read_text(c)) {
		if (!c->line)
			refuse(c, "the file is empty");
		c->line = 1;
		refuse(c, "this is not a VCD, a sigrok session, or a CSV with a column 'Time [s]'");
	}
}
