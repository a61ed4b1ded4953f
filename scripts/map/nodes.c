// SPDX-License-Identifier: GPL-2.0-only
/* Writes a map as "digits" and "leds" nodes, and says what the map lacks. */

#include "map.h"

#define PAIRS_PER_LINE	7

/* Adds a property, unless it has no pairs. Only reg and segments can need a second line. */
static void add_pairs(struct strings *out, const char *name, const struct pair *pair,
		      unsigned int count)
{
	const char *next_line = equal(name, "reg") ? ",\n\t\t      " : ",\n\t\t\t   ";
	const char *text = format("\t\t%s = ", name);

	for (unsigned int i = 0; i < count; i++)
		text = format("%s%s<%u %u>", text, !i ? "" : i % PAIRS_PER_LINE ? ", " : next_line,
			      pair[i].pin, pair[i].com);
	if (count)
		add_string(out, format("%s;\n", text));
}

static void report_strokes(const struct digit *digit, const char *name)
{
	struct strings lacking = {};

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		if (!digit->stroke[i].pin)
			add_string(&lacking, format("%s%s", stroke_name(i, digit->num_strokes),
						    second_half(digit, i) ? "1" : ""));
	if (lacking.count == digit->num_strokes && !digit->num_extras)
		complain("%s has no strokes", name);
	else if (lacking.count)
		complain("%s lacks %s", name, join(&lacking, " "));
	if (digit->comma.pin && !digit->point.pin)
		complain("%s has a comma's tail, but no point", name);
}

static void add_digit(struct strings *out, const struct digit *digit, unsigned int n)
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
	add_string(out, format("\n\tdigit@%x {\n\t\treg = <%u>;\n", n, n));
	add_pairs(out, "segments", stroke, digit->num_strokes);
	if (extras.count)
		add_string(out, format("\t\textra-segments = %s;\n", join(&extras, ", ")));
	add_pairs(out, "point", &digit->point, !!digit->point.pin);
	add_pairs(out, "comma", &digit->comma, !!digit->comma.pin);
	add_pairs(out, "colon", digit->colon, !!digit->colon[0].pin + !!digit->colon[1].pin);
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

/* The first LED of a name keeps it; the others get a suffix that no LED has. */
static const char *unique_label(const struct map *map, struct led *led)
{
	const char *label;

	for (const struct led *other = map->led; other < led; other++)
		if (equal(other->name, led->name))
			led->suffix = other->suffix;
	if (!led->suffix++)
		return led->name;
	while (map_count_icons(map, label = format("%s-%u", led->name, led->suffix)))
		led->suffix++;
	complain("there is another icon %s, so %s is named %s", led->name,
		 map_source(map, led->pair[0]), label);
	return label;
}

static void add_led(struct strings *out, const struct led *led, const char *label)
{
	static const char *const styles[] = {
		[KIND_BAR] = "bar", [KIND_SPINNER] = "dot", [KIND_GAP] = "gap",
	};

	add_string(out, format("\n\tled@%x,%x {\n", led->pair[0].pin, led->pair[0].com));
	add_pairs(out, "reg", led->pair, led->count);
	add_string(out, format("\t\tlabel = \"%s\";\n", label));
	if (led->kind != KIND_ICON) {
		add_string(out, format("\t\tlevel-style = \"%s\";\n", styles[led->kind]));
		for (unsigned int i = 1; i < led->count; i++)
			if (led->step[i] != led->step[i - 1] + 1)
				complain("%s has no step between %u and %u", label,
					 led->step[i - 1], led->step[i]);
	}
	add_string(out, "\t};\n");
}

static int by_first_pair(const void *a, const void *b)
{
	return compare_pairs(((const struct led *)a)->pair[0], ((const struct led *)b)->pair[0]);
}

static void add_leds(struct strings *out, struct map *map)
{
	qsort(map->led, map->num_leds, sizeof(*map->led), by_first_pair);
	open_node(out, "leds", 2);
	for (struct led *led = map->led; led < map->led + map->num_leds; led++)
		add_led(out, led, unique_label(map, led));
	add_string(out, "};\n");
}

/* @name is that of the file which the map came from. The map takes no more elements. */
const char *format_nodes(struct map *map, const char *name, const char *title)
{
	const struct text_field *first = map_field(map, "digits");
	const struct glass *glass = &map->glass;
	struct strings out = {};
	unsigned int row = 0;

	if (!glass->num_fields && !map->num_leds)
		die("%s names no stroke and no icon", name);
	add_string(&out, format("/* %s; each pair is <S pin, COM>. */\n", title));
	if (first)
		add_field(&out, glass, first, row++);
	for (unsigned int i = 0; i < glass->num_fields; i++)
		if (&glass->field[i] != first)
			add_field(&out, glass, &glass->field[i], row++);
	if (map->num_leds)
		add_leds(&out, map);
	return join(&out, "");
}
