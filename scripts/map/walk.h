/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of the "walk" command, and the device-tree source that they come from. */
#ifndef MAP_WALK_H
#define MAP_WALK_H

#include "display.h"

struct node {
	const char *file, *name;
	const char *path;		/* of the last two names, as in "digits/digit@0" */
	size_t line;
	struct node *parent;
	struct node *next;		/* in the order of the file */
	struct property *last_property;
};

struct cells {
	size_t count;
	unsigned int *cell;
};

struct steps {
	size_t count;
	struct step {
		unsigned int d;
		const char *text;
		const struct node *owner;
	} *step;
};

/* dts.c */
const struct node *read_dts(const char *file, const char *text);
struct cells node_cells(const struct node *node, const char *name);
const char *node_string(const struct node *node, const char *name);

/* steps.c */
struct steps list_steps(const char *file, const char *text, const struct display *display);

#endif
