// SPDX-License-Identifier: GPL-2.0-only
/* A digits node: a text field, its settings and the wiring of its digits. */

#include <linux/slab.h>
#include <linux/string.h>

#include "read.h"

#define TRIPLE	(1 + SEGLCD_PAIR)

/* Requires @fewest or @most pairs, and stores D numbers, with 0 for <0 0>. Returns how many. */
static unsigned int seglcd_read_pairs(struct seglcd_reader *r, const char *name,
				      unsigned int fewest, unsigned int most, u16 *d)
{
	u32 pairs[SEGLCD_MAX_STROKES][SEGLCD_PAIR];
	unsigned int i, cells = seglcd_get_cells(r, name, (u32 *)pairs, most * SEGLCD_PAIR);

	if (most == 1 && cells != SEGLCD_PAIR)
		seglcd_refuse(r, "%s must be one <pin common> pair", name);
	else if (cells != fewest * SEGLCD_PAIR && cells != most * SEGLCD_PAIR)
		seglcd_refuse(r, "%s must be %u or %u <pin common> pairs", name, fewest, most);

	for (i = 0; i < cells / SEGLCD_PAIR; i++)
		if (pairs[i][0] || pairs[i][1])
			d[i] = seglcd_claim_pair(r, name, pairs[i][0], pairs[i][1]);

	return i;
}

static void seglcd_read_mark(struct seglcd_reader *r, const char *name, unsigned int dots, u16 *d)
{
	if (seglcd_given(r, name))
		seglcd_read_pairs(r, name, 1, dots, d);
}

static void seglcd_read_extras(struct seglcd_reader *r, struct seglcd_digit *digit)
{
	static const char name[] = "extra-segments";
	u32 triples[SEGLCD_MAX_EXTRAS][TRIPLE];
	unsigned int i;

	if (!seglcd_given(r, name))
		return;

	digit->num_extras = seglcd_read_list(r, name, (u32 *)triples, SEGLCD_MAX_EXTRAS, TRIPLE,
					     "<stroke pin common> triples");
	digit->extras = devm_kcalloc(r->dev, digit->num_extras, sizeof(*digit->extras), GFP_KERNEL);
	if (!seglcd_allocated(r, digit->extras))
		return;

	for (i = 0; i < digit->num_extras; i++) {
		u32 stroke = triples[i][0];

		if (stroke >= digit->num_strokes || !digit->strokes[stroke])
			seglcd_refuse(r,
				      "%s: stroke %u must be from 0 to %u, and not <0 0> in segments",
				      name, stroke, digit->num_strokes - 1);
		digit->extras[i].stroke = stroke;
		digit->extras[i].d = seglcd_claim_pair(r, name, triples[i][1], triples[i][2]);
	}
}

static void seglcd_read_digit(struct seglcd_reader *r, struct seglcd_field *field)
{
	struct seglcd_digit *digit;
	u32 x;

	if (!seglcd_get_cells(r, "reg", &x, 1) ||
	    x >= field->num_digits || field->digits[x].num_strokes) {
		seglcd_refuse(r, "reg must number the digits from 0 to %u, each once",
			      field->num_digits - 1);
		return;
	}
	digit = &field->digits[x];

	digit->num_strokes = seglcd_read_pairs(r, "segments", 7, SEGLCD_MAX_STROKES,
					       digit->strokes);
	seglcd_read_mark(r, "point", 1, &digit->point);
	seglcd_read_mark(r, "colon", SEGLCD_COLON_DOTS, digit->colon);

	/* Text looks at the first dot to see whether there is a colon. */
	if (!digit->colon[0])
		swap(digit->colon[0], digit->colon[1]);

	/* Shapes allow for ties among the parts above, so the rest need bits of their own. */
	seglcd_close_claims(r);

	seglcd_read_mark(r, "comma", 1, &digit->tail);
	if (digit->tail && !digit->point)
		seglcd_refuse(r, "comma needs a point to light with");
	seglcd_close_claims(r);

	seglcd_read_extras(r, digit);
	seglcd_close_claims(r);
}

static void seglcd_name_field(struct seglcd_reader *r, struct seglcd_field *field)
{
	const char *name = fwnode_get_name(r->node), *suffix = name + strlen(SEGLCD_DIGITS_NODE);
	const struct seglcd_glass *glass = &r->board->glass;
	const struct seglcd_field *other;

	/* Unlike a device tree, ACPI lets two nodes have one name. */
	for (other = glass->fields; other < glass->fields + glass->num_fields; other++)
		if (other->num_digits && !strcmp(other->name ?: SEGLCD_DIGITS_NODE, name))
			seglcd_refuse(r, "another field has this name");

	if (!*suffix)
		return;
	if (*suffix != '-' || !seglcd_name_valid(suffix + 1))
		seglcd_refuse(r,
			      "must be digits or digits-NAME, with 1 to %u of A-Z, a-z, 0-9, _ and -",
			      SEGLCD_MAX_NAME);

	field->name = seglcd_allocated(r, devm_kstrdup(r->dev, name, GFP_KERNEL));
}

static void seglcd_read_settings(struct seglcd_reader *r, struct seglcd_field *field)
{
	field->align = seglcd_read_word(r, "align", seglcd_aligns, SEGLCD_NUM_ALIGNS,
					SEGLCD_ALIGN_LEFT);
	field->overflow = seglcd_read_word(r, "overflow", seglcd_overflows, SEGLCD_NUM_OVERFLOWS,
					   SEGLCD_OVERFLOW_AUTO);
	field->step_ms = seglcd_read_range(r, "scroll-step-ms", 0, U32_MAX, SEGLCD_DEFAULT_STEP_MS);
	field->stale_ms = seglcd_read_range(r, "stale-ms", 0, U32_MAX, 0);

	if (!seglcd_get_string(r, "default-message", &field->default_message) ||
	    strlen(field->default_message ?: "") > SEGLCD_MAX_DEFAULT_MESSAGE)
		seglcd_refuse(r, "default-message must be one string of up to %u bytes",
			      SEGLCD_MAX_DEFAULT_MESSAGE);
}

/* Applying an overlay reverses its nodes, so a field may state another @row than its turn. */
void seglcd_read_field(struct seglcd_reader *r, u32 row)
{
	struct seglcd_glass *glass = &r->board->glass;
	struct fwnode_handle *node = r->node;
	struct seglcd_field *field;

	if ((seglcd_given(r, "row") && !seglcd_get_cells(r, "row", &row, 1)) ||
	    row >= glass->num_fields || glass->fields[row].num_digits) {
		seglcd_refuse(r, "row must number the fields from 0 to %u, each once",
			      glass->num_fields - 1);
		return;
	}
	field = &glass->fields[row];

	seglcd_name_field(r, field);
	seglcd_read_settings(r, field);

	field->num_digits = seglcd_count_children(node);
	if (!field->num_digits || field->num_digits > SEGLCD_MAX_DIGITS) {
		seglcd_refuse(r, "must have 1 to %u digits", SEGLCD_MAX_DIGITS);
		return;
	}

	field->digits = kcalloc(field->num_digits, sizeof(*field->digits), GFP_KERNEL);
	if (!seglcd_allocated(r, field->digits))
		return;

	field->first_slot = glass->num_slots;
	glass->num_slots += field->num_digits;

	fwnode_for_each_child_node(node, r->node)
		seglcd_read_digit(r, field);

	if (IS_ENABLED(CONFIG_SEGLCD_TEXT) && !r->error)
		seglcd_field_prepare(field);
}
