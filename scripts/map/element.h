/* SPDX-License-Identifier: GPL-2.0-only */
/* An element is what one segment lights: parts of a digit, or an icon or a piece of one. */
#ifndef MAP_ELEMENT_H
#define MAP_ELEMENT_H

#include "text.h"

#define MAX_FIELD_NAME	32
#define MAX_ICON_NAME	24	/* leaves room for a suffix and the display's name */
#define MAX_STEP	999
#define FIELD_PREFIX	"digits-"

/* The parts of a digit, in the order of part_names. A whole g is both g1 and g2, and so on. */
enum named_part {
	NAMED_A, NAMED_D = 3, NAMED_G = 6, NAMED_G1, NAMED_G2, NAMED_H,
	NAMED_A1 = 15, NAMED_A2, NAMED_D1, NAMED_D2,
	NAMED_POINT, NAMED_COMMA, NAMED_COLON, NUM_NAMED,
};

enum kind {
	KIND_NOTHING,
	KIND_DIGIT,
	KIND_ICON,
	KIND_PART,	/* one of an icon's segments, which light together */
	KIND_BAR,	/* a step of a bar */
	KIND_SPINNER,	/* a step of a spinner */
	KIND_GAP,	/* a step of a spinner that turns a dark step among lit ones */
};

struct element {
	enum kind kind;
	const char *name;	/* of the icon, or the node of the digit's field */
	unsigned int number;	/* of the digit or the step */
	unsigned int parts;	/* of the digit: a bit for each enum named_part */
};

struct map;

/* element.c */
extern const char *const part_names[NUM_NAMED];
unsigned int part_named(const char *word);
size_t stroke_length(const char *word);
bool is_field(const char *name);
const char *digit_name(const char *field, unsigned int digit);
const char *describe(const struct element *element);
const char *saved_form(const struct element *element);
bool read_saved_form(const char *text, struct element *element);

/* answer.c */
const char *icon_name(const char *text);
const char *space_out(const char *text);
const char *parse_element(const char *text, const struct map *map, struct element *element);

#endif
