// SPDX-License-Identifier: GPL-2.0-only
/* The leds node: icons, bars and spinners. */

#include <linux/slab.h>
#include <linux/string.h>

#include "claims.h"

/* The LED core's names have 63 characters, of which it needs two to number a twin. */
#define MAX_TWIN_NAME	61

static noinline_for_stack int seglcd_read_icon_bits(struct seglcd_claims *c,
						    struct fwnode_handle *node,
						    struct seglcd_icon *icon)
{
	u32 pairs[SEGLCD_MAX_ICON_SEGMENTS][SEGLCD_PAIR];
	int i, ret, cells;

	cells = seglcd_read_cells(node, "reg", (u32 *)pairs, ARRAY_SIZE(pairs) * SEGLCD_PAIR);
	if (!cells || cells % SEGLCD_PAIR)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: reg must be 1 to %u <pin common> pairs\n", node,
				     SEGLCD_MAX_ICON_SEGMENTS);

	icon->num_bits = cells / SEGLCD_PAIR;
	icon->bits = devm_kcalloc(c->dev, icon->num_bits, sizeof(*icon->bits), GFP_KERNEL);
	if (!icon->bits)
		return -ENOMEM;

	for (i = 0; i < icon->num_bits; i++) {
		ret = seglcd_claim_pair(c, node, "reg", pairs[i][0], pairs[i][1]);
		if (ret < 0)
			return ret;

		/* Unlike a digit's strokes, an icon's segments cannot share a bit. */
		icon->bits[i] = ret - 1;
		seglcd_claims_close(c);
	}

	return 0;
}

static int seglcd_read_icon(struct seglcd_claims *c, struct fwnode_handle *node,
			    struct seglcd_icon *icon)
{
	/* The RAM cannot be read back, so there is nothing to keep. */
	enum { ON, OFF, KEEP };
	static const char *const states[] = { [ON] = "on", [OFF] = "off", [KEEP] = "keep" };
	/* These follow the order of &enum seglcd_level_style. */
	static const char *const styles[] = { "bar", "dot", "gap" };
	u8 state = OFF, style = 0;
	int ret;

	ret = seglcd_read_icon_bits(c, node, icon);
	if (ret)
		return ret;

	ret = seglcd_read_word(c->dev, node, "default-state", states, ARRAY_SIZE(states), &state);
	if (ret)
		return ret;

	ret = seglcd_read_word(c->dev, node, "level-style", styles, ARRAY_SIZE(styles), &style);
	if (ret)
		return ret;

	if (fwnode_property_present(node, "level-style"))
		icon->style = SEGLCD_LEVEL_BAR + style;
	icon->lit = state == ON;
	icon->node = fwnode_handle_get(node);

	return 0;
}

/* An LED is named DISPLAY:LABEL. The LED core cuts a name that is too long. */
static int seglcd_check_twin(struct seglcd_claims *c, struct fwnode_handle *node,
			     const char *display)
{
	const struct seglcd_glass *glass = c->glass;
	size_t room = MAX_TWIN_NAME - strlen(display) - strlen(":");
	const char *label, *other;
	unsigned int i;

	if (fwnode_property_read_string(node, "label", &label) || strlen(label) <= room)
		return 0;

	for (i = 0; i < glass->num_icons; i++)
		if (!fwnode_property_read_string(glass->icons[i].node, "label", &other) &&
		    !strncmp(label, other, room + 2))
			return dev_err_probe(c->dev, -EINVAL,
					     "%pfw: label must differ from that of %pfw within its first %zu characters\n",
					     node, glass->icons[i].node, room + 2);

	return 0;
}

int seglcd_read_icons(struct seglcd_claims *c, struct fwnode_handle *leds, const char *display)
{
	struct seglcd_glass *glass = c->glass;
	struct fwnode_handle *node;
	int ret;

	glass->icons = kcalloc(seglcd_count_children(leds), sizeof(*glass->icons), GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	fwnode_for_each_child_node(leds, node) {
		ret = seglcd_check_twin(c, node, display);
		if (!ret)
			ret = seglcd_read_icon(c, node, &glass->icons[glass->num_icons]);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
		glass->num_icons++;
	}

	return 0;
}
