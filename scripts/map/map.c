// SPDX-License-Identifier: GPL-2.0-only
/* Builds a glass from elements. A function that refuses one returns why, and changes nothing. */

#include "map.h"

struct map *map_new(void)
{
	return pool_alloc(1, sizeof(struct map));
}

const struct text_field *map_field(const struct map *map, const char *name)
{
	for (unsigned int i = 0; i < map->glass.num_fields; i++)
		if (equal(map->glass.field[i].name, name))
			return &map->glass.field[i];
	return NULL;
}

const char *stroke_name(unsigned int stroke, unsigned int num_strokes)
{
	return part_names[stroke + (stroke >= PART_G1 && num_strokes == MAX_STROKES)];
}

/* A digit has 14 strokes if it has any of h to m, or g1 apart from g2. */
static void count_strokes(struct digit *digit)
{
	bool wide = compare_pairs(digit->stroke[PART_G1], digit->stroke[PART_G2]);

	for (unsigned int i = PART_H; i < MAX_STROKES; i++)
		wide |= digit->stroke[i].pin != 0;
	digit->num_strokes = wide ? MAX_STROKES : 7;
}

/* Returns the segment that lights with @stroke, beside its own, or NULL. */
const struct extra *second_half(const struct digit *digit, unsigned int stroke)
{
	for (unsigned int i = 0; i < digit->num_extras; i++)
		if (digit->extra[i].stroke == stroke)
			return &digit->extra[i];
	return NULL;
}

/* Returns where @digit keeps the pair of a part other than a whole g. */
static struct pair *slot_of(struct digit *digit, enum named_part part)
{
	unsigned int stroke = part < NAMED_D1 ? PART_A : PART_D;

	if (part < NAMED_A1)
		return &digit->stroke[part < NAMED_G ? part : part - 1];
	if (part == NAMED_A1 || part == NAMED_D1)
		return &digit->stroke[stroke];
	if (part == NAMED_POINT || part == NAMED_COMMA)
		return part == NAMED_POINT ? &digit->point : &digit->comma;
	if (part == NAMED_COLON)
		return &digit->colon[digit->colon[0].pin != 0];
	if (!second_half(digit, stroke))
		digit->extra[digit->num_extras++].stroke = stroke;
	return (struct pair *)&second_half(digit, stroke)->pair;
}

/* Gives @pair the element's parts of @digit, which is the caller's copy. */
static const char *fill_digit(const struct map *map, struct digit *digit,
			      const struct element *element, struct pair pair)
{
	const char *name = digit_name(element->name, element->number);
	unsigned int halves = element->parts & BIT(NAMED_G) ? BIT(NAMED_G1) | BIT(NAMED_G2) : 0;

	for (enum named_part part = NAMED_A; part < NUM_NAMED; part++) {
		struct pair *slot;

		if (part == NAMED_G || !((element->parts | halves) & BIT(part)))
			continue;
		slot = slot_of(digit, part);
		if (slot->pin && part == NAMED_COLON)
			return format("both dots of the colon of %s are already %s and %s", name,
				      map_source(map, digit->colon[0]), map_source(map, *slot));
		if (slot->pin && compare_pairs(*slot, pair))
			return format("the %s of %s is already %s",
				      halves & BIT(part) ? "g" : part_names[part], name,
				      map_source(map, *slot));
		*slot = pair;
	}
	count_strokes(digit);
	return NULL;
}

static const char *add_to_digit(struct map *map, const struct element *element, struct pair pair)
{
	struct text_field *field = (struct text_field *)map_field(map, element->name);
	struct digit digit = {};
	const char *refusal;

	if (element->number < 1 || element->number > MAX_DIGITS)
		return format("digits count from 1 at the left, up to %u", MAX_DIGITS);
	if (!field && map->glass.num_fields == MAX_TEXT_FIELDS)
		return format("a display has at most %u text fields", MAX_TEXT_FIELDS);
	if (field)
		digit = field->digit[element->number - 1];
	refusal = fill_digit(map, &digit, element, pair);
	if (refusal)
		return refusal;

	if (!field) {
		field = &map->glass.field[map->glass.num_fields++];
		copy_text(field->name, sizeof(field->name), element->name);
	}
	field->digit[element->number - 1] = digit;
	while (field->num_digits < element->number)
		count_strokes(&field->digit[field->num_digits++]);
	return NULL;
}

/* Parts and steps join the first LED of their name and kind. A second whole icon is another. */
static struct led *find_led(struct map *map, const struct element *element)
{
	enum kind kind = element->kind == KIND_PART ? KIND_ICON : element->kind;
	struct led *led = map->led, *end = led + map->num_leds;

	while (led < end && (led->kind != kind || !equal(led->name, element->name)))
		led++;
	if (led < end && !(led->is_whole && element->kind == KIND_ICON))
		return led;
	if (map->num_leds == MAX_ICONS)
		return NULL;
	*end = (struct led){ .name = element->name, .kind = kind };
	map->num_leds++;
	return end;
}

/* Steps stay in the order of their numbers, and the parts of an icon in that of their pairs. */
static const char *add_to_led(struct map *map, const struct element *element, struct pair pair)
{
	struct led *led;
	unsigned int at;

	if (element->number > MAX_STEP)
		return format("steps count up to %u", MAX_STEP);
	led = find_led(map, element);
	if (!led)
		return format("a display has at most %u icons", MAX_ICONS);
	for (unsigned int i = 0; led->kind != KIND_ICON && i < led->count; i++)
		if (led->step[i] == element->number)
			return format("%s is already %s", describe(element),
				      map_source(map, led->pair[i]));
	if (led->count == MAX_ICON_PAIRS)
		return format("an icon has at most %u segments", MAX_ICON_PAIRS);

	for (at = led->count++; at; at--) {
		if (led->kind == KIND_ICON ? compare_pairs(led->pair[at - 1], pair) < 0 :
					     led->step[at - 1] < element->number)
			break;
		led->pair[at] = led->pair[at - 1];
		led->step[at] = led->step[at - 1];
	}
	led->pair[at] = pair;
	led->step[at] = element->number;
	led->is_whole |= element->kind == KIND_ICON;
	return NULL;
}

/* @source says where the pair was described, such as "D17". */
const char *map_add(struct map *map, const struct element *element, struct pair pair,
		    const char *source)
{
	const char *refusal;

	if (element->kind == KIND_NOTHING)
		return NULL;
	if (pair.pin > MAX_GLASS_PINS)
		return format("pins count up to %u", MAX_GLASS_PINS);
	if (element->kind == KIND_DIGIT)
		refusal = add_to_digit(map, element, pair);
	else
		refusal = add_to_led(map, element, pair);
	if (!refusal)
		map->source[pair.pin][pair.com] = source;
	return refusal;
}

unsigned int map_count_icons(const struct map *map, const char *name)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < map->num_leds; i++)
		count += equal(map->led[i].name, name);
	return count;
}
