/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's view of a device tree: nodes and their properties. */
#ifndef SHIM_NODE_H
#define SHIM_NODE_H

#include "device.h"

/* The kernel reads no deeper nodes than this. */
#define SHIM_MAX_DEPTH	62

/* @holders counts the references that have been taken and not put back. */
struct fwnode_handle {
	int holders;
};

struct property {
	const char *name;
	const void *value;
	int length;
	struct property *next;
};

/* @name lacks the unit address that @full_name has. Only a root has an @index. */
struct device_node {
	struct fwnode_handle fwnode;
	const char *name;
	const char *full_name;
	u32 phandle;
	struct property *properties;
	struct device_node *parent;
	struct device_node *child;
	struct device_node *sibling;
	void *index;
};

/*
 * Returns the root of a compiled tree, or NULL if it is damaged. The nodes last
 * until @owner is released, and point into @blob.
 */
struct device_node *shim_unflatten(struct device *owner, const void *blob, size_t size);

/* Walks a whole tree, each node before its children. */
struct device_node *shim_next_node(const struct device_node *node);
struct device_node *shim_find_phandle(struct device_node *any_node, u32 phandle);

/* Makes phandles quick to find, in a tree that will not change again. */
void shim_index_phandles(struct device *owner, struct device_node *root);

static inline struct device_node *to_of_node(const struct fwnode_handle *fwnode)
{
	return (struct device_node *)fwnode;
}

#define of_fwnode_handle(node)	((struct fwnode_handle *)(node))
#define is_of_node(fwnode)	(!!(fwnode))
#define dev_fwnode(dev)		((dev)->fwnode)

struct fwnode_handle *fwnode_handle_get(struct fwnode_handle *node);
void fwnode_handle_put(struct fwnode_handle *node);
const char *fwnode_get_name(const struct fwnode_handle *node);
bool fwnode_device_is_available(const struct fwnode_handle *node);
struct fwnode_handle *fwnode_get_parent(const struct fwnode_handle *node);
struct fwnode_handle *fwnode_get_next_parent(struct fwnode_handle *node);
struct fwnode_handle *fwnode_get_next_child_node(const struct fwnode_handle *parent,
						 struct fwnode_handle *child);
struct fwnode_handle *fwnode_find_reference(const struct fwnode_handle *node, const char *name,
					    unsigned int index);

/* In a device tree, both of these pass over the children that are disabled. */
#define fwnode_for_each_child_node(parent, child) \
	for ((child) = NULL; ((child) = fwnode_get_next_child_node(parent, child));)
#define device_for_each_child_node(dev, child)	fwnode_for_each_child_node(dev_fwnode(dev), child)

/* The old name of a line is the only other place where the host can find one. */
int gpiod_count(struct device *dev, const char *name);

const struct property *shim_property(const struct fwnode_handle *node, const char *name);
int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name);
int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name,
				   u32 *values, size_t count);
int fwnode_property_read_string_array(const struct fwnode_handle *node, const char *name,
				      const char **values, size_t count);
int fwnode_property_read_string(const struct fwnode_handle *node, const char *name,
				const char **value);

#define fwnode_property_present(node, name)	(!!shim_property(node, name))
#define fwnode_property_read_u32(node, name, value) \
	fwnode_property_read_u32_array(node, name, value, 1)
#define fwnode_property_string_array_count(node, name) \
	fwnode_property_read_string_array(node, name, NULL, 0)

#define device_property_present(dev, name)	fwnode_property_present(dev_fwnode(dev), name)

#endif
