// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties, read in ways that mean the same in a device tree, an ACPI _DSD and
 * a software node. A reader leaves the value alone if the property is absent.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/string.h>

#include "read.h"

#define LINE_PROPERTY_SIZE	sizeof("reset-gpios")

/* Returns how many cells the property has, or 0 unless it is there and has 1 to @most. */
unsigned int seglcd_read_cells(struct fwnode_handle *node, const char *name, u32 *cells,
			       unsigned int most)
{
	int count = fwnode_property_count_u32(node, name);

	if (count <= 0 || count > most || fwnode_property_read_u32_array(node, name, cells, count))
		return 0;

	return count;
}

/* Returns false if the property is there and is not exactly one string. */
bool seglcd_read_string(struct fwnode_handle *node, const char *name, const char **value)
{
	if (!fwnode_property_present(node, name))
		return true;

	return fwnode_property_string_array_count(node, name) == 1 &&
	       !fwnode_property_read_string(node, name, value);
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

/* Returns a reference to the node that the property points at, or NULL. */
static struct fwnode_handle *seglcd_follow(struct fwnode_handle *node, const char *name)
{
	struct fwnode_handle *target = fwnode_find_reference(node, name, 0);

	return IS_ERR(target) ? NULL : target;
}

bool seglcd_has_reference(struct device *dev, const char *name)
{
	struct fwnode_handle *target = seglcd_follow(dev_fwnode(dev), name);

	fwnode_handle_put(target);

	return target;
}

/*
 * gpiolib also finds lines that no property gives, as in a lookup table. But it
 * counts a line that is given as <0>, and overlooks one that lacks cells.
 */
bool seglcd_has_line(struct device *dev, const char *name)
{
	char property[LINE_PROPERTY_SIZE];

	scnprintf(property, sizeof(property), "%s-gpios", name);
	if (device_property_present(dev, property))
		return seglcd_has_reference(dev, property);

	return gpiod_count(dev, name) > 0;
}

/*
 * Returns a reference to the GPIO controller of a line, or NULL. In ACPI the
 * property names the holder of a resource, and only gpiolib learns the controller.
 */
struct fwnode_handle *seglcd_line_provider(struct fwnode_handle *node, const char *name)
{
	char property[LINE_PROPERTY_SIZE];

	if (!is_of_node(node))
		return NULL;

	scnprintf(property, sizeof(property), "%s-gpios", name);

	return seglcd_follow(node, property);
}

/*
 * This walk passes over the disabled nodes of a device tree too. The walk over
 * "available" children would miss all of ACPI's data nodes.
 */
unsigned int seglcd_count_children(struct fwnode_handle *parent)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_child_node(parent, child)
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
