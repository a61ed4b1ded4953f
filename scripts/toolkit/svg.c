// SPDX-License-Identifier: GPL-2.0-only
/* Draws the glass as SVG. */

#include <stdlib.h>
#include <string.h>

#include "glass.h"

#define WIDTH		720
#define MARGIN		36
#define PITCH		80	/* of digits at full size */
#define DIGIT_HEIGHT	104
#define ROW		26	/* of text */
#define LETTER		9	/* the width of a character of text */
#define ICON_HEIGHT	20
#define BAR_PITCH	8
#define RING_RADIUS	7
#define GRID_PINS	32
#define GRID_CELL	18

#define MAX_COORDINATES	12

/* The x and y of each corner, in a digit of 52 by 92. A corner at 0, 0 is none. */
static const float outlines[MAX_STROKES][MAX_COORDINATES] = {
	[PART_A] = { 5, 4, 9, 0, 43, 0, 47, 4, 43, 8, 9, 8 },
	[PART_B] = { 48, 5, 52, 9, 52, 41, 48, 45, 44, 41, 44, 9 },
	[PART_C] = { 48, 47, 52, 51, 52, 83, 48, 87, 44, 83, 44, 51 },
	[PART_D] = { 5, 88, 9, 84, 43, 84, 47, 88, 43, 92, 9, 92 },
	[PART_E] = { 4, 47, 8, 51, 8, 83, 4, 87, 0, 83, 0, 51 },
	[PART_F] = { 4, 5, 8, 9, 8, 41, 4, 45, 0, 41, 0, 9 },
	[PART_G1] = { 5, 46, 9, 42, 21, 42, 25, 46, 21, 50, 9, 50 },
	[PART_G2] = { 27, 46, 31, 42, 43, 42, 47, 46, 43, 50, 31, 50 },
	[PART_H] = { 9.5, 9.5, 13, 9.5, 21, 31, 21, 40.5, 17.5, 40.5, 9.5, 19 },
	[PART_I] = { 22.5, 9.5, 29.5, 9.5, 29.5, 41, 26, 44.5, 22.5, 41 },
	[PART_J] = { 42.5, 9.5, 39, 9.5, 31, 31, 31, 40.5, 34.5, 40.5, 42.5, 19 },
	[PART_K] = { 9.5, 82.5, 13, 82.5, 21, 61, 21, 51.5, 17.5, 51.5, 9.5, 73 },
	[PART_L] = { 22.5, 82.5, 29.5, 82.5, 29.5, 51, 26, 47.5, 22.5, 51 },
	[PART_M] = { 42.5, 82.5, 39, 82.5, 31, 61, 31, 51.5, 34.5, 51.5, 42.5, 73 },
};

static const float whole_g[MAX_COORDINATES] = { 5, 46, 9, 42, 43, 42, 47, 46, 43, 50, 9, 50 };

struct page {
	FILE *out;
	const struct picture *picture;
	unsigned int x, y;
};

#define emit(page, ...)	fprintf((page)->out, __VA_ARGS__)

static const char *ink(bool lit)
{
	return lit ? "on" : "off";
}

/* Names from a tree need not be UTF-8, and XML forgives nothing. */
static void put_text(struct page *page, unsigned int x, unsigned int y, const char *class,
		     const char *words)
{
	emit(page, "<text x='%u' y='%u' class='%s'>", x, y, class);
	for (; *words; words++) {
		unsigned char byte = *words;

		if (byte >= 0xc2 && byte < 0xe0 && (words[1] & 0xc0) == 0x80)
			emit(page, "&#%d;", (byte & 0x1f) << 6 | (*++words & 0x3f));
		else if (strchr("<>&", byte))
			emit(page, "&#%d;", byte);
		else if ((byte & 0xc0) != 0x80)
			emit(page, "%c", byte < 0x80 ? byte : '?');
	}
	emit(page, "</text>\n");
}

static void put_box(struct page *page, unsigned int x, unsigned int y, unsigned int width,
		    unsigned int height, bool lit)
{
	emit(page, "<rect class='%s' x='%u' y='%u' width='%u' height='%u' rx='3'/>\n", ink(lit), x,
	     y, width, height);
}

/* Leaves out what lies outside @from to @to along the @axis, which is 0 for x and 1 for y. */
static void put_polygon(struct page *page, const float *outline, bool lit, unsigned int axis,
			float from, float to)
{
	emit(page, "<polygon class='%s' points='", ink(lit));
	for (unsigned int i = 0; i < MAX_COORDINATES && (outline[i] || outline[i + 1]); i += 2) {
		float at[2] = { outline[i], outline[i + 1] };

		at[axis] = at[axis] < from ? from : at[axis] > to ? to : at[axis];
		emit(page, "%s%g,%g", i ? " " : "", at[0], at[1]);
	}
	emit(page, "'/>\n");
}

