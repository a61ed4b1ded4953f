// SPDX-License-Identifier: GPL-2.0-only
/* What a picture shows on each digit and icon. */

#include <string.h>

#include "glass.h"

static bool is_on_glass(struct pair pair)
{
	return pair.pin && pair.pin <= MAX_GLASS_PINS && pair.com && pair.com <= MAX_GLASS_COMS;
}

void picture_set(struct picture *picture, struct pair pair, enum segment segment)
{
	if (is_on_glass(pair))
		picture->segment[pair.pin][pair.com] = segment;
}

bool picture_lit(const struct picture *picture, struct pair pair)
{
	return is_on_glass(pair) && picture->segment[pair.pin][pair.com] == SEGMENT_LIT;
}

bool glass_is_empty(const struct glass *glass)
{
	return !glass->num_fields && !glass->num_icons;
}

static void add_part(struct glyph *glyph, const struct picture *picture, enum digit_part part,
		     struct pair pair)
{
	if (pair.pin)
		glyph->present |= BIT(part);
	if (picture_lit(picture, pair)) {
		glyph->lit[0] |= BIT(part);
		glyph->lit[1] |= BIT(part);
	}
}

static void add_extras(struct glyph *glyph, const struct picture *picture,
		       const struct digit *digit)
{
	unsigned int lit = 0, dark = glyph->present & ~glyph->lit[0];

	for (unsigned int i = 0; i < digit->num_extras; i++) {
		const struct extra *extra = &digit->extra[i];

		if (!extra->pair.pin)
			continue;
		glyph->split |= BIT(extra->stroke);
		if (picture_lit(picture, extra->pair))
			lit |= BIT(extra->stroke);
		else
			dark |= BIT(extra->stroke);
	}
	glyph->present |= glyph->split;
	glyph->in_part = (glyph->lit[0] | lit) & dark;
	glyph->lit[1] = (glyph->lit[1] & ~glyph->split) | lit;
}

struct glyph picture_glyph(const struct picture *picture, const struct digit *digit)
{
	struct glyph glyph = {};

	for (unsigned int i = 0; i < digit->num_strokes; i++)
		add_part(&glyph, picture, i, digit->stroke[i]);
	add_extras(&glyph, picture, digit);
	add_part(&glyph, picture, PART_POINT, digit->point);
	add_part(&glyph, picture, PART_COMMA, digit->comma);
	add_part(&glyph, picture, PART_UPPER_DOT, digit->colon[0]);
	add_part(&glyph, picture, PART_LOWER_DOT, digit->colon[1]);
	glyph.whole_g = digit->num_strokes < MAX_STROKES;
	return glyph;
}

static bool same_pair(struct pair a, struct pair b)
{
	return a.pin && a.pin == b.pin && a.com == b.com;
}

/* As picture_glyph(), but a dot that is both point and colon appears once, as the point. */
struct glyph picture_dots_once(const struct picture *picture, const struct digit *digit)
{
	struct glyph glyph = picture_glyph(picture, digit);
	unsigned int both = BIT(PART_UPPER_DOT) | BIT(PART_LOWER_DOT);

	for (unsigned int i = 0; i < 2; i++) {
		if (!same_pair(digit->colon[i], digit->point))
			continue;
		glyph.present &= ~both;
		glyph.lit[0] &= ~both;
		glyph.lit[1] &= ~both;
		add_part(&glyph, picture, PART_UPPER_DOT, digit->colon[!i]);
	}
	return glyph;
}

/* What follows "digits-". */
const char *field_title(const struct text_field *field)
{
	const char *dash = strchr(field->name, '-');

	return dash ? dash + 1 : "";
}

/* Returns the LED's brightness that lights just these segments, or NO_LEVEL if none does. */
int picture_level(const struct picture *picture, const struct icon *icon)
{
	unsigned int count = 0, last = 0, gap = 0;

	for (unsigned int i = 0; i < icon->num_pairs; i++) {
		if (picture_lit(picture, icon->pair[i])) {
			count++;
			last = i + 1;
		} else {
			gap = i + 1;
		}
	}
	if (!count)
		return 0;
	if (icon->style == ICON_PLAIN)
		return count == icon->num_pairs ? 1 : NO_LEVEL;
	if (icon->style == ICON_GAP)
		return count + 1 == icon->num_pairs ? (int)gap : NO_LEVEL;
	return count == (icon->style == ICON_BAR ? last : 1) ? (int)last : NO_LEVEL;
}
