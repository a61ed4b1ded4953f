// SPDX-License-Identifier: GPL-2.0-only
/* Keeps the drawing at the top of the terminal, while other output scrolls below it. */

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "output.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static void release_terminal(void)
{
	static const char whole_screen[] = SAVE_CURSOR "\033[r" RESTORE_CURSOR;

	/* Nothing more can be done for a terminal that has gone. */
	/* NOLINTNEXTLINE(bugprone-signal-handler): it calls only write() and poll(). */
	write_all(STDOUT_FILENO, whole_screen, sizeof(whole_screen) - 1);
}

static void on_signal(int number)
{
	release_terminal();
	signal(number, SIG_DFL);
	raise(number);
}

static void claim_terminal(void)
{
	atexit(release_terminal);
	signal(SIGHUP, on_signal);
	signal(SIGINT, on_signal);
	signal(SIGTERM, on_signal);
}

static unsigned int count_lines(const char *text)
{
	unsigned int count = 0;

	for (; *text; text++)
		count += *text == '\n';
	return count;
}

void live_draw(FILE *out, const struct picture *picture, bool colour)
{
	static unsigned int reserved;
	char *text, *rest;
	unsigned int rows;
	size_t size;
	FILE *memory = must_have(open_memstream(&text, &size));

	draw_picture(memory, picture, colour);
	close_memory(memory);

	rows = count_lines(text);
	if (!reserved)
		claim_terminal();
	if (rows > reserved) {
		reserved = rows;
		fprintf(out, "\033[2J\033[%ur\033[%uH", rows + 1, rows + 1);
	}

	/* Rows are addressed, since another program may have the terminal in raw mode. */
	fputs(SAVE_CURSOR, out);
	rest = text;
	for (unsigned int row = 1; row <= reserved; row++)
		fprintf(out, "\033[%uH%s\033[K", row, strsep(&rest, "\n") ?: "");
	fputs(RESTORE_CURSOR, out);
	flush_output(out);
	free(text);
}
