// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads the digits and icons of a display's node. Every tool that needs a glass
 * from a tree takes it from here.
 */

#include "dt.h"

/* The pair that starts at this @cell. */
static struct pair read_pair(struct dt_node node, const char *property, unsigned int cell)
{
	struct pair pair = { dt_cell(node, property, cell), dt_cell(node, property, cell + 1) };

	if (pair.pin > MAX_GLASS_PINS || pair.com > MAX_GLASS_COMS)
		dt_die(node, "%s: no chip has <%u %u>", property, pair.pin, pair.com);
	return pair;
}

static void read_extras(struct digit *digit, struct dt_node node)
{
	static const char property[] = "extra-segments";

	for (unsigned int cell = 0; cell < dt_count(node, property); cell += 3) {
		unsigned int stroke = dt_cell(node, property, cell);

		if (digit->num_extras == MAX_EXTRAS)
			dt_die(node, "%s has more than %d segments", property, MAX_EXTRAS);
		if (stroke >= digit->num_strokes)
			dt_die(node, "%s: the stroke is %u, not 0 to %u", property, stroke,
			       digit->num_strokes - 1);
		digit->extra[digit->num_extras++] =
			(struct extra){ stroke, read_pair(node, property, cell + 1) };
	}
}

static void read_digit(struct digit *digit, struct dt_node node)
{
	unsigned int cells = dt_count(node, "segments");

	if (cells != 2 * 7 && cells != 2 * MAX_STROKES)
		dt_die(node, "segments must have 7 or 14 pairs");
	digit->num_strokes = cells / 2;
	for (unsigned int i = 0; i < digit->num_strokes; i++)
		digit->stroke[i] = read_pair(node, "segments", 2 * i);
	read_extras(digit, node);

	if (dt_has(node, "point"))
		digit->point = read_pair(node, "point", 0);
	if (dt_has(node, "comma"))
		digit->comma = read_pair(node, "comma", 0);
	if (dt_has(node, "colon")) {
		/* A colon of one pair has both its dots there. */
		digit->colon[0] = read_pair(node, "colon", 0);
		digit->colon[1] = read_pair(node, "colon", dt_count(node, "colon") > 2 ? 2 : 0);
	}
}

static void read_field(struct glass *glass, struct dt_node node)
{
	struct text_field *field;
	struct dt_node child;
	unsigned int row;

	if (glass->num_fields == MAX_TEXT_FIELDS)
		dt_die(node, "more than %d text fields", MAX_TEXT_FIELDS);
	row = dt_has(node, "row") ? dt_cell(node, "row", 0) : glass->num_fields;
	if (row >= MAX_TEXT_FIELDS || glass->field[row].name[0])
		dt_die(node, "row must be unique, and 0 to %d", MAX_TEXT_FIELDS - 1);
	glass->num_fields++;
	field = &glass->field[row];
	copy_text(field->name, sizeof(field->name), dt_name(node));

	for (child = dt_first_child(node); dt_exists(child); child = dt_sibling(child)) {
		unsigned int place = dt_cell(child, "reg", 0);

		if (place >= MAX_DIGITS || field->digit[place].num_strokes)
			dt_die(child, "reg must be unique, and 0 to %d", MAX_DIGITS - 1);
		read_digit(&field->digit[place], child);
		if (place >= field->num_digits)
			field->num_digits = place + 1;
	}
}

static void read_icon_pairs(struct icon *icon, struct dt_node node)
{
	const char *style = dt_string(node, "level-style", 0) ?: "";

	/* With a cell too few, read_pair() says so. */
	icon->num_pairs = (dt_count(node, "reg") + 1) / 2 ?: 1;
	if (icon->num_pairs > MAX_ICON_PAIRS)
		dt_die(node, "reg has more than %d pairs", MAX_ICON_PAIRS);
	for (unsigned int i = 0; i < icon->num_pairs; i++)
		icon->pair[i] = read_pair(node, "reg", 2 * i);

	if (!strcmp(style, "bar"))
		icon->style = ICON_BAR;
	else if (!strcmp(style, "dot"))
		icon->style = ICON_DOT;
	else if (!strcmp(style, "gap"))
		icon->style = ICON_GAP;
	else if (dt_has(node, "level-style"))
		dt_die(node, "level-style must be \"bar\", \"dot\" or \"gap\"");
}

static void read_icon(struct glass *glass, struct dt_node node)
{
	const char *label = dt_string(node, "label", 0);
	const char *function = dt_string(node, "function", 0);
	char numbered[MAX_NAME];
	struct icon *icon;

	if (glass->num_icons == MAX_ICONS)
		dt_die(node, "more than %d icons", MAX_ICONS);
	if (function && dt_count(node, "function-enumerator")) {
		snprintf(numbered, sizeof(numbered), "%s-%u", function,
			 dt_cell(node, "function-enumerator", 0));
		function = numbered;
	}
	icon = &glass->icon[glass->num_icons++];
	read_icon_pairs(icon, node);
	copy_text(icon->name, sizeof(icon->name), label ?: function ?: dt_name(node));
}

/* @glass starts as zeros. */
void dt_read_glass(struct glass *glass, struct dt_node display)
{
	struct dt_node node, leds = { .offset = -1 };

	for (node = dt_first_child(display); dt_exists(node); node = dt_sibling(node)) {
		const char *name = dt_name(node);

		if (!strcmp(name, "digits") || !strncmp(name, "digits-", strlen("digits-")))
			read_field(glass, node);
		else if (!strcmp(name, "leds") && !dt_exists(leds))
			leds = node;
	}
	if (dt_exists(leds))
		for (node = dt_first_child(leds); dt_exists(node); node = dt_sibling(node))
			read_icon(glass, node);
	for (unsigned int row = 0; row < glass->num_fields; row++)
		if (!glass->field[row].name[0])
			dt_die(display, "no text field has row %u", row);
}
