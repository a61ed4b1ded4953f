// SPDX-License-Identifier: GPL-2.0-only
/* The bytes of a capture, never waiting for more of them than have arrived. */

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "capture.h"

/* Longer than the gaps within an update, and too short to see. */
#define IDLE_MS	20

/* Keeps the first error. Returns false, for the caller to pass on. */
bool input_error(struct capture *c, const char *format, ...)
{
	char text[sizeof(c->error)];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	if (!*c->error)
		copy_text(c->error, sizeof(c->error), text);
	return false;
}

static bool refill(struct capture *c)
{
	struct pollfd input = { .fd = c->fd, .events = POLLIN };
	ssize_t size;

	if (c->fd < 0)
		return false;
	if (c->out)
		flush_output(c->out);
	if (c->idle && !poll(&input, 1, IDLE_MS))
		c->idle(c);

	do {
		size = read(c->fd, c->buffer, sizeof(c->buffer));
	} while (size < 0 && errno == EINTR);
	if (size < 0)
		input_error(c, "%s", strerror(errno));
	if (size <= 0) {
		c->fd = -1;
		return false;
	}
	c->next = c->buffer;
	c->end = c->buffer + size;
	return true;
}

/* Returns EOF at the end or on an error. Every kind of line end reads as LF. */
int input_byte(struct capture *c)
{
	int byte, previous;

	do {
		if (*c->error || (c->next == c->end && !refill(c)))
			return EOF;
		byte = *c->next++;
		previous = c->previous;
		c->previous = byte;
	} while (byte == '\n' && previous == '\r');

	if (!c->line || previous == '\n' || previous == '\r')
		c->line++;
	if (!byte) {
		input_error(c, "a NUL byte: this is compressed, binary or UTF-16, not plain text");
		return EOF;
	}
	return byte == '\r' ? '\n' : byte;
}
