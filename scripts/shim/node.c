// SPDX-License-Identifier: GPL-2.0-only
/* The nodes of a device tree; see node.h. */

#include <libfdt.h>
#include <search.h>

#include "shim.h"

static struct property **add_property(struct device *owner, struct property **end,
				      const char *name, const void *value, int length)
{
	*end = devm_kzalloc(owner, sizeof(**end), GFP_KERNEL);
	**end = (struct property){ name, value, length };

	return &(*end)->next;
}

/* NOLINTNEXTLINE(misc-no-recursion): SHIM_MAX_DEPTH bounds it. */
static struct device_node *unflatten(struct device *owner, const void *blob, int offset,
				     struct device_node *parent, int depth)
{
	struct device_node *node = devm_kzalloc(owner, sizeof(*node), GFP_KERNEL);
	struct property **end = &node->properties;
	struct device_node **last = &node->child;
	const char *name;
	int at, length;

	node->parent = parent;
	node->phandle = fdt_get_phandle(blob, offset);
	node->full_name = fdt_get_name(blob, offset, NULL);
	if (!node->full_name || depth > SHIM_MAX_DEPTH)
		return NULL;
	node->name = devm_kasprintf(owner, GFP_KERNEL, "%.*s", (int)strcspn(node->full_name, "@"),
				    node->full_name);

	fdt_for_each_property_offset(at, blob, offset) {
		const void *value = fdt_getprop_by_offset(blob, at, &name, &length);

		if (!value || length < 0)
			return NULL;
		end = add_property(owner, end, name, value, length);
	}

	/* The kernel gives each node this property. */
	if (!fwnode_property_present(&node->fwnode, "name"))
		add_property(owner, end, "name", node->name, strlen(node->name) + 1);

	fdt_for_each_subnode(at, blob, offset) {
		*last = unflatten(owner, blob, at, node, depth + 1);
		if (!*last)
			return NULL;
		last = &(*last)->sibling;
	}

	return node;
}

struct device_node *shim_unflatten(struct device *owner, const void *blob, size_t size)
{
	/* libfdt 1.6 follows a null pointer if a tree from before version 16 is damaged. */
	if (size < sizeof(struct fdt_header) || fdt_version(blob) < 16 ||
	    fdt_check_full(blob, size))
		return NULL;

	return unflatten(owner, blob, 0, NULL, 0);
}

struct device_node *shim_next_node(const struct device_node *node)
{
	if (node->child)
		return node->child;
	while (node && !node->sibling)
		node = node->parent;

	return node ? node->sibling : NULL;
}

static int compare_phandles(const void *a, const void *b)
{
	const struct device_node *one = a, *other = b;

	return (one->phandle > other->phandle) - (one->phandle < other->phandle);
}

static void keep_node(void *node)
{
}

static void drop_index(void *index)
{
	tdestroy(index, keep_node);
}

void shim_index_phandles(struct device *owner, struct device_node *root)
{
	struct device_node *node = root;

	do {
		shim_need(tsearch(node, &root->index, compare_phandles));
		node = shim_next_node(node);
	} while (node);
	devm_add_action(owner, drop_index, root->index);
}

struct device_node *shim_find_phandle(struct device_node *any_node, u32 phandle)
{
	struct device_node wanted = { .phandle = phandle }, *node = any_node, **found;

	if (!phandle)
		return NULL;

	while (node->parent)
		node = node->parent;
	if (node->index) {
		found = tfind(&wanted, &node->index, compare_phandles);
		return found ? *found : NULL;
	}

	while (node && node->phandle != phandle)
		node = shim_next_node(node);

	return node;
}

struct fwnode_handle *fwnode_handle_get(struct fwnode_handle *node)
{
	if (is_of_node(node))
		node->holders++;

	return node;
}

void fwnode_handle_put(struct fwnode_handle *node)
{
	if (is_of_node(node))
		node->holders--;
}

const char *fwnode_get_name(const struct fwnode_handle *node)
{
	return to_of_node(node)->full_name;
}

bool fwnode_device_is_available(const struct fwnode_handle *node)
{
	const char *status = "";

	if (!fwnode_property_present(node, "status"))
		return true;
	fwnode_property_read_string(node, "status", &status);

	return !strcmp(status, "okay") || !strcmp(status, "ok");
}

struct fwnode_handle *fwnode_get_parent(const struct fwnode_handle *node)
{
	if (!is_of_node(node))
		return NULL;

	return fwnode_handle_get(of_fwnode_handle(to_of_node(node)->parent));
}

struct fwnode_handle *fwnode_get_next_parent(struct fwnode_handle *node)
{
	fwnode_handle_put(node);

	return fwnode_get_parent(node);
}

struct fwnode_handle *fwnode_get_next_child_node(const struct fwnode_handle *parent,
						 struct fwnode_handle *child)
{
	struct device_node *next;

	if (!is_of_node(parent))
		return NULL;

	next = child ? to_of_node(child)->sibling : to_of_node(parent)->child;
	while (next && !fwnode_device_is_available(&next->fwnode))
		next = next->sibling;
	fwnode_handle_put(child);

	return fwnode_handle_get(of_fwnode_handle(next));
}

struct fwnode_handle *fwnode_find_reference(const struct fwnode_handle *node, const char *name,
					    unsigned int index)
{
	const struct property *list = shim_property(node, name);
	struct device_node *target;
	u32 phandle = 0;

	if (list && index < list->length / sizeof(phandle))
		phandle = fdt32_ld((const fdt32_t *)list->value + index);
	if (!phandle)
		return ERR_PTR(-ENOENT);

	target = shim_find_phandle(to_of_node(node), phandle);

	return target ? fwnode_handle_get(&target->fwnode) : ERR_PTR(-EINVAL);
}
