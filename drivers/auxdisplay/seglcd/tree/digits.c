// SPDX-License-Identifier: GPL-2.0-only
/* A digits node: a text field, its settings and the wiring of its digits. */

#include <linux/slab.h>
#include <linux/string.h>

#include "claims.h"

#define TRIPLE	(1 + SEGLCD_PAIR)

/*
 * Reads a property of @fewest or @most pairs as D numbers, with 0 for <0 0>.
 * Returns how many there were.
 */
static int seglcd_read_pairs(struct seglcd_claims *c, struct fwnode_handle *node,
			     const char *name, int fewest, int most, u16 *d)
{
	u32 pairs[SEGLCD_MAX_STROKES][SEGLCD_PAIR];
	int i, ret, cells = seglcd_read_cells(node, name, (u32 *)pairs, most * SEGLCD_PAIR);
	int count = cells == most * SEGLCD_PAIR ? most : fewest;

	if (cells != count * SEGLCD_PAIR) {
		if (most == 1)
			return dev_err_probe(c->dev, -EINVAL,
					     "%pfw: %s must be one <pin common> pair\n",
					     node, name);

		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: %s must be %d or %d <pin common> pairs\n",
				     node, name, fewest, most);
	}

	for (i = 0; i < count; i++) {
		if (!pairs[i][0] && !pairs[i][1])
			continue;

		ret = seglcd_claim_pair(c, node, name, pairs[i][0], pairs[i][1]);
		if (ret < 0)
			return ret;
		d[i] = ret;
	}

	return count;
}

static int seglcd_read_mark(struct seglcd_claims *c, struct fwnode_handle *node, const char *name,
			    int dots, u16 *d)
{
	if (!fwnode_property_present(node, name))
		return 0;

	return seglcd_read_pairs(c, node, name, 1, dots, d);
}

static int seglcd_read_extras(struct seglcd_claims *c, struct fwnode_handle *node,
			      struct seglcd_digit *digit)
{
	static const char name[] = "extra-segments";
	u32 triples[SEGLCD_MAX_EXTRAS][TRIPLE];
	int i, ret, cells;

	if (!fwnode_property_present(node, name))
		return 0;

	cells = seglcd_read_cells(node, name, (u32 *)triples, SEGLCD_MAX_EXTRAS * TRIPLE);
	if (!cells || cells % TRIPLE)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: %s must be 1 to %u <stroke pin common> triples\n",
				     node, name, SEGLCD_MAX_EXTRAS);

	digit->num_extras = cells / TRIPLE;
	digit->extras = devm_kcalloc(c->dev, digit->num_extras, sizeof(*digit->extras), GFP_KERNEL);
	if (!digit->extras)
		return -ENOMEM;

	for (i = 0; i < digit->num_extras; i++) {
		u32 stroke = triples[i][0];

		if (stroke >= digit->num_strokes || !digit->strokes[stroke])
			return dev_err_probe(c->dev, -EINVAL,
					     "%pfw: %s: stroke %u must be from 0 to %u, and not <0 0> in segments\n",
					     node, name, stroke, digit->num_strokes - 1);

		ret = seglcd_claim_pair(c, node, name, triples[i][1], triples[i][2]);
		if (ret < 0)
			return ret;
		digit->extras[i] = (struct seglcd_extra){ .stroke = stroke, .d = ret };
	}

	return 0;
}

static int seglcd_read_digit(struct seglcd_claims *c, struct fwnode_handle *node,
			     struct seglcd_field *field)
{
	struct seglcd_digit *digit;
	int ret;
	u32 x;

	if (!seglcd_read_cell(node, "reg", &x) ||
	    x >= field->num_digits || field->digits[x].num_strokes)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: reg must number the digits from 0 to %u, each once\n",
				     node, field->num_digits - 1);
	digit = &field->digits[x];

	ret = seglcd_read_pairs(c, node, "segments", 7, SEGLCD_MAX_STROKES, digit->strokes);
	if (ret < 0)
		return ret;
	digit->num_strokes = ret;

	ret = seglcd_read_mark(c, node, "point", 1, &digit->point);
	if (ret < 0)
		return ret;

	ret = seglcd_read_mark(c, node, "colon", SEGLCD_COLON_DOTS, digit->colon);
	if (ret < 0)
		return ret;

	/* Text looks at the first dot to see whether there is a colon. */
	if (!digit->colon[0])
		swap(digit->colon[0], digit->colon[1]);

	/* Shapes allow for ties among the parts above, so the rest need bits of their own. */
	seglcd_claims_close(c);

	ret = seglcd_read_mark(c, node, "comma", 1, &digit->tail);
	if (ret < 0)
		return ret;
	if (digit->tail && !digit->point)
		return dev_err_probe(c->dev, -EINVAL, "%pfw: comma needs a point to light with\n",
				     node);
	seglcd_claims_close(c);

	ret = seglcd_read_extras(c, node, digit);
	seglcd_claims_close(c);

	return ret;
}

