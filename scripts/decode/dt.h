/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DT_H
#define DT_H

#include <libfdt.h>

#include "board.h"

/* A negative offset is a node that does not exist; it has no properties. */
struct node {
	const char *path;	/* of the file */
	const void *fdt;
	int offset;
};

#define for_each_node(node, root) \
	for ((node) = (root); (node).offset >= 0; (node) = dt_next(node))
#define for_each_child(child, parent) \
	for ((child) = dt_first_child(parent); (child).offset >= 0; (child) = dt_sibling(child))

struct node dt_open(const char *path);
void dt_close(struct node root);
_Noreturn __printf(2, 3) void dt_die(struct node node, const char *format, ...);

struct node dt_next(struct node node);
struct node dt_parent(struct node node);
struct node dt_first_child(struct node node);
struct node dt_sibling(struct node node);
struct node dt_follow(struct node node, const char *property);

const char *dt_name(struct node node);
bool dt_enabled(struct node node);
bool dt_has(struct node node, const char *property);
bool dt_compatible(struct node node, const char *compatible);
const char *dt_string(struct node node, const char *property, int index);
unsigned int dt_count(struct node node, const char *property);
__u32 dt_cell(struct node node, const char *property, unsigned int index);
__u32 dt_number(struct node node, const char *property, __u32 min, __u32 max, __u32 fallback);

void dt_read_wiring(struct board *board, struct node display);
void dt_read_glass(struct board *board, struct node display);

#endif
