// SPDX-License-Identifier: GPL-2.0-only
/* The glass as a whole: its fields and its icons. */

#include <linux/slab.h>
#include <linux/string.h>

#include "read.h"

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

static bool seglcd_is_field(struct fwnode_handle *node)
{
	return strstarts(fwnode_get_name(node), SEGLCD_DIGITS_NODE);
}

void seglcd_read_glass(struct seglcd_reader *r)
{
	struct seglcd_glass *glass = &r->board->glass;
	struct fwnode_handle *node;
	unsigned int row = 0;

	device_for_each_child_node(r->dev, node)
		glass->num_fields += seglcd_is_field(node);
	if (glass->num_fields > SEGLCD_MAX_FIELDS) {
		seglcd_refuse(r, "must have at most %u digits nodes", SEGLCD_MAX_FIELDS);
		return;
	}

	glass->fields = kcalloc(glass->num_fields, sizeof(*glass->fields), GFP_KERNEL);
	if (!seglcd_allocated(r, glass->fields))
		return;

	r->error = devm_add_action_or_reset(r->dev, seglcd_glass_release, glass);
	if (r->error)
		return;

	device_for_each_child_node(r->dev, node) {
		r->node = node;
		if (seglcd_is_field(node))
			seglcd_read_field(r, row++);
		else if (!strcmp(fwnode_get_name(node), "leds") && !glass->icons)
			seglcd_read_icons(r);
	}
}
