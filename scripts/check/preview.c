// SPDX-License-Identifier: GPL-2.0-only
/* Draws a message on a display's glass. The driver's own code lays out the text. */

#include "check.h"

/* A drawing only has to tell segments apart, so a D number stands for its pin. */
static struct pair pair_of(unsigned int d)
{
	return (struct pair){ d, !!d };
}

static const char *name_of(const struct seglcd_field *field)
{
	return field->name ?: "digits";
}

static void copy_field(struct text_field *to, const struct seglcd_field *field)
{
	copy_text(to->name, sizeof(to->name), name_of(field));
	to->num_digits = field->num_digits;

	for (unsigned int x = 0; x < field->num_digits; x++) {
		const struct seglcd_digit *from = &field->digits[x];
		struct digit *digit = &to->digit[x];

		digit->num_strokes = from->num_strokes;
		for (unsigned int i = 0; i < from->num_strokes; i++)
			digit->stroke[i] = pair_of(from->strokes[i]);
		digit->num_extras = from->num_extras;
		for (unsigned int i = 0; i < from->num_extras; i++)
			digit->extra[i] = (struct extra){ from->extras[i].stroke,
							  pair_of(from->extras[i].d) };
		digit->comma = pair_of(from->tail);
		digit->point = pair_of(from->point);
		digit->colon[0] = pair_of(from->colon[0]);
		digit->colon[1] = pair_of(from->colon[1] ?: from->colon[0]);
	}
}

/* Copies the icon, and lights it as it is at first. */
static void copy_icon(struct icon *to, const struct seglcd_icon *icon, unsigned long *ram)
{
	static const enum icon_style styles[] = {
		[SEGLCD_LEVEL_WHOLE] = ICON_PLAIN,
		[SEGLCD_LEVEL_BAR] = ICON_BAR,
		[SEGLCD_LEVEL_DOT] = ICON_DOT,
		[SEGLCD_LEVEL_GAP] = ICON_GAP,
	};
	const struct device_node *node = to_of_node(icon->node);
	const char *label = text_of(node, "label"), *function = text_of(node, "function");
	unsigned int level = icon->lit ? seglcd_icon_max_level(icon) : 0;
	char name[MAX_NAME];

	if (!label && function && has(node, "function-enumerator"))
		snprintf(name, sizeof(name), "%s-%u", function,
			 cell_of(node, "function-enumerator", 0));
	else
		snprintf(name, sizeof(name), "%s", label ?: function ?: node->full_name);
	copy_text(to->name, sizeof(to->name), name);

	to->style = styles[icon->style];
	to->num_pairs = icon->num_bits;
	for (unsigned int i = 0; i < icon->num_bits; i++) {
		to->pair[i] = pair_of(icon->bits[i] + 1);
		__assign_bit(icon->bits[i], ram, seglcd_icon_lights(icon, level, i));
	}
}

/* Returns the field's row, or -1. Without a name, it is the main field or else the first. */
static int find_field(const struct seglcd_glass *glass, const char *wanted)
{
	for (unsigned int y = 0; y < glass->num_fields; y++) {
		const char *name = name_of(&glass->fields[y]), *dash = strchr(name, '-');

		if (!strcmp(name, wanted ?: "digits") ||
		    (wanted && dash && !strcmp(dash + 1, wanted)))
			return y;
	}

	return !wanted && glass->num_fields ? 0 : -1;
}

/* Returns whether the text scrolls. */
static bool write_text(struct seglcd_field field, const char *text, unsigned long *ram)
{
	struct seglcd_slot slots[SEGLCD_MAX_DIGITS] = {};
	bool scrolls;

	field.first_slot = 0;
	scrolls = seglcd_text_place(&field, slots, text, strlen(text), 0);
	seglcd_text_draw(&field, slots, ram);

	return scrolls;
}

/* Returns false, and draws nothing, if the display has no such field. */
bool preview(const struct display *display, const char *field_name, const char *text, bool colour)
{
	const struct seglcd_glass *from = &display->board.glass;
	int row = find_field(from, field_name);
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS) = {};
	struct picture picture = {};
	struct glass *glass;

	if (row < 0)
		return false;

	glass = must_have(calloc(1, sizeof(*glass)));
	glass->num_fields = from->num_fields;
	for (unsigned int y = 0; y < from->num_fields; y++) {
		copy_field(&glass->field[y], &from->fields[y]);
		if (y != row)
			write_text(from->fields[y], from->fields[y].default_message ?: "", ram);
	}
	if (write_text(from->fields[row], text, ram))
		copy_text(picture.note, sizeof(picture.note),
			  "the message does not fit, and scrolls");

	glass->num_icons = from->num_icons;
	for (unsigned int i = 0; i < from->num_icons; i++)
		copy_icon(&glass->icon[i], &from->icons[i], ram);

	picture.glass = glass;
	copy_text(picture.title, sizeof(picture.title),
		  display->board.label ?: display->node->full_name);
	for (unsigned int bit = 0; bit < SEGLCD_MAX_SEGMENTS; bit++)
		picture_set(&picture, pair_of(bit + 1),
			    test_bit(bit, ram) ? SEGMENT_LIT : SEGMENT_DARK);

	draw_picture(display->check->out, &picture, colour);
	free(glass);

	return true;
}
