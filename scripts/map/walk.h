/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of the "walk" command, and the device-tree source that they come from. */
#ifndef MAP_WALK_H
#define MAP_WALK_H

#include "grid.h"

enum {
	CELLS_REG, CELLS_SEGMENTS, CELLS_EXTRAS, CELLS_POINT, CELLS_COMMA, CELLS_COLON,
	NUM_CELL_LISTS
};

struct cell_list {
	size_t count;
	unsigned int *cell;
};

/* The node of a digit or an icon. A string is NULL if the node lacks that property. */
struct owner {
	const char *parent;
	const char *path;
	bool is_digit;
	struct cell_list cells[NUM_CELL_LISTS];
	const char *label, *function, *level_style;
};

struct owners {
	size_t count;
	struct owner *owner;
};

struct step {
	unsigned int d;
	const char *text;
	const struct owner *owner;
};

struct steps {
	size_t count;
	struct step *step;
};

/* dts.c */
extern const char *const cell_list_names[NUM_CELL_LISTS];
struct owners read_dts(const char *name, const char *text);

/* steps.c */
struct steps list_steps(const char *name, const struct owners *owners, const struct grid *grid,
			const struct numbers *usable);

#endif
