/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of seglcd-map. Each returns the exit status, or dies. */
#ifndef MAP_COMMANDS_H
#define MAP_COMMANDS_H

#include "text.h"

/* The command line. An option that was not given is NULL or empty. */
struct request {
	char *const *words;	/* as they were typed, from the command on */
	const char *file;
	const char *display;
	const char *coms;
	const char *strokes;
	struct strings pins;
	struct strings fields;
	struct strings readings;
};

int run_ask(const struct request *request);
int run_walk(const struct request *request);
int run_keys(const struct request *request);

/* convert/convert.c */
const char *convert(const struct request *request, const char *text);

/* input.c */
const char *read_text(const char *path);
void show_prompt(void);
const char *read_reply(void);

#endif
