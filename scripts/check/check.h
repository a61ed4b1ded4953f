/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * seglcd-check runs the driver's own device-tree code through the shim. The files
 * here add what the kernel around the driver would notice, and hints.
 */
#ifndef CHECK_H
#define CHECK_H

#include "tree/tree.h"

/* The toolkit has its own, which mean the same. */
#undef ARRAY_SIZE
#undef BIT
#undef __printf

#include "../toolkit/glass.h"

/* An arm64 kernel boots with no larger tree. */
#define MAX_TREE_SIZE	(2 << 20)
#define MAX_DISPLAYS	1024

#define SHARED_BUS	"onnn,ccb-gpio"

/**
 * struct check - the check of one file
 * @memory: owns all that is allocated
 * @out: where the findings go
 * @root: the tree
 * @displays: the displays that would bind, in the order of the tree
 * @claims: the GPIO lines that they take
 * @num_seen: how many nodes are, or seem meant to be, displays
 * @num_errors: findings that keep a display from working
 * @num_warnings: the other findings
 */
struct check {
	struct device memory;
	FILE *out;
	struct device_node *root;
	struct display *displays;
	struct claim *claims;
	unsigned int num_seen;
	unsigned int num_errors;
	unsigned int num_warnings;
};

struct display {
	struct device dev;
	struct device parent;
	struct check *check;
	struct device_node *node;
	struct seglcd_board board;
	struct display *next;
};

/* The best of the known names that have been held against @wrong so far */
struct guess {
	const char *wrong;
	const char *right;
	unsigned int slips;
};

enum severity { WARNING, ERROR };

/* check.c */
bool check_tree(struct check *check, void *blob, size_t size);
void check_release(struct check *check);

/* report.c */
__printf(4, 5) void report(struct check *check, enum severity severity,
			   const struct device_node *node, const char *format, ...);
void report_for_driver(struct device *dev, const char *message);

#define compose(check, ...)	devm_kasprintf(&(check)->memory, GFP_KERNEL, __VA_ARGS__)

/* overlay.c */
bool is_overlay(struct device_node *root);
bool is_stand_in(const struct device_node *node);
struct device_node *apply_overlay(struct device *memory, struct device_node *overlay);

/* probe.c */
enum seglcd_bus find_bus(const struct device_node *node);
void probe(struct check *check, struct device_node *node, const struct seglcd_chip *chip);

/* lines.c */
bool claim_lines(struct display *display);
void doubt_levels(struct check *check, const struct device_node *node);

/* compatible.c */
bool is_compatible(const struct device_node *node, const char *compatible);
bool find_chip(struct check *check, const struct device_node *node,
	       const struct seglcd_chip **chip);

/* names.c */
void doubt_names(struct check *check, const struct device_node *display);
void doubt_unused(const struct display *display);

/* spelling.c */
const char *without_vendor(const char *name);
void consider(struct guess *guess, const char *known);

/* preview.c */
bool preview(const struct display *display, const char *field_name, const char *text, bool colour);

static inline bool has(const struct device_node *node, const char *name)
{
	return fwnode_property_present(&node->fwnode, name);
}

/* Returns the property's first string, or NULL. */
static inline const char *text_of(const struct device_node *node, const char *name)
{
	const char *text = NULL;

	fwnode_property_read_string(&node->fwnode, name, &text);

	return text;
}

/* Returns the property's first cell, or @otherwise. */
static inline u32 cell_of(const struct device_node *node, const char *name, u32 otherwise)
{
	fwnode_property_read_u32(&node->fwnode, name, &otherwise);

	return otherwise;
}

static inline bool is_enabled(const struct device_node *node)
{
	return fwnode_device_is_available(&node->fwnode);
}

#endif
