/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "model.h"

#define TEXT_SIZE	256

/* In the order of map_to_14segment.h, then the dots. A 7-segment g is G1 and G2. */
enum digit_part {
	PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G1, PART_G2,
	PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	PART_POINT, PART_UPPER_DOT, PART_LOWER_DOT,
};

/* Sets of parts. */
struct glyph {
	unsigned int present;
	unsigned int lit;
};

/* picture.c */
struct glyph picture_glyph(const struct model *m, const struct digit *digit);
struct glyph picture_dots_once(const struct model *m, const struct digit *digit);
bool picture_is_wide(const struct text_field *field);
bool picture_has_glass(const struct model *m);
unsigned int picture_last_pin(const struct model *m);
bool picture_shows_port(const struct model *m, unsigned int n);
unsigned int picture_brightness(const struct port *port);
const char *picture_field_name(const struct text_field *field);
void picture_hz(char *text, __u64 mhz);
const char *picture_ratio(unsigned int denominator);
void picture_port(char *text, const struct model *m, unsigned int n);
void picture_title(char *text, const struct model *m);
void picture_note(char *text, const struct model *m);

/* state.c */
void print_state(FILE *out, const struct model *m, const char *mark);

/* draw.c */
void draw_glass(FILE *out, const struct model *m, const char *caption, bool colour);

/* draw-digit.c */
enum ink { INK_PLAIN, INK_FAINT, INK_GHOST, INK_LABEL, INK_LIT };

struct cell {
	const char *text;
	enum ink ink;
};

#define DIGIT_COLUMNS(wide)	((wide) ? 9U : 8U)	/* with the marks and a gap */
#define DIGIT_ROWS(wide)	((wide) ? 7U : 5U)

struct cell digit_cell(struct glyph glyph, bool wide, unsigned int x, unsigned int y);

/* svg.c */
void write_svg(FILE *out, const struct model *m);

/* live.c */
void live_draw(const struct model *m, const char *caption, bool colour);

#endif
