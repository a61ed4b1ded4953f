// SPDX-License-Identifier: GPL-2.0-only
/* The digits and leds nodes: which RAM bit lights what. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "read.h"

#define PAIR		2

/* The LED core's names have 63 characters, of which it needs two to number a twin. */
#define MAX_TWIN_NAME	61

struct seglcd_reader {
	struct device *dev;
	const struct seglcd_grid *grid;
	const char *display_name;
	unsigned int fields_read;
	unsigned int last_pin;
	/* Bits of the digits and icons read so far, and of the one being read */
	DECLARE_BITMAP(taken, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(own, SEGLCD_MAX_SEGMENTS);
};

/* Returns the D number of a pin and common, or an error. */
static int seglcd_claim_pair(struct seglcd_reader *r, struct fwnode_handle *node,
			     const char *name, u32 pin, u32 com)
{
	const struct seglcd_grid *grid = r->grid;
	int bit = seglcd_grid_bit(grid, pin, com);
	const char *fault;

	if (pin > grid->last_pin && seglcd_grid_has_pin(grid, pin))
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: %s: <%u %u> lies past onnn,last-segment-pin, which is %u\n",
				     node, name, pin, com, grid->last_pin);
	if (bit < 0)
		return dev_err_probe(r->dev, bit,
				     "%pfw: %s: <%u %u> is not in use at this duty: pins go up to %u, commons from 1 to %u\n",
				     node, name, pin, com, grid->last_pin, grid->duty->commons);

	if (bit < grid->glass_start) {
		fault = "lies on a port";
	} else if (bit >= grid->glass_end) {
		fault = "is disabled by the external clock";
	} else if (test_bit(bit, r->taken)) {
		fault = "belongs to another digit or LED, or is given twice";
	} else {
		__set_bit(bit, r->own);
		r->last_pin = max(r->last_pin, pin);
		return bit + 1;
	}

	return dev_err_probe(r->dev, -EINVAL, "%pfw: %s: <%u %u> %s\n", node, name, pin, com,
			     fault);
}

/*
 * Reads a property of @fewest or @most pairs as D numbers, with 0 for <0 0>.
 * Returns how many there were.
 */
static int seglcd_read_pairs(struct seglcd_reader *r, struct fwnode_handle *node,
			     const char *name, int fewest, int most, u16 *d)
{
	u32 pairs[SEGLCD_MAX_STROKES][PAIR];
	int i, ret, cells = seglcd_read_cells(node, name, (u32 *)pairs, most * PAIR);
	int count = cells == most * PAIR ? most : fewest;

	if (cells != count * PAIR) {
		if (most == 1)
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: %s must be one <pin common> pair\n",
					     node, name);

		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: %s must be %d or %d <pin common> pairs\n",
				     node, name, fewest, most);
	}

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

	bitmap_or(r->taken, r->taken, r->own, SEGLCD_MAX_SEGMENTS);

	return 0;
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
	const char *suffix = fwnode_get_name(node) + strlen(SEGLCD_DIGITS_NODE);
	struct fwnode_handle *child;
	struct seglcd_field *field;
	const char **text;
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

	text = &glass->default_messages[field - glass->fields];
	if (!seglcd_read_string(node, "default-message", text) ||
	    (*text && strlen(*text) > SEGLCD_MAX_DEFAULT_MESSAGE))
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: default-message must be one string of up to %u bytes\n",
				     node, SEGLCD_MAX_DEFAULT_MESSAGE);

	field->num_digits = seglcd_count_children(node);
	if (!field->num_digits || field->num_digits > SEGLCD_MAX_DIGITS)
		return dev_err_probe(r->dev, -EINVAL, "%pfw: must have 1 to %u digits\n", node,
				     SEGLCD_MAX_DIGITS);

	field->digits = devm_kcalloc(r->dev, field->num_digits, sizeof(*field->digits), GFP_KERNEL);
	if (!field->digits)
		return -ENOMEM;

	field->step_ms = SEGLCD_DEFAULT_STEP_MS;
	field->first_slot = glass->num_slots;
	glass->num_slots += field->num_digits;

	fwnode_for_each_child_node(node, child) {
		ret = seglcd_read_digit(r, child, field);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	return 0;
}

static noinline_for_stack int seglcd_read_icon_bits(struct seglcd_reader *r,
						    struct fwnode_handle *node,
						    struct seglcd_icon *icon)
{
	u32 pairs[SEGLCD_MAX_ICON_SEGMENTS][PAIR];
	int i, ret, cells;

