/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass that is made from the first bytes of a target's input. */
#ifndef FUZZ_PANEL_H
#define FUZZ_PANEL_H

#include "fuzz.h"
#include "glass/text.h"

/* Each digit has this many D numbers to itself, for its strokes and its marks. */
#define DIGIT_BITS	(SEGLCD_MAX_STROKES + 2)
#define MAX_FIELDS	2

/* All is allocated to size, so that ASan guards the ends. */
struct panel {
	struct device memory;
	struct seglcd_field fields[MAX_FIELDS];
	unsigned int num_fields;
	unsigned int num_slots;
	struct seglcd_slot *slots;
	unsigned long *ram;
};

/* Bits 0 to 3 of @kind give the size and the marks. With bit 4, @wiring ties or drops strokes. */
static inline void wire_digit(struct seglcd_digit *digit, u16 first, u8 kind, const u8 *wiring)
{
	digit->num_strokes = kind & 1 ? SEGLCD_MAX_STROKES : 7;
	for (unsigned int i = 0; i < digit->num_strokes; i++) {
		unsigned int place = kind & 16 ? wiring[i / 2] >> i % 2 * 4 & 15 : i;

		digit->strokes[i] = place < SEGLCD_MAX_STROKES ? first + place : 0;
	}
	digit->point = kind & 2 ? first + SEGLCD_MAX_STROKES : 0;
	digit->colon[0] = kind & 4 ? first + SEGLCD_MAX_STROKES + 1 : 0;
	digit->colon[1] = kind & 4 && kind & 8 ? digit->point : 0;
}

/* A field takes 12 bytes: its length, four kinds of digit in turn, and their wiring. */
static inline void panel_make(struct panel *panel, const u8 **data, size_t *size)
{
	panel->num_fields = 1 + take_byte(data, size) % MAX_FIELDS;

	for (unsigned int y = 0; y < panel->num_fields; y++) {
		struct seglcd_field *field = &panel->fields[y];
		u8 plan[11];

		field->num_digits = 1 + take_byte(data, size) % SEGLCD_MAX_DIGITS;
		for (size_t i = 0; i < sizeof(plan); i++)
			plan[i] = take_byte(data, size);

		field->first_slot = panel->num_slots;
		field->digits = devm_kcalloc(&panel->memory, field->num_digits,
					     sizeof(*field->digits), GFP_KERNEL);
		for (unsigned int x = 0; x < field->num_digits; x++)
			wire_digit(&field->digits[x], 1 + DIGIT_BITS * panel->num_slots++,
				   plan[x % 4], plan + 4);
		seglcd_field_prepare(field);
	}
	panel->slots = devm_kcalloc(&panel->memory, panel->num_slots, sizeof(*panel->slots),
				    GFP_KERNEL);
	panel->ram = devm_kzalloc(&panel->memory, SHIM_BITMAP_SIZE(DIGIT_BITS * panel->num_slots),
				  GFP_KERNEL);
}

/* Draws what has changed. Drawing everything afresh must give the same picture. */
static inline void panel_draw(struct panel *panel)
{
	DECLARE_BITMAP(afresh, DIGIT_BITS * MAX_FIELDS * SEGLCD_MAX_DIGITS) = {};

	for (unsigned int y = 0; y < panel->num_fields; y++) {
		seglcd_text_draw(&panel->fields[y], panel->slots, panel->ram);
		seglcd_text_redraw(&panel->fields[y], panel->slots, afresh);
	}
	assert(bitmap_equal(panel->ram, afresh, DIGIT_BITS * panel->num_slots));
}

#endif
