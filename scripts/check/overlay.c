// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns an overlay into the tree that it would give on an empty board. Each node
 * of the board that it refers to gets a stand-in, which is named like "&gpio".
 */

#include <libfdt.h>

#include "check.h"

/* No overlay has this many phandles of its own. */
#define FIRST_STAND_IN	0xf0000000

static struct device_node *find_child(struct device_node *first, const char *name, size_t len)
{
	while (first && (strncmp(first->full_name, name, len) || first->full_name[len]))
		first = first->sibling;

	return first;
}

static struct device_node *named_child(struct device_node *parent, const char *name)
{
	return find_child(parent->child, name, strlen(name));
}

/* Boot loaders and the kernel put each new node first, and so reverse the order. */
static void adopt(struct device_node *parent, struct device_node *child)
{
	child->parent = parent;
	child->sibling = parent->child;
	parent->child = child;
}

static struct device_node *add_node(struct device *memory, struct device_node *parent,
				    const char *name)
{
	struct device_node *node = devm_kzalloc(memory, sizeof(*node), GFP_KERNEL);

	node->name = name;
	node->full_name = name;
	if (parent)
		adopt(parent, node);

	return node;
}

/* Every node that comes from the file has a name property. */
bool is_stand_in(const struct device_node *node)
{
	return !has(node, "name");
}

/* Follows a path up to its end or a colon. With @memory, missing nodes get stand-ins. */
static struct device_node *follow(struct device_node *node, const char *path, struct device *memory)
{
	for (int depth = 0; node && depth <= SHIM_MAX_DEPTH; depth++) {
		struct device_node *parent = node;
		int len;

		path += strspn(path, "/");
		len = strcspn(path, "/:");
		if (!len)
			return node;

		node = find_child(parent->child, path, len);
		if (!node && memory)
			node = add_node(memory, parent,
					devm_kasprintf(memory, GFP_KERNEL, "%.*s", len, path));
		path += len;
	}

	return NULL;
}

/* @place is "PATH:PROPERTY:OFFSET". */
static bool fix_up(struct device_node *overlay, const char *place, u32 phandle)
{
	struct device_node *node = follow(overlay, place, NULL);
	const char *first = strchr(place, ':'), *last = strrchr(place, ':');
	const struct property *property;
	unsigned long offset;
	char *name;

	if (!node || first == last)
		return false;

	name = shim_need(strndup(first + 1, last - first - 1));
	property = shim_property(&node->fwnode, name);
	free(name);
	offset = strtoul(last + 1, NULL, 10);
	if (!property || offset % sizeof(u32) ||
	    offset / sizeof(u32) >= property->length / sizeof(u32))
		return false;

	fdt32_st((char *)property->value + offset, phandle);

	return true;
}

static bool add_labels(struct device *memory, struct device_node *root, struct device_node *overlay)
{
	struct device_node *fixups = named_child(overlay, "__fixups__"), *node;
	const struct property *label;
	u32 phandle = FIRST_STAND_IN;

	for (label = fixups ? fixups->properties : NULL; label; label = label->next) {
		const char *place = label->value, *end = place + label->length;

		if (label->value == fixups->name)
			continue;

		node = add_node(memory, root,
				devm_kasprintf(memory, GFP_KERNEL, "&%s", label->name));
		node->phandle = phandle++;
		for (; place < end; place += strlen(place) + 1)
			if (!memchr(place, '\0', end - place) ||
			    !fix_up(overlay, place, node->phandle))
				return false;
	}

	return true;
}

/* A property takes the place of one with the same name. */
static void merge_properties(struct device_node *target, struct device_node *node)
{
	struct property *property, **place;

	while ((property = node->properties)) {
		node->properties = property->next;
		if (!strcmp(property->name, "name"))
			continue;

		for (place = &target->properties; *place; place = &(*place)->next)
			if (!strcmp((*place)->name, property->name))
				break;
		property->next = *place ? (*place)->next : NULL;
		*place = property;
	}
}

/* NOLINTNEXTLINE(misc-no-recursion): SHIM_MAX_DEPTH bounds it. */
static void merge_children(struct device_node *target, struct device_node *child)
{
	struct device_node *earlier = target->child, *next;

	for (; child; child = next) {
		struct device_node *same = find_child(earlier, child->full_name,
						      strlen(child->full_name));
		struct device_node *grandchildren = child->child;

		next = child->sibling;
		child->child = NULL;
		if (same) {
			merge_properties(same, child);
			same->phandle = same->phandle ?: child->phandle;
		} else {
			adopt(target, child);
		}
		merge_children(same ?: child, grandchildren);
	}
}

static struct device_node *find_target(struct device *memory, struct device_node *root,
				       const struct device_node *fragment)
{
	const char *path = text_of(fragment, "target-path");

	if (has(fragment, "target"))
		return shim_find_phandle(root, cell_of(fragment, "target", 0));

	return path ? follow(root, path, memory) : NULL;
}

static unsigned int depth_of(const struct device_node *node)
{
	unsigned int depth = 0;

	while ((node = node->parent))
		depth++;

	return depth;
}

bool is_overlay(struct device_node *root)
{
	for (struct device_node *node = root->child; node; node = node->sibling)
		if (named_child(node, "__overlay__") || named_child(node, "__dormant__"))
			return true;

	return false;
}

/* Returns the new root, or NULL if the overlay is damaged. Either way it is used up. */
struct device_node *apply_overlay(struct device *memory, struct device_node *overlay)
{
	struct device_node *root = add_node(memory, NULL, ""), *fragment, *target;

	if (!add_labels(memory, root, overlay))
		return NULL;

	for (fragment = overlay->child; fragment; fragment = fragment->sibling) {
		struct device_node *content = named_child(fragment, "__overlay__");

		/* __local_fixups__ repeats the names of the fragments' nodes. */
		if (!content || strstarts(fragment->name, "__"))
			continue;

		target = find_target(memory, root, fragment);
		if (!target || depth_of(target) > SHIM_MAX_DEPTH)
			return NULL;
		merge_properties(target, content);
		merge_children(target, content->child);
	}

	return root;
}
