// SPDX-License-Identifier: GPL-2.0-only
/* Draws the glass on a terminal of 80 columns. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

#define INNER		74	/* columns within the frame and its margins */
#define FIELD_GAP	3
#define GRID_PINS	32
#define BAR_COLUMNS	16

enum ink { INK_PLAIN, INK_FAINT, INK_GHOST, INK_LABEL, INK_LIT };

struct pen {
	FILE *out;
	const struct picture *picture;
	bool colour;
	enum ink ink;
	unsigned int column;
};

/* Digits of one field that stand side by side. */
struct run {
	const struct text_field *field;
	unsigned int first, count;
	unsigned int column;
	bool wide;
};

static void dip(struct pen *pen, enum ink ink)
{
	static const char *const codes[] = {
		[INK_PLAIN] = "\033[0m",
		[INK_FAINT] = "\033[0;38;5;244m",
		[INK_GHOST] = "\033[0;38;5;236;48;5;233m",
		[INK_LIT] = "\033[0;1;38;5;214;48;5;233m",
		[INK_LABEL] = "\033[0;38;5;244;48;5;233m",
	};

	if (pen->colour && ink != pen->ink)
		fputs(codes[ink], pen->out);
	pen->ink = ink;
}

static bool starts_character(char byte)
{
	return (byte & 0xc0) != 0x80;
}

static unsigned int columns(const char *text)
{
	unsigned int count = 0;

	for (; *text; text++)
		count += starts_character(*text);
	return count;
}

/* Text that would cross the frame is cut short. */
static void put(struct pen *pen, enum ink ink, const char *text)
{
	bool cut = pen->column + columns(text) > INNER;

	dip(pen, ink);
	for (; *text; text++) {
		if (starts_character(*text) && pen->column + cut >= INNER)
			break;
		pen->column += starts_character(*text);
		fputc(*text, pen->out);
	}
	if (cut && pen->column < INNER) {
		fputs("…", pen->out);
		pen->column++;
	}
}

static void move_to(struct pen *pen, unsigned int column)
{
	while (pen->column < column && pen->column < INNER)
		put(pen, INK_GHOST, " ");
}

static void edge(struct pen *pen, enum ink ink, const char *text)
{
	dip(pen, ink);
	fputs(text, pen->out);
}

static void begin_line(struct pen *pen)
{
	edge(pen, INK_FAINT, "│");
	edge(pen, INK_GHOST, " ");
	pen->column = 0;
}

static void end_line(struct pen *pen)
{
	move_to(pen, INNER);
	edge(pen, INK_GHOST, " ");
	edge(pen, INK_FAINT, "│");
	edge(pen, INK_PLAIN, "\n");
}

static void border(struct pen *pen, const char *left, const char *text, const char *right)
{
	edge(pen, INK_FAINT, left);
	pen->column = 0;
	if (*text) {
		put(pen, INK_PLAIN, " ");
		put(pen, INK_PLAIN, text);
		put(pen, INK_PLAIN, " ");
	}
	while (pen->column < INNER)
		put(pen, INK_FAINT, "─");
	edge(pen, INK_FAINT, right);
	edge(pen, INK_PLAIN, "\n");
}

static void draw_run(struct pen *pen, const struct run *run, unsigned int y)
{
	move_to(pen, run->column);
	for (unsigned int i = run->first; i < run->first + run->count; i++) {
		struct glyph glyph = picture_dots_once(pen->picture, &run->field->digit[i]);
		/* Without colour, an unlit stroke would pass for a lit one. */
		unsigned int unlit = pen->colour ? glyph.present : 0;
		struct glyph ghost = { .lit = { unlit, unlit }, .whole_g = glyph.whole_g };

		for (unsigned int x = 0; x < DIGIT_COLUMNS(run->wide); x++) {
			const char *lit = digit_text(glyph, run->wide, x, y);

			if (lit)
				put(pen, INK_LIT, lit);
			else
				put(pen, INK_GHOST, digit_text(ghost, run->wide, x, y) ?: " ");
		}
	}
}

static void draw_band(struct pen *pen, const struct run *runs, unsigned int count)
{
	bool wide = false, named = false;

	for (unsigned int i = 0; i < count; i++) {
		wide |= runs[i].wide;
		named |= !runs[i].first && *field_title(runs[i].field);
	}
	if (named) {
		begin_line(pen);
		for (unsigned int i = 0; i < count; i++) {
			move_to(pen, runs[i].column);
			put(pen, INK_LABEL, runs[i].first ? "" : field_title(runs[i].field));
		}
		end_line(pen);
	}
	for (unsigned int y = 0; count && y < DIGIT_ROWS(wide); y++) {
		begin_line(pen);
		for (unsigned int i = 0; i < count; i++) {
			unsigned int top = DIGIT_ROWS(wide) - DIGIT_ROWS(runs[i].wide);

			if (y >= top)
				draw_run(pen, &runs[i], y - top);
		}
		end_line(pen);
	}
}

static bool field_is_wide(const struct text_field *field)
{
	for (unsigned int i = 0; i < field->num_digits; i++)
		if (field->digit[i].num_strokes == MAX_STROKES)
			return true;
	return false;
}

