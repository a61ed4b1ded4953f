// SPDX-License-Identifier: GPL-2.0-only
/* The glass as a whole: its fields and its icons. */

#include <linux/slab.h>
#include <linux/string.h>

#include "claims.h"

/* These arrays are not devm's, whose header would often double their size. */
static void seglcd_glass_release(void *data)
{
	struct seglcd_glass *glass = data;
	unsigned int i;

	for (i = 0; i < glass->num_icons; i++)
		fwnode_handle_put(glass->icons[i].node);
	kfree(glass->icons);

	for (i = 0; i < glass->num_fields; i++)
		kfree(glass->fields[i].digits);
	kfree(glass->fields);
}

int seglcd_glass_read(struct device *dev, struct seglcd_board *board)
{
	struct seglcd_glass *glass = &board->glass;
	struct seglcd_claims claims = {
		.dev = dev,
		.grid = &board->grids[board->settings.duty],
		.glass = glass,
	};
	struct fwnode_handle *node;
	unsigned int row = 0;
	int ret;

	device_for_each_child_node(dev, node)
		glass->num_fields += seglcd_is_field(node);
	if (glass->num_fields > SEGLCD_MAX_FIELDS)
		return dev_err_probe(dev, -EINVAL, "must have at most %u digits nodes\n",
				     SEGLCD_MAX_FIELDS);

	glass->fields = kcalloc(glass->num_fields, sizeof(*glass->fields), GFP_KERNEL);
	if (!glass->fields)
		return -ENOMEM;

	ret = devm_add_action_or_reset(dev, seglcd_glass_release, glass);
	if (ret)
		return ret;

	device_for_each_child_node(dev, node) {
		if (seglcd_is_field(node))
			ret = seglcd_read_field(&claims, node, row++);
		else if (!strcmp(fwnode_get_name(node), SEGLCD_ICONS_NODE) && !glass->icons)
			ret = seglcd_read_icons(&claims, node, board->label ?: "lcd0");
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}
