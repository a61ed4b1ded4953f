// SPDX-License-Identifier: GPL-2.0-only
/* Error messages, and the check that all output was written. */

#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "toolkit.h"

const char *tool_name = "seglcd";
static int die_status = EXIT_TROUBLE;
static bool dying;

static __printf(1, 0) void report(const char *format, va_list args)
{
	fflush(NULL);
	fprintf(stderr, "%s: ", tool_name);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	dying = true;
	exit(die_status);
}

/* Takes the result of an allocation. */
void *must_have(void *memory)
{
	if (!memory)
		die("out of memory");
	return memory;
}

/* Closes a stream from open_memstream(). */
void close_memory(FILE *memory)
{
	if (ferror(memory) || fclose(memory))
		die("out of memory");
}

static const char *flush_error(FILE *out)
{
	if (fflush(out))
		return strerror(errno);
	return ferror(out) ? "a write failed" : NULL;
}

/* Dies if anything that was printed to @out, the standard output, has been lost. */
void flush_output(FILE *out)
{
	const char *error = flush_error(out);

	if (error)
		die("standard output: %s", error);
}

static void check_stdout(void)
{
	const char *error = dying ? NULL : flush_error(stdout);

	if (!error)
		return;
	complain("standard output: %s", error);
	_exit(die_status);
}

/*
 * A tool calls this first. From then on it exits with @trouble_status from
 * die(), and also if it ends with a failed write to stdout.
 */
void tool_start(const char *name, int trouble_status)
{
	tool_name = name;
	die_status = trouble_status;
	/* A limit on file size then fails the write, and save_file() can clean up. */
	signal(SIGXFSZ, SIG_IGN);
	atexit(check_stdout);
}
