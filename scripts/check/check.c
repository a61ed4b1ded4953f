// SPDX-License-Identifier: GPL-2.0-only
/* Finds the displays of a tree. */

#include "check.h"

static bool is_in_use(const struct device_node *node)
{
	while (node && is_enabled(node))
		node = node->parent;

	return !node;
}

static void check_node(struct check *check, struct device_node *node)
{
	const struct seglcd_chip *chip;

	if (is_compatible(node, SHARED_BUS)) {
		doubt_levels(check, node);
		return;
	}
	if (!find_chip(check, node, &chip))
		return;

	check->num_seen++;
	doubt_names(check, node);
	doubt_levels(check, node);
	if (chip)
		probe(check, node, chip);
}

/* Returns false if @blob, which this may change, is no whole tree or overlay. */
bool check_tree(struct check *check, void *blob, size_t size)
{
	struct device_node *root = shim_unflatten(&check->memory, blob, size), *node;
	bool overlay = root && is_overlay(root);

	check->root = overlay ? apply_overlay(&check->memory, root) : root;
	if (!check->root)
		return false;
	shim_index_phandles(&check->memory, check->root);

	for (node = check->root->child; node; node = shim_next_node(node)) {
		if (is_in_use(node))
			check_node(check, node);
		if (check->num_seen > MAX_DISPLAYS) {
			report(check, ERROR, NULL, "there are more than %d displays", MAX_DISPLAYS);
			break;
		}
	}

	if (!check->num_seen)
		report(check, WARNING, NULL, "there is no enabled display%s", overlay ?
		       "; if the overlay changes one, apply it and check the whole tree" : "");

	return true;
}

void check_release(struct check *check)
{
	for (struct display *display = check->displays; display; display = display->next)
		shim_device_release(&display->dev);

	/* The driver has put back every node that it took. */
	for (struct device_node *node = check->root; node; node = shim_next_node(node))
		assert(!node->fwnode.holders);
	shim_device_release(&check->memory);
}
