// SPDX-License-Identifier: GPL-2.0-only
/* Draws the glass on a terminal of 80 columns. */

#include <string.h>

#include "output.h"

#define INNER		74	/* columns within the frame and its margins */
#define FIELD_GAP	3
#define GRID_PINS	32
#define BAR_COLUMNS	16

struct pen {
	FILE *out;
	const struct model *m;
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
		struct glyph glyph = picture_dots_once(pen->m, &run->field->digit[i]);

		/* Without colour, an unlit stroke would pass for a lit one. */
		if (!pen->colour)
			glyph.present = 0;
		for (unsigned int x = 0; x < DIGIT_COLUMNS(run->wide); x++) {
			struct cell cell = digit_cell(glyph, run->wide, x, y);

			put(pen, cell.ink, cell.text);
		}
	}
}

static void draw_band(struct pen *pen, const struct run *runs, unsigned int count)
{
	bool wide = false, named = false;

	for (unsigned int i = 0; i < count; i++) {
		wide |= runs[i].wide;
		named |= !runs[i].first && *picture_field_name(runs[i].field);
	}
	if (named) {
		begin_line(pen);
		for (unsigned int i = 0; i < count; i++) {
			move_to(pen, runs[i].column);
			put(pen, INK_LABEL, runs[i].first ? "" : picture_field_name(runs[i].field));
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

/* Fields flow like words; one that is longer than a line is broken. */
static void draw_fields(struct pen *pen)
{
	const struct glass *glass = &pen->m->board->glass;
	unsigned int count = 0, column = 1;
	struct run runs[MAX_TEXT_FIELDS];

	for (unsigned int i = 0; i < glass->num_fields; i++) {
		const struct text_field *field = &glass->field[i];
		struct run run = { .field = field, .wide = picture_is_wide(field) };
		unsigned int pitch = DIGIT_COLUMNS(run.wide), most = (INNER - 1) / pitch;

		for (; run.first < field->num_digits; run.first += run.count) {
			unsigned int left = field->num_digits - run.first, width;

			run.count = left < most ? left : most;
			width = run.count * pitch;
			if (width < columns(picture_field_name(field)))
				width = columns(picture_field_name(field));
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

static void draw_icons(struct pen *pen)
{
	const struct glass *glass = &pen->m->board->glass;

	if (!glass->num_icons)
		return;
	begin_line(pen);
	for (unsigned int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icon[i];
		bool lit = view_lit(pen->m, icon->pair);

		if (i && pen->column + columns(icon->name) + 4 > INNER) {
			end_line(pen);
			begin_line(pen);
		}
		move_to(pen, pen->column ? pen->column + 2 : 1);
		put(pen, lit ? INK_LIT : INK_LABEL, lit ? "● " : "· ");
		put(pen, lit ? INK_LIT : INK_LABEL, icon->name);
	}
	end_line(pen);
}

static void draw_grid_row(struct pen *pen, unsigned int first, unsigned int last, unsigned int com)
{
	const struct model *m = pen->m;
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
		else if (view_lit(m, pair))
			put(pen, INK_LIT, "■");
		else if (chip_d(m->board->chip, m->view.duty, pair))
			put(pen, INK_LABEL, "·");
	}
	end_line(pen);
}

static void draw_grid(struct pen *pen)
{
	unsigned int last = picture_last_pin(pen->m);

	for (unsigned int pin = 1; pin <= last; pin += GRID_PINS)
		for (unsigned int com = 0; com <= pen->m->view.duty; com++)
			draw_grid_row(pen, pin, last, com);
}

static void draw_port(struct pen *pen, unsigned int n)
{
	static const char *const quarters[] = { "░", "▎", "▌", "▊", "█" };
	unsigned int steps = picture_brightness(&pen->m->view.port[n]);
	char text[TEXT_SIZE];

	begin_line(pen);
	snprintf(text, sizeof(text), " P%-3u", n + 1);
	put(pen, INK_LABEL, text);
	for (unsigned int i = 0; i < BAR_COLUMNS; i++) {
		unsigned int part = steps < 4 ? steps : 4;

		put(pen, part ? INK_LIT : INK_GHOST, quarters[part]);
		steps -= part;
	}
	picture_port(text, pen->m, n);
	move_to(pen, pen->column + 2);
	put(pen, INK_LABEL, text);
	move_to(pen, 47);
	put(pen, INK_LABEL, pen->m->board->port_user[n]);
	end_line(pen);
}

void draw_glass(FILE *out, const struct model *m, const char *caption, bool colour)
{
	struct pen pen = { .out = out, .m = m, .colour = colour };
	char text[TEXT_SIZE];

	picture_title(text, m);
	border(&pen, "╭─", *caption ? caption : text, "─╮");
	if (picture_has_glass(m)) {
		draw_fields(&pen);
		draw_icons(&pen);
	} else {
		draw_grid(&pen);
	}
	for (unsigned int n = 0; n < MAX_PORTS; n++)
		if (picture_shows_port(m, n))
			draw_port(&pen, n);
	picture_note(text, m);
	border(&pen, "╰─", text, "─╯");
}