	cells = seglcd_read_cells(node, "reg", (u32 *)pairs, SEGLCD_MAX_ICON_SEGMENTS * PAIR);
	if (!cells || cells % PAIR)
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: reg must be 1 to %u <pin common> pairs\n", node,
				     SEGLCD_MAX_ICON_SEGMENTS);

	icon->num_bits = cells / PAIR;
	icon->bits = devm_kcalloc(r->dev, icon->num_bits, sizeof(*icon->bits), GFP_KERNEL);
	if (!icon->bits)
		return -ENOMEM;

	for (i = 0; i < icon->num_bits; i++) {
		if (!pairs[i][0] && !pairs[i][1])
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: reg: <0 0> is no segment: pins and commons count from 1\n",
					     node);

		ret = seglcd_claim_pair(r, node, "reg", pairs[i][0], pairs[i][1]);
		if (ret < 0)
			return ret;

		/* Unlike a digit's strokes, an icon's segments cannot share a bit. */
		icon->bits[i] = ret - 1;
		__set_bit(ret - 1, r->taken);
	}

	return 0;
}

static int seglcd_read_icon(struct seglcd_reader *r, struct fwnode_handle *node,
			    struct seglcd_icon *icon)
{
	/* The RAM cannot be read back, so there is nothing to keep. */
	static const char *const states[] = { "on", "off", "keep" };
	static const char *const styles[] = { "bar", "dot" };
	const char *state = "off", *style = NULL;
	int ret;

	ret = seglcd_read_icon_bits(r, node, icon);
	if (ret)
		return ret;

	if (fwnode_property_present(node, "default-state") &&
	    (fwnode_property_read_string(node, "default-state", &state) ||
	     match_string(states, ARRAY_SIZE(states), state) < 0))
		return dev_err_probe(r->dev, -EINVAL,
				     "%pfw: default-state must be on, off or keep\n", node);

	if (!seglcd_read_string(node, "level-style", &style) ||
	    (style && match_string(styles, ARRAY_SIZE(styles), style) < 0))
		return dev_err_probe(r->dev, -EINVAL, "%pfw: level-style must be bar or dot\n",
				     node);

	if (style)
		icon->style = strcmp(style, "bar") ? SEGLCD_LEVEL_DOT : SEGLCD_LEVEL_BAR;
	icon->lit = !strcmp(state, "on");
	icon->node = fwnode_handle_get(node);

	return 0;
}

/* An LED is named DISPLAY:LABEL. The LED core cuts a name that is too long. */
static int seglcd_check_twin(struct seglcd_reader *r, const struct seglcd_glass *glass,
			     struct fwnode_handle *node)
{
	size_t room = MAX_TWIN_NAME - strlen(r->display_name) - strlen(":");
	const char *label, *other;
	unsigned int i;

	if (fwnode_property_read_string(node, "label", &label) || strlen(label) <= room)
		return 0;

	for (i = 0; i < glass->num_icons; i++)
		if (!fwnode_property_read_string(glass->icons[i].node, "label", &other) &&
		    !strncmp(label, other, room + 2))
			return dev_err_probe(r->dev, -EINVAL,
					     "%pfw: label must differ from that of %pfw within its first %zu characters\n",
					     node, glass->icons[i].node, room + 2);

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

	fwnode_for_each_child_node(leds, node) {
		ret = seglcd_check_twin(r, glass, node) ?:
		      seglcd_read_icon(r, node, &glass->icons[glass->num_icons]);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
		glass->num_icons++;
	}

	return 0;
}

int seglcd_glass_read(struct device *dev, struct seglcd_board *board)
{
	struct seglcd_reader reader = {
		.dev = dev,
		.grid = &board->grids[board->settings.duty],
		.display_name = board->label ?: "lcd0",
	};
	struct fwnode_handle *node;
	int ret = 0;

	device_for_each_child_node(dev, node)
		board->glass.num_fields += seglcd_is_field(node);
	if (board->glass.num_fields > SEGLCD_MAX_FIELDS)
		return dev_err_probe(dev, -EINVAL, "must have at most %u digits nodes\n",
				     SEGLCD_MAX_FIELDS);

	device_for_each_child_node(dev, node) {
		if (seglcd_is_field(node))
			ret = seglcd_read_field(&reader, node, &board->glass);
		else if (!strcmp(fwnode_get_name(node), SEGLCD_ICONS_NODE) && !board->glass.icons)
			ret = seglcd_read_icons(&reader, node, &board->glass);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}
	board->glass.last_pin = reader.last_pin;

	return 0;
}
