// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names that the driver ignores, which are most likely misspelt. They do not
 * fail the probe, since a tree that works may hold one.
 */

#include <linux/kernel.h>
#include <linux/of.h>
#include <linux/string.h>

#include "read.h"

const char *const seglcd_display_properties[] = {
	"cl-gpios", "di-gpios", "ce-gpios", "el-gpios", "do-gpios", "inh-gpios", "reset-gpios",
	"onnn,bias", "onnn,ccb-address", "onnn,contrast-percent", "onnn,duty",
	"onnn,frame-frequency-hz", "onnn,last-segment-pin", "onnn,num-ports",
	"onnn,p1-clock-divider", "onnn,transfers",
	NULL
};

/* The last four may stand in any node. */
const char *const seglcd_digit_properties[] = {
	"reg", "segments", "point", "colon", "name", "status", "phandle", "linux,phandle", NULL
};

/* Other properties of a display may belong to its bus or to the kernel's core. */
static bool seglcd_looks_ours(const char *name)
{
	const char *suffix = strrchr(name, '-');

	return strstarts(name, "onnn,") || (suffix && !strcmp(suffix, "-gpios"));
}

static void seglcd_warn_properties(struct device *dev, struct fwnode_handle *node,
				   const char *const *known, bool (*counts)(const char *name))
{
	const struct device_node *of_node = to_of_node(node);
	const struct property *property;

	for (property = of_node ? of_node->properties : NULL; property; property = property->next)
		if ((!counts || counts(property->name)) &&
		    match_string(known, -1, property->name) < 0)
			dev_warn(dev, "%pfw: unknown property %s\n", node, property->name);
}

static void seglcd_warn_unused(struct device *dev, const char *name, const char *reason)
{
	if (device_property_present(dev, name))
		dev_warn(dev, "%s is ignored: %s\n", name, reason);
}

/* Logs one warning for each name in the display's node that has no effect. */
void seglcd_tree_warn(struct device *dev, const struct seglcd_chip *chip)
{
	struct fwnode_handle *node, *digit;

	seglcd_warn_properties(dev, dev_fwnode(dev), seglcd_display_properties, seglcd_looks_ours);

	if (!chip->has_reset)
		seglcd_warn_unused(dev, "reset-gpios", "the chip has no RES pin");
	if (!chip->has_keys)
		seglcd_warn_unused(dev, "do-gpios", "the chip scans no keys");
	if (!seglcd_has_line(dev_fwnode(dev), "do"))
		seglcd_warn_unused(dev, "linux,keymap", "keys need do-gpios");
	if (!seglcd_has_reference(dev, "vdd-supply"))
		seglcd_warn_unused(dev, "vdd-supply", "it points at no node");
	if (!seglcd_has_reference(dev, "vlcd-supply"))
		seglcd_warn_unused(dev, "vlcd-supply", "it points at no node");

	device_for_each_child_node(dev, node) {
		if (seglcd_is_field(node)) {
			fwnode_for_each_available_child_node(node, digit)
				seglcd_warn_properties(dev, digit, seglcd_digit_properties, NULL);
		} else if (strcmp(fwnode_get_name(node), SEGLCD_ICONS_NODE) &&
			   !fwnode_property_present(node, "gpio-hog")) {
			dev_warn(dev, "%pfw: unknown node\n", node);
		}
	}
}