static int seglcd_read_ms(struct device *dev, struct fwnode_handle *node, const char *name, u32 *ms)
{
	if (!fwnode_property_present(node, name) || seglcd_read_cell(node, name, ms))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%pfw: %s must be one number from 0 to %u\n", node, name,
			     U32_MAX);
}

static int seglcd_read_settings(struct device *dev, struct fwnode_handle *node,
				struct seglcd_field *field)
{
	int ret;

	ret = seglcd_read_word(dev, node, "align", seglcd_aligns, SEGLCD_NUM_ALIGNS, &field->align);
	if (ret)
		return ret;

	ret = seglcd_read_word(dev, node, "overflow", seglcd_overflows, SEGLCD_NUM_OVERFLOWS,
			       &field->overflow);
	if (ret)
		return ret;

	field->step_ms = SEGLCD_DEFAULT_STEP_MS;
	ret = seglcd_read_ms(dev, node, "scroll-step-ms", &field->step_ms);
	if (ret)
		return ret;

	return seglcd_read_ms(dev, node, "stale-ms", &field->stale_ms);
}

static int seglcd_name_field(struct seglcd_claims *c, struct fwnode_handle *node,
			     struct seglcd_field *field)
{
	const char *name = fwnode_get_name(node), *suffix = name + strlen(SEGLCD_DIGITS_NODE);
	const struct seglcd_field *other = c->glass->fields;

	/* Unlike a device tree, ACPI lets two nodes have one name. */
	for (; other < c->glass->fields + c->glass->num_fields; other++)
		if (other->num_digits && !strcmp(other->name ?: SEGLCD_DIGITS_NODE, name))
			return dev_err_probe(c->dev, -EINVAL, "%pfw: another field has this name\n",
					     node);

	if (!*suffix)
		return 0;
	if (*suffix != '-' || !seglcd_name_valid(suffix + 1))
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: must be digits or digits-NAME, with 1 to %u of A-Z, a-z, 0-9, _ and -\n",
				     node, SEGLCD_MAX_NAME);

	field->name = devm_kstrdup(c->dev, name, GFP_KERNEL);

	return field->name ? 0 : -ENOMEM;
}

/* Applying an overlay reverses its nodes, so a field may state another @row than its turn. */
int seglcd_read_field(struct seglcd_claims *c, struct fwnode_handle *node, u32 row)
{
	struct seglcd_glass *glass = c->glass;
	struct fwnode_handle *child;
	struct seglcd_field *field;
	int ret;

	if ((fwnode_property_present(node, "row") && !seglcd_read_cell(node, "row", &row)) ||
	    row >= glass->num_fields || glass->fields[row].num_digits)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: row must number the fields from 0 to %u, each once\n",
				     node, glass->num_fields - 1);
	field = &glass->fields[row];

	ret = seglcd_name_field(c, node, field);
	if (ret)
		return ret;

	ret = seglcd_read_settings(c->dev, node, field);
	if (ret)
		return ret;

	if (!seglcd_read_string(node, "default-message", &field->default_message) ||
	    strlen(field->default_message ?: "") > SEGLCD_MAX_DEFAULT_MESSAGE)
		return dev_err_probe(c->dev, -EINVAL,
				     "%pfw: default-message must be one string of up to %u bytes\n",
				     node, SEGLCD_MAX_DEFAULT_MESSAGE);

	field->num_digits = seglcd_count_children(node);
	if (!field->num_digits || field->num_digits > SEGLCD_MAX_DIGITS)
		return dev_err_probe(c->dev, -EINVAL, "%pfw: must have 1 to %u digits\n", node,
				     SEGLCD_MAX_DIGITS);

	field->digits = kcalloc(field->num_digits, sizeof(*field->digits), GFP_KERNEL);
	if (!field->digits)
		return -ENOMEM;

	field->first_slot = glass->num_slots;
	glass->num_slots += field->num_digits;

	fwnode_for_each_child_node(node, child) {
		ret = seglcd_read_digit(c, child, field);
		if (ret) {
			fwnode_handle_put(child);
			return ret;
		}
	}

	if (IS_ENABLED(CONFIG_SEGLCD_TEXT))
		seglcd_field_prepare(field);

	return 0;
}
