/* SPDX-License-Identifier: GPL-2.0-only */
/* A display in sysfs, which is borrowed until the program ends. */
#ifndef MAP_DISPLAY_H
#define MAP_DISPLAY_H

#include "grid.h"

struct display {
	const char *name;
	const char *path;
	struct grid grid;
	const char *usable_list;	/* the bits that can be lit, once it is borrowed */
	bool usable[MAX_NUMBER + 1];	/* the same, by D number */
};

struct strings list_paths(const char *directory, const char *pattern);
const char *read_attribute(const char *path);
struct display *find_display(const char *name);
struct grid read_grid(const struct display *display);
void require_glass(struct display *display);
void borrow_display(struct display *display);
const char *prompt(const struct display *display, const char *bits, const char *question);

#endif
