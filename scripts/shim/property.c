// SPDX-License-Identifier: GPL-2.0-only
/* The properties of a node, with the errors that the kernel gives; see node.h. */

#include <libfdt.h>
#include <stdio.h>

#include "shim.h"

const struct property *shim_property(const struct fwnode_handle *node, const char *name)
{
	const struct property *property;

	if (!is_of_node(node))
		return NULL;

	for (property = to_of_node(node)->properties; property; property = property->next)
		if (!strcmp(property->name, name))
			break;

	return property;
}

int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name)
{
	const struct property *property = shim_property(node, name);

	if (!property || property->length % sizeof(u32))
		return -EINVAL;

	return property->length / (int)sizeof(u32);
}

int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name,
				   u32 *values, size_t count)
{
	const struct property *property = shim_property(node, name);

	if (!property)
		return -EINVAL;
	if (property->length / sizeof(u32) < count)
		return -EOVERFLOW;

	for (size_t i = 0; i < count; i++)
		values[i] = fdt32_ld((const fdt32_t *)property->value + i);

	return 0;
}

/* Returns how many strings it has read or, without @values, how many there are. */
int fwnode_property_read_string_array(const struct fwnode_handle *node, const char *name,
				      const char **values, size_t count)
{
	const struct property *property = shim_property(node, name);
	const char *text, *end, *nul;
	size_t n = 0;

	if (!property)
		return -EINVAL;

	text = property->value;
	end = text + property->length;
	for (; text < end && (!values || n < count); text = nul + 1, n++) {
		nul = memchr(text, '\0', end - text);
		if (!nul)
			return -EILSEQ;
		if (values)
			values[n] = text;
	}

	return n ? (int)n : -ENODATA;
}

int fwnode_property_read_string(const struct fwnode_handle *node, const char *name,
				const char **value)
{
	return min(fwnode_property_read_string_array(node, name, value, 1), 0);
}

int gpiod_count(struct device *dev, const char *name)
{
	char property[32];

	snprintf(property, sizeof(property), "%s-gpio", name);

	return device_property_present(dev, property);
}
