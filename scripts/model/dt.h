/* SPDX-License-Identifier: GPL-2.0-only */
/* The nodes and properties of a compiled device tree. Errors are fatal. */
#ifndef DT_H
#define DT_H

#include <libfdt.h>

#include "../toolkit/glass.h"

/* A negative offset is a node that does not exist; it has no properties. */
struct dt_node {
	const char *path;	/* of the file */
	const void *fdt;
	int offset;
};

struct board;

/* dt.c */
struct dt_node dt_open(const char *path);
void dt_close(struct dt_node root);
noreturn __printf(2, 3) void dt_die(struct dt_node node, const char *format, ...);

struct dt_node dt_root(struct dt_node node);
struct dt_node dt_next(struct dt_node node);
struct dt_node dt_parent(struct dt_node node);
struct dt_node dt_first_child(struct dt_node node);
struct dt_node dt_sibling(struct dt_node node);
struct dt_node dt_follow(struct dt_node node, const char *property);

bool dt_exists(struct dt_node node);
const char *dt_name(struct dt_node node);
bool dt_enabled(struct dt_node node);
bool dt_has(struct dt_node node, const char *property);
bool dt_compatible(struct dt_node node, const char *compatible);
const char *dt_string(struct dt_node node, const char *property, int index);
unsigned int dt_count(struct dt_node node, const char *property);
__u32 dt_cell(struct dt_node node, const char *property, unsigned int index);
__u32 dt_number(struct dt_node node, const char *property, __u32 min, __u32 max, __u32 fallback);

/* dt-glass.c */
void dt_read_glass(struct glass *glass, struct dt_node display);

/* dt-wiring.c */
void dt_read_wiring(struct board *board, struct dt_node display);

#endif
