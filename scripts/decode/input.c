// SPDX-License-Identifier: GPL-2.0-only
/* The bytes of a capture, never waiting for more of them than have arrived. */

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "capture.h"

/* Longer than the gaps within an update, and too short to see. */
#define IDLE_MS	20

#define LONGEST_CHARACTER	4
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/* Ends the program with what is wrong at this place of the capture. */
void refuse(struct capture *c, const char *format, ...)
{
	char text[512];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	copy_text(text, sizeof(text), text);
	print_violations(c->model);
	if (c->binary)
		die("%s: %s", c->model->source, text);
	die("%s:%lu: %s%s", c->model->source, c->line ?: 1, text,
	    c->cut_short ? "; is the file cut short?" : "");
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
		refuse(c, "%s", strerror(errno));
	if (!size)
		c->fd = -1;
	c->end += size;
	return size;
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

/* Returns UTF-8, and EOF at the end. Every kind of line end reads as LF. */
int input_byte(struct capture *c)
{
	int byte, previous;

	if (c->repeat) {
		c->repeat = false;
		return c->previous;
	}
	do {
		while (c->text_used == c->text_size)
			if (!convert(c))
				return EOF;
		byte = (unsigned char)c->text[c->text_used++];
		previous = c->previous;
		c->previous = byte;
	} while (byte == '\n' && previous == '\r');

	if (!c->line || previous == '\n' || previous == '\r')
		c->line++;
	if (!byte)
		refuse(c,
		       "a NUL byte: this is compressed or binary; unpack it, or export VCD or CSV");
	return byte == '\r' ? '\n' : byte;
}

/* Reads a line without its end, if there is one. A line that does not fit is cut or refused. */
bool input_line(struct capture *c, char *line, size_t size, bool may_cut)
{
	size_t used = 0;
	int byte;

	while ((byte = input_byte(c)) != EOF && byte != '\n') {
		if (used < size - 1)
			line[used++] = (char)byte;
		else if (!may_cut)
			refuse(c, "a line of more than %zu bytes", size - 1);
	}
	line[used] = '\0';
	return used || byte != EOF;
}

/* Reads to the end, so that all that is left lies from @c->next to @c->end. */
void input_load(struct capture *c, size_t limit)
{
	struct stat file;
	size_t size = 0;
	FILE *memory;
	char *data;

	if (c->fd < 0)
		return;
	memory = must_have(open_memstream(&data, &size));
	do {
		size_t count = c->end - c->next;

		if (ftell(memory) + count > limit ||
		    (!fstat(c->fd, &file) && file.st_size > (off_t)limit))
			refuse(c, "the file is larger than the limit of %zu MiB", limit >> 20);
		fwrite(c->next, 1, count, memory);
		c->next = c->end;
	} while (refill(c));
	close_memory(memory);
	c->next = (unsigned char *)data;
	c->end = c->next + size;
}
