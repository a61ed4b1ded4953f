/* SPDX-License-Identifier: GPL-2.0-only */
/* What the text of a table's cell means. */
#ifndef MAP_MEANING_H
#define MAP_MEANING_H

#include "commands.h"
#include "map.h"
#include "table.h"

/* The conventions of one maker's table, and what had to be guessed of them. */
struct dialect {
	struct index readings;		/* the meaning that --read gives a text */
	bool has_stroke_names;
	struct index stroke_names;	/* our strokes for each of the maker's letters */
	bool letter_first;		/* the table writes A1, not 1A */
	struct strings guessed_points;
};

const char *squeezed(const char *text);
struct dialect *read_dialect(const struct request *request);
const char *reading_of(struct dialect *dialect, const char *text);
const char *cell_meaning(struct dialect *dialect, const struct cell *cell, const struct map *map,
			 struct element *element, bool *guessed);
void check_digit_size(struct dialect *dialect, struct table *table);

#endif
