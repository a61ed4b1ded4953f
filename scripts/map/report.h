/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Notes and errors about a table. They are collected, so that one run shows all
 * there is to put right, and so that a way to read the file can be tried in silence.
 */
#ifndef MAP_REPORT_H
#define MAP_REPORT_H

#include "text.h"

struct report {
	struct strings lines;
	size_t errors;
	const char *fatal;	/* an error that makes the rest meaningless */
};

struct cell;

void report_note(struct report *report, const char *note);
void report_cell(struct report *report, const struct cell *cell, const char *error);
void report_fatal(struct report *report, const char *error);
void report_print(struct report *report, const char *name);

#endif
