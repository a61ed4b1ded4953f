/* SPDX-License-Identifier: GPL-2.0-only */
/* What the C tools share: errors, options, files and text. Drawing is in glass.h. */
#ifndef TOOLKIT_H
#define TOOLKIT_H

#include <getopt.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdnoreturn.h>

#define EXIT_FAULT	1	/* the input shows a fault */
#define EXIT_TROUBLE	2	/* the tool could not do its work */

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1U << (n))

/* As in the kernel. With the longer spelling, checkpatch would ask for __printf() here. */
#define __printf(a, b)	__attribute((format(printf, a, b)))

/* error.c */
extern const char *tool_name;
void tool_start(const char *name, int trouble_status);
__printf(1, 2) void complain(const char *format, ...);
noreturn __printf(1, 2) void die(const char *format, ...);
void *must_have(void *memory);
void close_memory(FILE *memory);
void flush_output(FILE *out);

/* options.c. A tool's table of options includes HELP_OPTION and VERSION_OPTION. */
#define OPTION_VERSION	0x1000
#define HELP_OPTION	{ "help", no_argument, NULL, 'h' }
#define VERSION_OPTION	{ "version", no_argument, NULL, OPTION_VERSION }

int next_option(int argc, char **argv, const char *letters, const struct option *options,
		void (*print_help)(void));
void print_version(void);

/* file.c */
char *load_stream(FILE *file, const char *name, size_t limit, size_t *size);
char *load_file(const char *path, size_t limit, size_t *size);
bool write_all(int fd, const void *data, size_t size);
FILE *patient_stream(FILE *file);
void save_file(const char *path, const void *data, size_t size);
bool same_file(const char *path, const char *other);
bool is_open_as(const char *path, int fd);

/* text.c */
bool parse_number(const char *text, __u64 *value);
void copy_text(char *to, size_t size, const char *from);
void print_word(FILE *out, const char *text, const char *punctuation);
void print_ranges(FILE *out, const char *lead, const bool *set, unsigned int last);

#endif
