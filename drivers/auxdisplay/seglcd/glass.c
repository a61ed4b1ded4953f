// SPDX-License-Identifier: GPL-2.0-only
/* The digits and leds nodes: which RAM bit lights what. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "seglcd.h"

#define PAIR		2
#define FIELD_PREFIX	"digits"

struct seglcd_reader {
	struct device *dev;
	const struct seglcd_grid *grid;
	unsigned int fields_read;
	/* Bits of the digits and icons read so far, and of the one being read */
	DECLARE_BITMAP(taken, SEGLCD_MAX_BITS);
	DECLARE_BITMAP(own, SEGLCD_MAX_BITS);
};

/* Returns the D number of a pin and common, or an error. */
static int seglcd_claim_pair(struct seglcd_reader *r, struct fwnode_handle *node,
			     const char *name, u32 pin, u32 com)
{
	const struct seglcd_grid *grid = r->grid;
	int bit = seglcd_grid_bit(grid, pin, com);
	const char *fault;

	if (bit < 0)
		return dev_err_probe(r->dev, bit,
				     "%pfw: %s: <%u %u> is not in use at this duty: pins go up to %u, commons from 1 to %u\n",
				     node, name, pin, com, grid->last_pin, grid->duty.commons);

	if (bit < grid->glass_start) {
		fault = "lies on a port";
	} else if (bit >= grid->glass_end) {
		fault = "is disabled by the external clock";
	} else if (test_bit(bit, r->taken)) {
		fault = "belongs to another digit or LED";
	} else {
		__set_bit(bit, r->own);
		return bit + 1;
	}

	return dev_err_probe(r->dev, -EINVAL, "%pfw: %s: <%u %u> %s\n", node, name, pin, com,
			     fault);
}

static void seglcd_end_node(struct seglcd_reader *r)
{
	bitmap_or(r->taken, r->taken, r->own, SEGLCD_MAX_BITS);
}

/*
 * Reads a property of @fewest or @most pairs as D numbers, with 0 for <0 0>.
 * Returns how many there were.
 */
static int seglcd_read_pairs(struct seglcd_reader *r, struct fwnode_handle *node,
			     const char *name, int fewest, int most, u16 *d)
{
	int i, ret, size = fwnode_property_count_u8(node, name);
	u32 pairs[SEGLCD_MAX_STROKES][PAIR];
	int count = size == most * sizeof(*pairs) ? most : fewest;

	if (size != count * sizeof(*pairs)) {
		if (most == 1)
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: %s must be one <pin common> pair\n",
					     node, name);

		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: %s must be %d or %d <pin common> pairs\n",
				     node, name, fewest, most);
	}

	fwnode_property_read_u32_array(node, name, (u32 *)pairs, count * PAIR);
	for (i = 0; i < count; i++) {
		if (!pairs[i][0] && !pairs[i][1])
			continue;

		ret = seglcd_claim_pair(r, node, name, pairs[i][0], pairs[i][1]);
		if (ret < 0)
			return ret;
		d[i] = ret;
	}

	return count;
}

static int seglcd_read_digit(struct seglcd_reader *r, struct fwnode_handle *node,
			     struct seglcd_field *field)
{
	struct seglcd_digit *digit;
	int ret;
	u32 x;

	if (!seglcd_read_cell(node, "reg", &x) ||
	    x >= field->num_digits || field->digits[x].num_strokes)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: reg must number the digits from 0 to %u, each once\n",
				     node, field->num_digits - 1);
	digit = &field->digits[x];

	ret = seglcd_read_pairs(r, node, "segments", 7, SEGLCD_MAX_STROKES, digit->strokes);
	if (ret < 0)
		return ret;
	digit->num_strokes = ret;

	if (fwnode_property_present(node, "point"))
		ret = seglcd_read_pairs(r, node, "point", 1, 1, &digit->point);
	if (ret >= 0 && fwnode_property_present(node, "colon"))
		ret = seglcd_read_pairs(r, node, "colon", 1, SEGLCD_COLON_DOTS, digit->colon);
	if (ret < 0)
		return ret;

	/* Text looks at the first dot to see whether there is a colon. */
	if (!digit->colon[0])
		swap(digit->colon[0], digit->colon[1]);

	seglcd_end_node(r);

	return 0;
}

static unsigned int seglcd_count_children(struct fwnode_handle *parent)
{
	struct fwnode_handle *child;
	unsigned int count = 0;

	fwnode_for_each_available_child_node(parent, child)
		count++;

	return count;
}

static bool seglcd_is_field(struct fwnode_handle *node)
{
	return strstarts(fwnode_get_name(node), FIELD_PREFIX);
}

/* Applying an overlay reverses its nodes, so a field may state its place. */
static struct seglcd_field *seglcd_place_field(struct seglcd_reader *r, struct fwnode_handle *node,
					   struct seglcd_glass *glass)
{
	u32 y = r->fields_read++;

