/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass, a picture on it, and the drawings of that picture. None of this knows a chip. */
#ifndef TOOLKIT_GLASS_H
#define TOOLKIT_GLASS_H

#include "toolkit.h"

#define MAX_NAME	64
#define MAX_TEXT_FIELDS	8
#define MAX_DIGITS	64
#define MAX_STROKES	14
#define MAX_EXTRAS	64
#define MAX_ICONS	2048
#define MAX_ICON_PAIRS	64
#define MAX_GLASS_PINS	2048
#define MAX_GLASS_COMS	10
#define MAX_LAMPS	16
#define LAMP_STEPS	64
#define TEXT_SIZE	256

/* A segment's place on the schematic, counted from 1; 0 is nowhere. */
struct pair {
	unsigned int pin;
	unsigned int com;
};

/* A further segment that lights with a stroke. */
struct extra {
	unsigned int stroke;
	struct pair pair;
};

struct digit {
	unsigned int num_strokes;	/* 7 or 14 */
	struct pair stroke[MAX_STROKES];
	unsigned int num_extras;
	struct extra extra[MAX_EXTRAS];
	struct pair point;
	struct pair comma;		/* the tail below the point */
	struct pair colon[2];
};

struct text_field {
	char name[MAX_NAME];
	unsigned int num_digits;
	struct digit digit[MAX_DIGITS];
};

enum icon_style { ICON_PLAIN, ICON_BAR, ICON_DOT, ICON_GAP };

struct icon {
	char name[MAX_NAME];
	enum icon_style style;
	unsigned int num_pairs;
	struct pair pair[MAX_ICON_PAIRS];
};

/* A glass is too large for the stack. */
struct glass {
	unsigned int num_fields;
	struct text_field field[MAX_TEXT_FIELDS];
	unsigned int num_icons;
	struct icon icon[MAX_ICONS];
};

/* An output port, which is drawn below the glass. */
struct lamp {
	unsigned int port;		/* from 1 */
	unsigned int brightness;	/* 0 to LAMP_STEPS */
	char state[TEXT_SIZE];
	const char *user;
};

enum segment { SEGMENT_ABSENT, SEGMENT_DARK, SEGMENT_LIT };

/* All that a drawing shows. Only @glass is required; the rest may be zero. */
struct picture {
	const struct glass *glass;
	unsigned char segment[MAX_GLASS_PINS + 1][MAX_GLASS_COMS + 1];	/* by pin and common */
	unsigned int last_pin, duty;	/* of the grid that stands in for an empty glass */
	char title[TEXT_SIZE];
	char note[TEXT_SIZE];
	unsigned int num_lamps;
	struct lamp lamp[MAX_LAMPS];
};

/* In the order of map_to_14segment.h, then the dots. */
enum digit_part {
	PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G1, PART_G2,
	PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	PART_POINT, PART_UPPER_DOT, PART_LOWER_DOT, PART_COMMA,
};

/*
 * Sets of parts. A stroke with extra segments is drawn in two halves: the left
 * or upper one is its own segment, and the other stands for the extra ones.
 */
struct glyph {
	unsigned int present;
	unsigned int lit[2];	/* by half; both are alike unless the part is split */
	unsigned int split;
	unsigned int in_part;	/* only some of its segments are lit */
	bool whole_g;		/* G1 spans the digit, as on seven segments */
};

#define NO_LEVEL	(-1)

/* glass.c */
bool glass_is_empty(const struct glass *glass);
const char *field_title(const struct text_field *field);
void picture_set(struct picture *picture, struct pair pair, enum segment segment);
bool picture_lit(const struct picture *picture, struct pair pair);
struct glyph picture_glyph(const struct picture *picture, const struct digit *digit);
struct glyph picture_dots_once(const struct picture *picture, const struct digit *digit);
int picture_level(const struct picture *picture, const struct icon *icon);

/* draw-digit.c */
#define DIGIT_COLUMNS(wide)	((wide) ? 9U : 8U)	/* with the marks and a gap */
#define DIGIT_ROWS(wide)	((wide) ? 7U : 5U)
const char *digit_text(struct glyph glyph, bool wide, unsigned int x, unsigned int y);

/* draw.c */
bool wants_colour(int fd);
void draw_picture(FILE *out, const struct picture *picture, bool colour);

/* svg.c */
char *make_svg(const struct picture *picture);

#endif
