/* SPDX-License-Identifier: GPL-2.0-only */
/* Takes a table's pins, commons and digits to the chip's and the driver's. */
#ifndef MAP_WIRING_H
#define MAP_WIRING_H

#include "meaning.h"

struct digit_place {
	const char *field;	/* NULL if no --field lists the digit */
	unsigned int number;
};

/* The arrays are indexed by the table's numbers. */
struct wiring {
	bool has_pins, has_fields;
	unsigned int pin[MAX_NUMBER + 1];
	unsigned int com[MAX_NUMBER + 1];
	struct digit_place digit[MAX_NUMBER + 1];
	struct strings assumptions;
};

struct wiring *read_wiring(const struct request *request);
void wire_commons(struct wiring *wiring, struct table *table, const struct request *request);
void wire_pins(struct wiring *wiring, struct table *table);
const char *place_digit(const struct wiring *wiring, struct element *element);

#endif
