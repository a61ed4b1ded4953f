/* SPDX-License-Identifier: GPL-2.0-only */
/* What a table's cells mean, and where its pins, commons and digits go. */
#ifndef MAP_CONVERT_H
#define MAP_CONVERT_H

#include "../commands.h"
#include "../map.h"
#include "table.h"

/* The conventions of one maker's table, and what had to be guessed of them. */
struct dialect {
	struct index readings;		/* the meaning that --read gives a text */
	size_t num_stroke_names;	/* 0, 8 or 16 */
	struct index stroke_names;	/* our strokes for each of the maker's letters */
	const char *known;		/* figures, a to g, and those letters */
	bool letter_first;		/* the table writes A1, not 1A */
	unsigned int letters[MAX_NUMBER + 1];	/* a bit for each that a digit has */
	bool has_sixteen;		/* some digit has 16 letters */
	struct strings guessed_points;
};

/* What a cell is, or else why it is refused. */
struct meaning {
	struct element element;
	bool guessed;			/* it is an icon only because it is nothing else */
	const char *refusal;
	const char *option;		/* would settle it, once the user has filled in each ? */
};

/* The arrays are indexed by the table's numbers. */
struct wiring {
	bool has_fields;
	unsigned int pin[MAX_NUMBER + 1];
	unsigned int com[MAX_NUMBER + 1];
	struct element digit[MAX_NUMBER + 1];	/* with no name if no --field lists it */
	struct strings assumptions;
};

/* meaning.c */
const char *squeezed(const char *text);
const char *shell_word(const char *text);
void read_dialect(struct dialect *dialect, const struct request *request);
const char *reading_of(struct dialect *dialect, const char *text);
void learn_letters(struct dialect *dialect, const struct table *table);
struct meaning cell_meaning(struct dialect *dialect, const struct cell *cell,
			    const struct map *map);

/* wiring.c */
void read_wiring(struct wiring *wiring, const struct request *request);
void wire_commons(struct wiring *wiring, const struct table *table, const struct request *request);
void assume_pins(struct wiring *wiring, bool from_zero);
const char *place_digit(const struct wiring *wiring, struct element *element);

#endif
