// SPDX-License-Identifier: GPL-2.0-only
/* Writes a map as "digits" and "leds" nodes, and says what the map lacks. */

#include <stdlib.h>

#include "map.h"

#define PAIRS_PER_LINE	7

/* What is known of an icon's name while the labels are given out. */
struct name_use {
	unsigned int suffix;	/* the last one given; 1 stands for the bare name */
};

static const char *list_pairs(const struct pair *pair, unsigned int count, const char *indent)
{
	struct strings text = {};

	for (unsigned int i = 0; i < count; i++) {
		if (i)
			add_string(&text, i % PAIRS_PER_LINE ? ", " : format(",\n%s", indent));
		add_string(&text, format("<%u %u>", pair[i].pin, pair[i].com));
	}
	return join(&text, "");
}

static void report_strokes(const struct digit *digit, const char *name)
{
	struct strings lacking = {};

	for (unsigned int i = 0; i < digit->num_strokes; i++) {
		bool whole_g = i == PART_G1 && digit->num_strokes < MAX_STROKES;

		if (!digit->stroke[i].pin)
			add_string(&lacking, format("%s%s", whole_g ? "g" : stroke_name(i),
						    second_half(digit, i) ? "1" : ""));
	}
	if (lacking.count == digit->num_strokes && !digit->num_extras)
		complain("%s has no strokes", name);
	else if (lacking.count)
		complain("%s lacks %s", name, join(&lacking, " "));
	if (digit->comma.pin && !digit->point.pin)
		complain("%s has a comma's tail, but no point", name);
}

static void add_strokes(struct strings *out, const struct digit *digit)
{
	struct pair stroke[MAX_STROKES];
	struct strings extras = {};

	for (unsigned int i = 0; i < digit->num_strokes; i++) {
		const struct extra *half = second_half(digit, i);

		/* A second half that is alone stands for the whole stroke. */
		stroke[i] = half && !digit->stroke[i].pin ? half->pair : digit->stroke[i];
		if (half && compare_pairs(half->pair, stroke[i]))
			add_string(&extras,
				   format("<%u %u %u>", i, half->pair.pin, half->pair.com));
	}
	add_string(out, format("\t\tsegments = %s;\n",
			       list_pairs(stroke, digit->num_strokes, "\t\t\t   ")));
	if (extras.count)
		add_string(out, format("\t\textra-segments = %s;\n", join(&extras, ", ")));
}

static void add_digit(struct strings *out, const struct digit *digit, unsigned int n)
{
	add_string(out, format("\n\tdigit@%x {\n\t\treg = <%u>;\n", n, n));
	add_strokes(out, digit);
	if (digit->point.pin)
		add_string(out, format("\t\tpoint = %s;\n", list_pairs(&digit->point, 1, "")));
	if (digit->comma.pin)
		add_string(out, format("\t\tcomma = %s;\n", list_pairs(&digit->comma, 1, "")));
	if (digit->colon[0].pin)
		add_string(out, format("\t\tcolon = %s;\n",
				       list_pairs(digit->colon, digit->colon[1].pin ? 2 : 1, "")));
	add_string(out, "\t};\n");
}

static void open_node(struct strings *out, const char *name, unsigned int address_cells)
{
	add_string(out, format("\n%s {\n\t#address-cells = <%u>;\n\t#size-cells = <0>;\n", name,
			       address_cells));
}

static void add_field(struct strings *out, const struct glass *glass,
		      const struct text_field *field, unsigned int row)
{
	open_node(out, field->name, 1);
	/* Applying an overlay reverses its nodes, so one of several fields states its row. */
	if (glass->num_fields > 1)
		add_string(out, format("\trow = <%u>;\n", row));
	for (unsigned int n = 0; n < field->num_digits; n++) {
		report_strokes(&field->digit[n], digit_name(field->name, n + 1));
		add_digit(out, &field->digit[n], n);
	}
	add_string(out, "};\n");
}

/* The first icon of a name keeps it; the others get a suffix that no icon has. */
static const char *unique_label(const struct map *map, struct index *names, const struct icon *icon)
{
	struct name_use *use = *index_slot(names, icon->name);
	const char *label;

	if (!use->suffix) {
		use->suffix = 1;
		return icon->name;
	}
	do
		label = format("%s-%u", icon->name, ++use->suffix);
	while (*index_slot(names, label));
	complain("there is another icon %s, so %s is named %s", icon->name,
		 map_source(map, icon->pair[0]), label);
	return label;
}

static void add_led(struct strings *out, const struct icon_extra *extra, const char *label)
{
	static const char *const styles[] = {
		[ICON_BAR] = "bar", [ICON_DOT] = "dot", [ICON_GAP] = "gap",
	};
	const struct icon *icon = extra->icon;

	add_string(out, format("\n\tled@%x,%x {\n\t\treg = %s;\n\t\tlabel = \"%s\";\n",
			       icon->pair[0].pin, icon->pair[0].com,
			       list_pairs(icon->pair, icon->num_pairs, "\t\t      "), label));
	if (icon->style != ICON_PLAIN) {
		add_string(out, format("\t\tlevel-style = \"%s\";\n", styles[icon->style]));
		for (unsigned int i = 1; i < icon->num_pairs; i++)
			if (extra->step[i] != extra->step[i - 1] + 1)
				complain("%s has no step between %u and %u", label,
					 extra->step[i - 1], extra->step[i]);
	}
	add_string(out, "\t};\n");
}

static int by_first_pair(const void *a, const void *b)
{
	const struct icon_extra *first = a, *second = b;

	return compare_pairs(first->icon->pair[0], second->icon->pair[0]);
}

static void add_leds(struct strings *out, const struct map *map)
{
	unsigned int count = map->glass.num_icons;
	struct icon_extra *sorted = pool_alloc(count, sizeof(*sorted));
	struct index *names = pool_alloc(1, sizeof(*names));

	for (unsigned int i = 0; i < count; i++) {
		sorted[i] = map->extra[i];
		*index_slot(names, sorted[i].icon->name) = pool_alloc(1, sizeof(struct name_use));
	}
	qsort(sorted, count, sizeof(*sorted), by_first_pair);
	open_node(out, "leds", 2);
	for (unsigned int i = 0; i < count; i++)
		add_led(out, &sorted[i], unique_label(map, names, sorted[i].icon));
	add_string(out, "};\n");
}

/* @name is that of the file which the map came from. */
const char *format_nodes(const struct map *map, const char *name, const char *title)
{
	const struct text_field *first = map_field(map, "digits");
	const struct glass *glass = &map->glass;
	struct strings out = {};
	unsigned int row = 0;

	if (glass_is_empty(glass))
		die("%s names no stroke and no icon", name);
	add_string(&out, format("/* %s; each pair is <S pin, COM>. */\n", title));
	if (first)
		add_field(&out, glass, first, row++);
	for (unsigned int i = 0; i < glass->num_fields; i++)
		if (&glass->field[i] != first)
			add_field(&out, glass, &glass->field[i], row++);
	if (glass->num_icons)
		add_leds(&out, map);
	return join(&out, "");
}