/* Fields flow like words; one that is longer than a line is broken. */
static void draw_fields(struct pen *pen)
{
	const struct glass *glass = pen->picture->glass;
	unsigned int count = 0, column = 1;
	struct run runs[MAX_TEXT_FIELDS];

	for (unsigned int i = 0; i < glass->num_fields; i++) {
		const struct text_field *field = &glass->field[i];
		struct run run = { .field = field, .wide = field_is_wide(field) };
		unsigned int pitch = DIGIT_COLUMNS(run.wide), most = (INNER - 1) / pitch;

		for (; run.first < field->num_digits; run.first += run.count) {
			unsigned int left = field->num_digits - run.first, width;

			run.count = left < most ? left : most;
			width = run.count * pitch;
			if (width < columns(field_title(field)))
				width = columns(field_title(field));
			if (count && column + width > INNER) {
				draw_band(pen, runs, count);
				count = 0;
				column = 1;
			}
			run.column = column;
			runs[count++] = run;
			column += left > most ? INNER : width + FIELD_GAP;
		}
	}
	draw_band(pen, runs, count);
}

/* Draws a bar or a spinner with one character for each of its segments. */
static void draw_steps(struct pen *pen, const struct icon *icon)
{
	static const char *const bar[] = { "░", "█" }, *const spinner[] = { "○", "●" };

	for (unsigned int i = 0; i < icon->num_pairs; i++) {
		bool lit = picture_lit(pen->picture, icon->pair[i]);

		put(pen, lit ? INK_LIT : INK_LABEL, (icon->style == ICON_BAR ? bar : spinner)[lit]);
	}
}

static void draw_icons(struct pen *pen)
{
	const struct glass *glass = pen->picture->glass;

	if (!glass->num_icons)
		return;
	begin_line(pen);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icon[i];
		unsigned int width = icon->style == ICON_PLAIN ? 1 : icon->num_pairs;
		int level = picture_level(pen->picture, icon);
		enum ink ink = level ? INK_LIT : INK_LABEL;

		if (i && pen->column + width + columns(icon->name) + 3 > INNER) {
			end_line(pen);
			begin_line(pen);
		}
		move_to(pen, pen->column ? pen->column + 2 : 1);
		if (icon->style == ICON_PLAIN)
			put(pen, ink, level == NO_LEVEL ? "◐" : level ? "●" : "·");
		else
			draw_steps(pen, icon);
		put(pen, ink, " ");
		put(pen, ink, icon->name);
	}
	end_line(pen);
}

static void draw_grid_row(struct pen *pen, unsigned int first, unsigned int last, unsigned int com)
{
	const struct picture *picture = pen->picture;
	char label[16];

	snprintf(label, sizeof(label), com ? " COM%u" : " S", com);
	begin_line(pen);
	put(pen, INK_LABEL, label);
	for (unsigned int pin = first; pin <= last && pin < first + GRID_PINS; pin++) {
		struct pair pair = { pin, com };

		move_to(pen, 7 + 2 * (pin - first));
		snprintf(label, sizeof(label), "%u", pin);
		if (!com)
			put(pen, INK_LABEL, pin % 4 == 1 ? label : "");
		else if (picture_lit(picture, pair))
			put(pen, INK_LIT, "■");
		else if (picture->segment[pin][com] == SEGMENT_DARK)
			put(pen, INK_LABEL, "·");
	}
	end_line(pen);
}

static void draw_grid(struct pen *pen)
{
	unsigned int last = pen->picture->last_pin;

	for (unsigned int pin = 1; pin <= last; pin += GRID_PINS)
		for (unsigned int com = 0; com <= pen->picture->duty; com++)
			draw_grid_row(pen, pin, last, com);
}

static void draw_lamp(struct pen *pen, const struct lamp *lamp)
{
	static const char *const quarters[] = { "░", "▎", "▌", "▊", "█" };
	unsigned int steps = lamp->brightness;
	char text[TEXT_SIZE];

	begin_line(pen);
	snprintf(text, sizeof(text), " P%-3u", lamp->port);
	put(pen, INK_LABEL, text);
	for (unsigned int i = 0; i < BAR_COLUMNS; i++) {
		unsigned int part = steps < 4 ? steps : 4;

		put(pen, part ? INK_LIT : INK_GHOST, quarters[part]);
		steps -= part;
	}
	move_to(pen, pen->column + 2);
	put(pen, INK_LABEL, lamp->state);
	move_to(pen, 47);
	put(pen, INK_LABEL, lamp->user);
	end_line(pen);
}

bool wants_colour(int fd)
{
	const char *no_colour = getenv("NO_COLOR");

	return isatty(fd) && !(no_colour && *no_colour);
}

void draw_picture(FILE *out, const struct picture *picture, bool colour)
{
	struct pen pen = { .out = out, .picture = picture, .colour = colour };

	border(&pen, "╭─", picture->title, "─╮");
	if (glass_is_empty(picture->glass)) {
		draw_grid(&pen);
	} else {
		draw_fields(&pen);
		draw_icons(&pen);
	}
	for (unsigned int i = 0; i < picture->num_lamps; i++)
		draw_lamp(&pen, &picture->lamp[i]);
	border(&pen, "╰─", picture->note, "─╯");
}
