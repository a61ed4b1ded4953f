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

/* @stroke is an enum digit_part up to the point. */
const char *stroke_name(unsigned int stroke)
{
	return part_names[stroke < PART_G1 ? stroke : stroke + 1];
}

/* A digit has 14 strokes if it has any of h to m, or g1 apart from g2. */
void count_strokes(struct digit *digit)
{
	bool wide = compare_pairs(digit->stroke[PART_G1], digit->stroke[PART_G2]);

	for (unsigned int i = PART_H; i < MAX_STROKES; i++)
		wide |= digit->stroke[i].pin != 0;
	digit->num_strokes = wide ? MAX_STROKES : 7;
}

/* Gives @pair the element's parts of @digit, which is the caller's copy. */
static const char *fill_digit(const struct map *map, struct digit *digit,
			      const struct element *element, struct pair pair)
{
	const char *name = digit_name(element->name, element->number);
	bool whole_g = element->parts & BIT(NAMED_G);

	for (unsigned int i = 0; i <= PART_POINT; i++) {
		struct pair *slot = i == PART_POINT ? &digit->point : &digit->stroke[i];
		bool in_g = whole_g && (i == PART_G1 || i == PART_G2);

		if (!in_g && !(element->parts & BIT(part_named(stroke_name(i)))))
			continue;
		if (slot->pin)
			return format("the %s of %s is already %s", in_g ? "g" : stroke_name(i),
				      name, map_source(map, *slot));
		*slot = pair;
	}
	if (element->parts & BIT(NAMED_COLON)) {
		if (digit->colon[1].pin)
			return format("both dots of the colon of %s are already %s and %s", name,
				      map_source(map, digit->colon[0]),
				      map_source(map, digit->colon[1]));
		digit->colon[digit->colon[0].pin != 0] = pair;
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

/* Steps stay in the order of their numbers, and the parts of an icon in that of their pairs. */
static const char *add_pair(struct map *map, struct icon_extra *extra,
			    const struct element *element, struct pair pair)
{
	struct icon *icon = (struct icon *)extra->icon;
	bool plain = icon->style == ICON_PLAIN;
	unsigned int at = icon->num_pairs;

	for (unsigned int i = 0; !plain && i < icon->num_pairs; i++)
		if (extra->step[i] == element->number)
			return format("%s is already %s", describe(element),
				      map_source(map, icon->pair[i]));
	if (icon->num_pairs == MAX_ICON_PAIRS)
		return format("an icon has at most %u segments", MAX_ICON_PAIRS);

	for (; at; at--) {
		if (plain ? compare_pairs(icon->pair[at - 1], pair) < 0 :
			    extra->step[at - 1] < element->number)
			break;
		icon->pair[at] = icon->pair[at - 1];
		extra->step[at] = extra->step[at - 1];
	}
	icon->pair[at] = pair;
	extra->step[at] = element->number;
	icon->num_pairs++;
	extra->is_whole |= element->kind == KIND_ICON;
	return NULL;
}

/* Parts and steps join the first icon of their name and style. A second whole icon is another. */
static const char *add_to_icon(struct map *map, const struct element *element, struct pair pair)
{
	enum icon_style style = element->kind == KIND_BAR ? ICON_BAR :
				element->kind == KIND_SPINNER ? ICON_DOT : ICON_PLAIN;
	void **first = index_slot(&map->first_icon, format("%u %s", style, element->name));
	struct icon_extra *extra = *first;

	if (element->number > MAX_STEP)
		return format("steps count up to %u", MAX_STEP);
	if (!extra || (extra->is_whole && element->kind == KIND_ICON)) {
		struct icon *icon = &map->glass.icon[map->glass.num_icons];

		if (map->glass.num_icons == MAX_ICONS)
			return format("a display has at most %u icons", MAX_ICONS);
		copy_text(icon->name, sizeof(icon->name), element->name);
		icon->style = style;
		extra = &map->extra[map->glass.num_icons++];
		extra->icon = icon;
		extra->step = pool_alloc(MAX_ICON_PAIRS, sizeof(*extra->step));
		*first = *first ?: extra;
	}
	return add_pair(map, extra, element, pair);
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
		refusal = add_to_icon(map, element, pair);
	if (!refusal)
		map->source[pair.pin][pair.com] = source;
	return refusal;
}

unsigned int map_count_icons(const struct map *map, const char *name)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < map->glass.num_icons; i++)
		count += equal(map->glass.icon[i].name, name);
	return count;
}