static void draw_stroke(struct page *page, struct glyph glyph, enum digit_part part)
{
	const float *outline = glyph.whole_g && part == PART_G1 ? whole_g : outlines[part];
	unsigned int axis = part != PART_A && part != PART_D && part != PART_G1 && part != PART_G2;
	/* The first corner and the fourth are at the stroke's two ends. */
	float middle = (outline[axis] + outline[6 + axis]) / 2;

	if (glyph.split & BIT(part)) {
		put_polygon(page, outline, glyph.lit[0] & BIT(part), axis, 0, middle - 1);
		put_polygon(page, outline, glyph.lit[1] & BIT(part), axis, middle + 1,
			    DIGIT_HEIGHT);
	} else {
		put_polygon(page, outline, glyph.lit[0] & BIT(part), axis, 0, DIGIT_HEIGHT);
	}
}

static void draw_digit(struct page *page, const struct digit *digit)
{
	static const unsigned char dot_y[] = { 87, 28, 64 };
	struct glyph glyph = picture_dots_once(page->picture, digit);

	emit(page, "<g transform='translate(%u %u) skewX(-6)'>\n", page->x + 10, page->y);
	for (unsigned int part = 0; part < digit->num_strokes; part++)
		if (glyph.present & BIT(part))
			draw_stroke(page, glyph, part);
	for (unsigned int i = 0; i < ARRAY_SIZE(dot_y); i++)
		if (glyph.present & BIT(PART_POINT + i))
			emit(page, "<circle class='%s' cx='66' cy='%u' r='5'/>\n",
			     ink(glyph.lit[0] & BIT(PART_POINT + i)), dot_y[i]);
	if (glyph.present & BIT(PART_COMMA))
		emit(page, "<path class='%s' d='M65,93 L71,91 L62,103 L60,102 Z'/>\n",
		     ink(glyph.lit[0] & BIT(PART_COMMA)));
	emit(page, "</g>\n");
}

/* Starts a new row of this @height, unless @width still fits or the row is empty. */
static void make_room(struct page *page, unsigned int width, unsigned int height)
{
	if (page->x > MARGIN && page->x + width > WIDTH - MARGIN) {
		page->x = MARGIN;
		page->y += height;
	}
}

static void draw_fields(struct page *page)
{
	const struct glass *glass = page->picture->glass;

	for (unsigned int i = 0; i < glass->num_fields; i++) {
		const struct text_field *field = &glass->field[i];

		make_room(page, field->num_digits * PITCH, DIGIT_HEIGHT + ROW);
		if (*field_title(field))
			put_text(page, page->x + 10, page->y - 8, "label",
				 field_title(field));
		for (unsigned int j = 0; j < field->num_digits; j++) {
			make_room(page, PITCH, DIGIT_HEIGHT + ROW);
			draw_digit(page, &field->digit[j]);
			page->x += PITCH;
		}
		page->x += PITCH / 2;
	}
	make_room(page, WIDTH, DIGIT_HEIGHT + ROW / 2);
}

/* A bar is a staircase. */
static void draw_bar(struct page *page, const struct icon *icon)
{
	for (unsigned int i = 0; i < icon->num_pairs; i++) {
		unsigned int height = 6 + (ICON_HEIGHT - 6) * (i + 1) / icon->num_pairs;

		emit(page, "<rect class='%s' x='%u' y='%u' width='%d' height='%u'/>\n",
		     ink(picture_lit(page->picture, icon->pair[i])), page->x + i * BAR_PITCH,
		     page->y + ICON_HEIGHT - height, BAR_PITCH - 2, height);
	}
}

/* A spinner is a ring of arcs, clockwise from the top. Each arc is one dash of a circle. */
static void draw_spinner(struct page *page, const struct icon *icon)
{
	unsigned int x = page->x + ICON_HEIGHT / 2, y = page->y + ICON_HEIGHT / 2;
	double circumference = 2 * 3.1416 * RING_RADIUS;

	for (unsigned int i = 0; i < icon->num_pairs; i++) {
		emit(page, "<circle class='arc-%s' cx='%u' cy='%u' r='%d'",
		     ink(picture_lit(page->picture, icon->pair[i])), x, y, RING_RADIUS);
		emit(page, " stroke-dasharray='%.2f %.2f' transform='rotate(%.1f %u %u)'/>\n",
		     0.85 * circumference / icon->num_pairs, circumference,
		     360.0 * i / icon->num_pairs - 90, x, y);
	}
}

static void draw_icon(struct page *page, const struct icon *icon)
{
	bool spins = icon->style == ICON_DOT || icon->style == ICON_GAP;
	unsigned int symbol = icon->style == ICON_BAR ? icon->num_pairs * BAR_PITCH :
			      spins ? ICON_HEIGHT : 0;
	unsigned int width = symbol + LETTER * strlen(icon->name) + 14;
	int level = picture_level(page->picture, icon);
	const char *class = level ? "on" : "faint";

	make_room(page, width, ROW);
	if (icon->style == ICON_BAR) {
		draw_bar(page, icon);
	} else if (spins) {
		draw_spinner(page, icon);
	} else {
		/* An icon that is partly lit has dark letters in an unlit box. */
		put_box(page, page->x, page->y, width, ICON_HEIGHT, level > 0);
		if (level > 0)
			class = "knockout";
	}
	put_text(page, page->x + symbol + 7, page->y + 15, class, icon->name);
	page->x += width + 6;
}

