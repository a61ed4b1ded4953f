// SPDX-License-Identifier: GPL-2.0-only
/* The bytes of a capture, never waiting for more of them than have arrived. */

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "capture.h"

/* Longer than the gaps within an update, and too short to see. */
#define IDLE_MS	20

#define LONGEST_CHARACTER	4
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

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

/* Adds to the bytes that are not read yet. */
static bool refill(struct capture *c)
{
	struct pollfd input = { .fd = c->fd, .events = POLLIN };
	size_t kept = c->end - c->next;
	ssize_t size;

	if (c->fd < 0)
		return false;
	if (c->out)
		flush_output(c->out);
	if (c->idle && !poll(&input, 1, IDLE_MS))
		c->idle(c);

	if (kept)
		memmove(c->buffer, c->next, kept);
	c->next = c->buffer;
	c->end = c->buffer + kept;
	do {
		size = read(c->fd, c->buffer + kept, sizeof(c->buffer) - kept);
	} while (size < 0 && (errno == EINTR || (errno == EAGAIN && poll(&input, 1, -1))));
	if (size < 0)
		input_error(c, "%s", strerror(errno));
	if (size <= 0) {
		c->fd = -1;
		return false;
	}
	c->end += size;
	return true;
}

/* Looks ahead, and takes nothing. */
bool input_starts_with(struct capture *c, const char *magic)
{
	for (ptrdiff_t i = 0; magic[i]; i++)
		if ((c->end - c->next == i && !refill(c)) || c->next[i] != (unsigned char)magic[i])
			return false;
	return true;
}

/* The encoding is told from the bytes that have arrived, since a pipe may bring no more. */
static void open_converter(struct capture *c)
{
	while (c->end - c->next < LONGEST_CHARACTER && refill(c))
		;
	c->converter = open_text(c->model->source, (const char *)c->next, c->end - c->next);
}

/* Converts the next bytes into @c->text. Returns false if there are no more. */
static bool convert(struct capture *c)
{
	bool first = !c->converter;
	char *to = c->text;

	if (first)
		open_converter(c);
	do {
		size_t left = c->end - c->next, room = sizeof(c->text);
		char *from = (char *)c->next;
		bool failed = left && iconv(c->converter, &from, &left, &to, &room) == (size_t)-1;

		c->next = (const unsigned char *)from;
		/* A stray byte in a comment does no harm, and elsewhere the reader names it. */
		if (failed && errno == EILSEQ && to == c->text) {
			*to++ = '?';
			c->next++;
		}
	} while (to == c->text && refill(c));

	c->text_size = to - c->text;
	c->text_used = 0;
	if (first && !strncmp(c->text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		c->text_used = strlen(BYTE_ORDER_MARK);
	return c->text_size;
}

static int text_byte(struct capture *c)
{
	while (!*c->error && c->text_used == c->text_size)
		if (!convert(c))
			return EOF;
	return *c->error ? EOF : (unsigned char)c->text[c->text_used++];
}

/* Returns UTF-8, and EOF at the end or on an error. Every kind of line end reads as LF. */
int input_byte(struct capture *c)
{
	int byte, previous;

	if (c->repeat) {
		c->repeat = false;
		return c->previous;
	}
	do {
		byte = text_byte(c);
		if (byte == EOF)
			return EOF;
		previous = c->previous;
		c->previous = byte;
	} while (byte == '\n' && previous == '\r');

	if (!c->line || previous == '\n' || previous == '\r')
		c->line++;
	if (!byte) {
		input_error(c,
			    "a NUL byte: this is compressed or binary; unpack it, or export VCD or CSV");
		return EOF;
	}
	return byte == '\r' ? '\n' : byte;
}

/*
 * Reads a line without its end. Returns 0 if there is none, and otherwise the
 * bytes that it needs with its NUL. If that is more than @size, the rest of the
 * line is still to be read.
 */
size_t input_line(struct capture *c, char *line, size_t size)
{
	size_t used = 0;
	int byte;

	while ((byte = input_byte(c)) != EOF && byte != '\n' && used < size - 1)
		line[used++] = (char)byte;
	line[used] = '\0';
	if (byte == EOF)
		return used && !*c->error ? used + 1 : 0;
	return used + 1 + (byte != '\n');
}

/* Returns all that is left, for the caller to free, or NULL on an error. */
unsigned char *input_all(struct capture *c, size_t limit, size_t *size)
{
	struct stat file;
	bool fits = c->fd < 0 || fstat(c->fd, &file) || file.st_size <= (off_t)limit;
	char *data;
	FILE *memory = must_have(open_memstream(&data, size));

	for (size_t total = 0; fits && (c->next != c->end || refill(c)); c->next = c->end) {
		total += c->end - c->next;
		fits = total <= limit;
		fwrite(c->next, 1, c->end - c->next, memory);
	}
	close_memory(memory);
	if (!fits)
		input_error(c, "the file is larger than the limit of %zu MiB", limit >> 20);
	if (!*c->error)
		return (unsigned char *)data;
	free(data);
	return NULL;
}
