// SPDX-License-Identifier: GPL-2.0-only
/*
 * Optional properties. Each reader leaves the value alone if the property is
 * absent, and fails with its name and the allowed values if it is wrong.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "read.h"

#define LINE_PROPERTY_SIZE	sizeof("reset-gpios")

/* Returns false unless the property is there and is exactly one cell. */
bool seglcd_read_cell(struct fwnode_handle *node, const char *name, u32 *value)
{
	return fwnode_property_count_u8(node, name) == sizeof(*value) &&
	       !fwnode_property_read_u32(node, name, value);
}

/* Returns false if the property is there and is not exactly one string. */
bool seglcd_read_string(struct fwnode_handle *node, const char *name, const char **value)
{
	if (!fwnode_property_present(node, name))
		return true;

	return !fwnode_property_read_string(node, name, value) &&
	       fwnode_property_count_u8(node, name) == (int)strlen(*value) + 1;
}

int seglcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (seglcd_read_cell(dev_fwnode(dev), name, value) && *value >= min && *value <= max)
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s must be one number from %u to %u\n", name, min, max);
}

/* Bit n of @choices allows the value n. */
int seglcd_read_choice(struct device *dev, const char *name, unsigned long choices, u32 *value)
{
	char list[64];
	unsigned int n;
	int len = 0;

	if (!device_property_present(dev, name))
		return 0;
	if (seglcd_read_cell(dev_fwnode(dev), name, value) && *value < BITS_PER_LONG &&
	    (choices & BIT(*value)))
		return 0;

	for_each_set_bit(n, &choices, BITS_PER_LONG)
		len += scnprintf(list + len, sizeof(list) - len, "%s%u",
				 !len ? "" : n == __fls(choices) ? " or " : ", ", n);

	return dev_err_probe(dev, -EINVAL, "%s must be %.*s\n", name, len, list);
}

int seglcd_forbid(struct device *dev, const char *name, const char *reason)
{
	if (!device_property_present(dev, name))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s is not allowed: %s\n", name, reason);
}

/* Returns whether the property is there and points at a node. */
bool seglcd_has_reference(struct device *dev, const char *name)
{
	struct fwnode_handle *target = fwnode_find_reference(dev_fwnode(dev), name, 0);

	if (IS_ERR(target))
		return false;
	fwnode_handle_put(target);

	return true;
}

/* Returns the property of the line NAME. Like gpiolib, this knows the old NAME-gpio too. */
static const char *seglcd_line_property(struct fwnode_handle *node, const char *name,
					char property[LINE_PROPERTY_SIZE])
{
	int len = scnprintf(property, LINE_PROPERTY_SIZE, "%s-gpios", name);

	if (!fwnode_property_present(node, property))
		property[len - 1] = '\0';

	return property;
}

/* A line that is given as <0> is not connected. */
bool seglcd_has_line(struct fwnode_handle *node, const char *name)
{
	char buffer[LINE_PROPERTY_SIZE];
	u32 phandle = 0;

	fwnode_property_read_u32(node, seglcd_line_property(node, name, buffer), &phandle);

	return phandle;
}

/* Returns a reference to the GPIO controller of a line, or NULL. */
struct fwnode_handle *seglcd_line_provider(struct fwnode_handle *node, const char *name)
{
	struct fwnode_handle *provider;
	char buffer[LINE_PROPERTY_SIZE];

	provider = fwnode_find_reference(node, seglcd_line_property(node, name, buffer), 0);

	return IS_ERR(provider) ? NULL : provider;
}

unsigned int seglcd_count_children(struct fwnode_handle *parent)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(parent, child)
		count++;

	return count;
}

bool seglcd_is_field(struct fwnode_handle *node)
{
	return strstarts(fwnode_get_name(node), SEGLCD_DIGITS_NODE);
}

/* Names become paths in sysfs and /dev. */
bool seglcd_name_valid(const char *name)
{
	size_t len;

	for (len = 0; name[len]; len++)
		if (!(isascii(name[len]) && isalnum(name[len])) && !strchr("_-", name[len]))
			return false;

	return len && len <= SEGLCD_MAX_NAME;
}