static void draw_icons(struct page *page)
{
	const struct glass *glass = page->picture->glass;

	for (unsigned int i = 0; i < glass->num_icons; i++)
		draw_icon(page, &glass->icon[i]);
	make_room(page, WIDTH, ROW + 6);
}

static void draw_grid(struct page *page)
{
	const struct picture *picture = page->picture;
	unsigned int last = picture->last_pin, height = (picture->duty + 2) * GRID_CELL;
	char label[16];

	for (unsigned int pin = 1; pin <= last; pin++) {
		unsigned int column = (pin - 1) % GRID_PINS, x = MARGIN + 56 + column * GRID_CELL;
		unsigned int top = page->y + (pin - 1) / GRID_PINS * height - GRID_CELL;

		snprintf(label, sizeof(label), "S%u", pin);
		if (pin % 4 == 1)
			put_text(page, x, top + 12, "label", label);
		for (unsigned int com = 1; com <= picture->duty; com++) {
			struct pair pair = { pin, com };
			unsigned int y = top + com * GRID_CELL;

			snprintf(label, sizeof(label), "COM%u", com);
			if (!column)
				put_text(page, MARGIN, y + 12, "label", label);
			if (picture->segment[pin][com] != SEGMENT_ABSENT)
				put_box(page, x, y, 15, 15, picture_lit(picture, pair));
		}
	}
	page->y += (last + GRID_PINS - 1) / GRID_PINS * height - GRID_CELL;
}

static void draw_lamp(struct page *page, const struct lamp *lamp)
{
	char words[TEXT_SIZE];

	emit(page, "<circle cx='%u' cy='%u' r='9' fill='#ffb020' fill-opacity='%.2f' %s/>\n",
	     MARGIN + 9, page->y - 5, (double)lamp->brightness / LAMP_STEPS, "stroke='#8b949e'");
	snprintf(words, sizeof(words), "P%u", lamp->port);
	put_text(page, MARGIN + 30, page->y, "legend", words);
	put_text(page, MARGIN + 80, page->y, "legend", lamp->state);
	put_text(page, MARGIN + 320, page->y, "legend", lamp->user);
	page->y += ROW;
}

/* The note is ASCII, in short words; those that would leave the page are dropped. */
static void draw_note(struct page *page)
{
	char words[TEXT_SIZE], *end = words + (WIDTH - 2 * MARGIN) / LETTER;

	copy_text(words, sizeof(words), page->picture->note);
	if (!*words)
		return;
	if (words + strlen(words) > end) {
		end -= strlen("...");
		end = memrchr(words, ' ', end - words) ?: end;
		memcpy(end, " ...", sizeof(" ..."));
	}
	put_text(page, MARGIN, page->y, "legend", words);
	page->y += ROW;
}

/* Returns where the glass ends. */
static unsigned int draw_page(struct page *page)
{
	unsigned int glass_end;

	if (!glass_is_empty(page->picture->glass)) {
		draw_fields(page);
		draw_icons(page);
	} else {
		draw_grid(page);
	}
	glass_end = page->y + 4;
	page->y = glass_end + ROW;

	for (unsigned int i = 0; i < page->picture->num_lamps; i++)
		draw_lamp(page, &page->picture->lamp[i]);
	draw_note(page);
	put_text(page, MARGIN, page->y, "legend", page->picture->title);
	page->y += 16;
	return glass_end;
}

/* Returns the picture as SVG, for the caller to free. */
char *make_svg(const struct picture *picture)
{
	char *body, *svg;
	size_t size;
	struct page page = { .picture = picture, .x = MARGIN, .y = MARGIN + 10 };
	unsigned int glass_end;

	/* The head gives the height, so the body is drawn first. */
	page.out = must_have(open_memstream(&body, &size));
	glass_end = draw_page(&page);
	close_memory(page.out);

	page.out = must_have(open_memstream(&svg, &size));
	emit(&page, "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%u'", WIDTH,
	     page.y);
	emit(&page, " viewBox='0 0 %d %u' font-family='monospace' font-size='15'>\n", WIDTH,
	     page.y);
	emit(&page, "<style>\n"
	     ".on { fill: #18201a } .off { fill: #b3c1a2 }\n"
	     ".knockout { fill: #d5e2c3; font-weight: bold } .faint { fill: #8a9a7c }\n"
	     ".label { fill: #56634c; font-size: 12px } .legend { fill: #c9d1d9 }\n"
	     ".arc-on, .arc-off { fill: none; stroke-width: 6 }\n"
	     ".arc-on { stroke: #18201a } .arc-off { stroke: #a3b292 }\n"
	     "</style>\n");
	emit(&page, "<rect width='%d' height='%u' rx='14' fill='#24292f'/>\n", WIDTH, page.y);
	emit(&page, "<rect x='14' y='14' width='%d' height='%u' rx='6' fill='#bdcbab'/>\n",
	     WIDTH - 28, glass_end - 14);
	emit(&page, "%s</svg>\n", body);
	close_memory(page.out);
	free(body);
	return svg;
}