	if (fwnode_property_present(node, "row") && !seglcd_read_cell(node, "row", &y))
		return NULL;

	return y < glass->num_fields && !glass->fields[y].num_digits ? &glass->fields[y] : NULL;
}

static int seglcd_read_field(struct seglcd_reader *r, struct fwnode_handle *node,
			   struct seglcd_glass *glass)
{
	const char *suffix = fwnode_get_name(node) + strlen(FIELD_PREFIX);
	struct fwnode_handle *child;
	struct seglcd_field *field;
	int ret;

	field = seglcd_place_field(r, node, glass);
	if (!field)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: row must number the fields from 0 to %u, each once\n",
				     node, glass->num_fields - 1);

	if (*suffix) {
		if (*suffix != '-' || !seglcd_name_valid(suffix + 1))
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: must be digits or digits-NAME, with 1 to %u of A-Z, a-z, 0-9, _ and -\n",
					     node, SEGLCD_MAX_NAME);

		field->name = devm_kstrdup(r->dev, fwnode_get_name(node), GFP_KERNEL);
		if (!field->name)
			return -ENOMEM;
	}

	field->num_digits = seglcd_count_children(node);
	if (!field->num_digits || field->num_digits > SEGLCD_MAX_DIGITS)
		return dev_err_probe(r->dev, -EINVAL, "%pfw: must have 1 to %u digits\n", node,
				     SEGLCD_MAX_DIGITS);

	field->digits = devm_kcalloc(r->dev, field->num_digits, sizeof(*field->digits), GFP_KERNEL);
	if (!field->digits)
		return -ENOMEM;

	field->first_slot = glass->num_slots;
	glass->num_slots += field->num_digits;

	fwnode_for_each_available_child_node(node, child) {
		ret = seglcd_read_digit(r, child, field);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}
	seglcd_field_prepare(field);

	return 0;
}

static int seglcd_read_icon(struct seglcd_reader *r, struct fwnode_handle *node,
			    struct seglcd_icon *icon)
{
	/* The RAM cannot be read back, so there is nothing to keep. */
	static const char *const states[] = { "off", "keep", "on" };
	const char *state = "off";
	u16 d = 0;
	int ret;

	ret = seglcd_read_pairs(r, node, "reg", 1, 1, &d);
	if (ret < 0)
		return ret;
	if (!d)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: reg: <0 0> is no segment: pins and commons count from 1\n",
				     node);

	ret = fwnode_property_read_string(node, "default-state", &state);
	if ((ret && ret != -EINVAL) || match_string(states, ARRAY_SIZE(states), state) < 0)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: default-state must be on, off or keep\n", node);

	seglcd_end_node(r);
	*icon = (struct seglcd_icon){
		.node = fwnode_handle_get(node),
		.bit = d - 1,
		.lit = !strcmp(state, "on"),
	};

	return 0;
}

static void seglcd_put_icons(void *data)
{
	struct seglcd_glass *glass = data;

	while (glass->num_icons)
		fwnode_handle_put(glass->icons[--glass->num_icons].node);
}

static int seglcd_read_icons(struct seglcd_reader *r, struct fwnode_handle *leds,
			     struct seglcd_glass *glass)
{
	struct fwnode_handle *node;
	int ret;

	glass->icons = devm_kcalloc(r->dev, seglcd_count_children(leds), sizeof(*glass->icons),
				    GFP_KERNEL);
	if (!glass->icons)
		return -ENOMEM;

	ret = devm_add_action(r->dev, seglcd_put_icons, glass);
	if (ret)
		return ret;

	fwnode_for_each_available_child_node(leds, node) {
		ret = seglcd_read_icon(r, node, &glass->icons[glass->num_icons]);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
		glass->num_icons++;
	}

	return 0;
}

int seglcd_glass_read(struct seglcd *lcd, const struct seglcd_grid *grid)
{
	struct seglcd_reader reader = { .dev = lcd->parent, .grid = grid };
	struct fwnode_handle *node;
	int ret = 0;

	device_for_each_child_node(lcd->parent, node)
		lcd->glass.num_fields += seglcd_is_field(node);
	if (lcd->glass.num_fields > SEGLCD_MAX_FIELDS)
		return dev_err_probe(lcd->parent, -EINVAL, "must have at most %u digits nodes\n",
				     SEGLCD_MAX_FIELDS);

	device_for_each_child_node(lcd->parent, node) {
		if (seglcd_is_field(node))
			ret = seglcd_read_field(&reader, node, &lcd->glass);
		else if (!strcmp(fwnode_get_name(node), "leds"))
			ret = seglcd_read_icons(&reader, node, &lcd->glass);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}
