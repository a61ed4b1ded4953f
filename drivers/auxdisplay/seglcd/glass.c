// SPDX-License-Identifier: GPL-2.0-only
/* The digits and leds nodes: which RAM bit lights what. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "seglcd.h"

#define PAIR		2
#define ROW_PREFIX	"digits"

struct seglcd_reader {
	struct device *dev;
	const struct seglcd_scheme *scheme;
	unsigned int rows_read;
	/* Bits of the digits and icons read so far, and of the one being read */
	DECLARE_BITMAP(taken, SEGLCD_MAX_BITS);
	DECLARE_BITMAP(own, SEGLCD_MAX_BITS);
};

/* Returns the D number of a pin and common, or an error. */
static int seglcd_claim_pair(struct seglcd_reader *r, struct fwnode_handle *node,
			     const char *name, u32 pin, u32 com)
{
	const struct seglcd_scheme *scheme = r->scheme;
	int bit = seglcd_scheme_bit(scheme, pin, com);
	const char *fault;

	if (bit < 0)
		return dev_err_probe(r->dev, bit,
				     "%pfw: %s: <%u %u> is not in use at this duty: pins go up to %u, commons from 1 to %u\n",
				     node, name, pin, com, scheme->last_pin, scheme->mode.duty);

	if (bit < scheme->glass_start) {
		fault = "lies on a port";
	} else if (bit >= scheme->glass_end) {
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
			     struct seglcd_row *row)
{
	struct seglcd_digit *digit;
	int ret;
	u32 x;

	if (!seglcd_read_cell(node, "reg", &x) ||
	    x >= row->num_digits || row->digits[x].num_strokes)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: reg must number the digits from 0 to %u, each once\n",
				     node, row->num_digits - 1);
	digit = &row->digits[x];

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

static bool seglcd_is_row(struct fwnode_handle *node)
{
	return strstarts(fwnode_get_name(node), ROW_PREFIX);
}

/* Applying an overlay reverses its nodes, so a field may state its place. */
static struct seglcd_row *seglcd_place_row(struct seglcd_reader *r, struct fwnode_handle *node,
					   struct seglcd_glass *glass)
{
	u32 y = r->rows_read++;

	if (fwnode_property_present(node, "row") && !seglcd_read_cell(node, "row", &y))
		return NULL;

	return y < glass->num_rows && !glass->rows[y].num_digits ? &glass->rows[y] : NULL;
}

static int seglcd_read_row(struct seglcd_reader *r, struct fwnode_handle *node,
			   struct seglcd_glass *glass)
{
	const char *suffix = fwnode_get_name(node) + strlen(ROW_PREFIX);
	struct fwnode_handle *child;
	struct seglcd_row *row;
	int ret;

	row = seglcd_place_row(r, node, glass);
	if (!row)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: row must number the fields from 0 to %u, each once\n",
				     node, glass->num_rows - 1);

	if (*suffix) {
		if (*suffix != '-' || !seglcd_name_valid(suffix + 1))
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: must be digits or digits-NAME, with 1 to %u of A-Z, a-z, 0-9, _ and -\n",
					     node, SEGLCD_MAX_NAME);

		row->name = devm_kstrdup(r->dev, fwnode_get_name(node), GFP_KERNEL);
		if (!row->name)
			return -ENOMEM;
	}

	row->num_digits = seglcd_count_children(node);
	if (!row->num_digits || row->num_digits > SEGLCD_MAX_DIGITS)
		return dev_err_probe(r->dev, -EINVAL, "%pfw: must have 1 to %u digits\n", node,
				     SEGLCD_MAX_DIGITS);

	row->digits = devm_kcalloc(r->dev, row->num_digits, sizeof(*row->digits), GFP_KERNEL);
	if (!row->digits)
		return -ENOMEM;

	seglcd_text_default_maps(row);
	row->first_cell = glass->num_cells;
	glass->num_cells += row->num_digits;

	fwnode_for_each_available_child_node(node, child) {
		ret = seglcd_read_digit(r, child, row);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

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

int seglcd_glass_read(struct seglcd *lcd, const struct seglcd_scheme *scheme)
{
	struct seglcd_reader reader = { .dev = lcd->parent, .scheme = scheme };
	struct fwnode_handle *node;
	int ret = 0;

	device_for_each_child_node(lcd->parent, node)
		lcd->glass.num_rows += seglcd_is_row(node);
	if (lcd->glass.num_rows > SEGLCD_MAX_ROWS)
		return dev_err_probe(lcd->parent, -EINVAL, "must have at most %u digits nodes\n",
				     SEGLCD_MAX_ROWS);

	device_for_each_child_node(lcd->parent, node) {
		if (seglcd_is_row(node))
			ret = seglcd_read_row(&reader, node, &lcd->glass);
		else if (!strcmp(fwnode_get_name(node), "leds"))
			ret = seglcd_read_icons(&reader, node, &lcd->glass);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}
