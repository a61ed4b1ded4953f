// SPDX-License-Identifier: GPL-2.0-only
/*
 * Optional properties. Each reader leaves the value alone if the property is
 * absent, and fails with its name and the allowed values if it is wrong.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "seglcd.h"

/* Returns false unless the property is there and is exactly one cell. */
bool seglcd_read_cell(struct fwnode_handle *node, const char *name, u32 *value)
{
	return fwnode_property_count_u8(node, name) == sizeof(*value) &&
	       !fwnode_property_read_u32(node, name, value);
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

/* Gets the line of NAME-gpios, or NULL. */
int seglcd_get_line(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **line)
{
	*line = devm_gpiod_get_optional(dev, name, flags);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s-gpios: cannot get the line\n", name);

	return 0;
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
