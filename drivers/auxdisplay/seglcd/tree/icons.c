// SPDX-License-Identifier: GPL-2.0-only
/* The leds node: icons, bars and spinners. */

#include <linux/slab.h>
#include <linux/string.h>

#include "read.h"

/* The LED core's names have 63 characters, of which it needs two to number a twin. */
#define MAX_TWIN_NAME	61

/* An LED is named DISPLAY:LABEL. The LED core cuts a name that is too long. */
static void seglcd_check_twin(struct seglcd_reader *r)
{
	size_t room = MAX_TWIN_NAME - strlen(r->board->label ?: "lcd0") - strlen(":");
	const struct seglcd_glass *glass = &r->board->glass;
	const char *label, *other;
	unsigned int i;

	if (fwnode_property_read_string(r->node, "label", &label) || strlen(label) <= room)
		return;

	for (i = 0; i < glass->num_icons; i++)
		if (!fwnode_property_read_string(glass->icons[i].node, "label", &other) &&
		    !strncmp(label, other, room + 2))
			seglcd_refuse(r,
				      "label must differ from that of %pfw within its first %zu characters",
				      glass->icons[i].node, room + 2);
}

static void seglcd_read_icon(struct seglcd_reader *r, struct seglcd_icon *icon)
{
	/* The RAM cannot be read back, so there is nothing to keep. */
	enum { ON, OFF, KEEP };
	static const char *const states[] = { [ON] = "on", [OFF] = "off", [KEEP] = "keep" };
	/* These follow the order of &enum seglcd_level_style. */
	static const char *const styles[] = { "bar", "dot", "gap" };
	u32 pairs[SEGLCD_MAX_ICON_SEGMENTS][SEGLCD_PAIR];
	unsigned int i;

	icon->node = fwnode_handle_get(r->node);
	icon->num_bits = seglcd_read_list(r, "reg", (u32 *)pairs, ARRAY_SIZE(pairs), SEGLCD_PAIR,
					  "<pin common> pairs");
	icon->bits = devm_kcalloc(r->dev, icon->num_bits, sizeof(*icon->bits), GFP_KERNEL);
	if (!seglcd_allocated(r, icon->bits))
		return;

	/* Unlike a digit's strokes, an icon's segments cannot share a bit. */
	for (i = 0; i < icon->num_bits; i++) {
		icon->bits[i] = seglcd_claim_pair(r, "reg", pairs[i][0], pairs[i][1]) - 1;
		seglcd_close_claims(r);
	}

	icon->lit = seglcd_read_word(r, "default-state", states, ARRAY_SIZE(states), OFF) == ON;
	if (seglcd_given(r, "level-style"))
		icon->style = SEGLCD_LEVEL_BAR +
			      seglcd_read_word(r, "level-style", styles, ARRAY_SIZE(styles), 0);
}

void seglcd_read_icons(struct seglcd_reader *r)
{
	struct seglcd_glass *glass = &r->board->glass;
	struct fwnode_handle *leds = r->node;

	glass->icons = kcalloc(seglcd_count_children(leds), sizeof(*glass->icons), GFP_KERNEL);
	seglcd_allocated(r, glass->icons);

	fwnode_for_each_child_node(leds, r->node) {
		if (r->error)
			continue;

		seglcd_check_twin(r);
		seglcd_read_icon(r, &glass->icons[glass->num_icons++]);
	}
}
