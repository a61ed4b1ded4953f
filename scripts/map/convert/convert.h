/* SPDX-License-Identifier: GPL-2.0-only */
/* What a table's cells mean, and where its pins, commons and digits go. */
#ifndef MAP_CONVERT_H
#define MAP_CONVERT_H

#include "../commands.h"
#include "../map.h"
#include "table.h"

#define INNER_STROKES	"g1 g2 h i j k l m"
#define ALL_STROKES	"a1 a2 b c d1 d2 e f " INNER_STROKES

/* The arrays are indexed by the table's numbers. */
struct converter {
	const struct request *request;
	struct table table;
	struct map *map;

	unsigned int pin[MAX_NUMBER + 1];
	unsigned int com[MAX_NUMBER + 1];
	struct element digit[MAX_NUMBER + 1];	/* with no name if no --field lists it */
	struct index readings;			/* the meaning that --read gives a text */
	struct index stroke_names;		/* our strokes for each of the maker's letters */
	size_t num_stroke_names;		/* 0, 8 or 16 */

	bool letter_first;			/* the table writes A1, not 1A */
	bool has_sixteen;			/* some digit has 16 letters */
	unsigned int letters[MAX_NUMBER + 1];	/* a bit for each that a digit has */

	const struct cell *cell_of[MAX_TEXT_FIELDS][MAX_DIGITS];	/* the last of each digit */
	struct strings assumptions, guessed_points, guessed_icons;
	struct strings options;			/* that the user has to complete */
	struct index asked;			/* the same, to look them up */
};

/* What a cell is, or else why it is refused. */
struct meaning {
	struct element element;
	const char *refusal;
	const char *option;		/* would settle it, once the user has filled in each ? */
};

/* options.c */
const char *squeezed(const char *text);
void read_options(struct converter *conv);
void read_list(const char *option, const char *list, struct numbers *numbers);
const char *reading_of(struct converter *conv, const char *text);
const char *shell_word(const char *text);
void refuse(struct converter *conv, const struct cell *cell, const char *reason,
	    const char *option);
const char *command_to_complete(const struct converter *conv);

/* wiring.c */
const struct cell *drop_commons(struct table *table);
void wire_commons(struct converter *conv);
void wire_pins(struct converter *conv, const struct cell *common_pin);

/* meaning.c */
void learn_letters(struct converter *conv);
struct meaning cell_meaning(struct converter *conv, const struct entry *entry);

#endif
