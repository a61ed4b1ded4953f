/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A glass made from a sketch, such as "-18:88|XXX". Each digit is one of
 *
 *	8  seven strokes			X  fourteen strokes
 *	6  the same with a and d tied		Y  the same with i and l tied
 *	2  a clock's first digit, for 1 and 2	Z  Y with g1 and g2 tied as well
 *	1  only b and c				N  Z without the diagonals j and k
 *	5  a small 5 of one segment		H  Z without any diagonal
 *	-  only g				L  X without g2 and l
 *	_  no strokes at all			P  a plus and minus sign
 *	M  only b, c and g			C  only a, d, e, f and g, for C and F
 *
 * and is followed by its marks: "." a point, ":" a colon, or ";" a colon whose
 * lower dot is the point. "|" starts the next field.
 */
#ifndef SEGLCD_TEST_GLASS_H
#define SEGLCD_TEST_GLASS_H

#include "fixture.h"
#include "glass/text.h"

#define GLASS_MAX_MESSAGE	1200

/**
 * struct glass - a glass and what is on it
 * @fields: its fields
 * @num_fields: how many there are
 * @slots: their slots, allocated to size so that KASAN guards the end
 * @num_slots: how many there are
 * @chars: the last message, decoded
 * @last_d: the highest D number; they are handed out in the order of the sketch
 * @owned: the RAM bits of each field
 * @ram: the picture
 * @text: room for glass_read()
 */
struct glass {
	struct seglcd_field fields[SEGLCD_MAX_FIELDS];
	unsigned int num_fields;
	struct seglcd_slot *slots;
	unsigned int num_slots;
	u8 chars[GLASS_MAX_MESSAGE + 1];
	u16 last_d;
	DECLARE_BITMAP(owned[SEGLCD_MAX_FIELDS], SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	char text[256];
};

/* The style of a message */
#define RIGHT	BIT(0)
#define DASHES	BIT(1)
#define SCROLL	BIT(2)

struct glass *glass_new(struct kunit *test, const char *sketch);
const char *glass_read(struct glass *glass);
bool glass_show(struct glass *glass, const char *text, unsigned int style);
bool glass_lit(const struct glass *glass, u16 d);
unsigned int glass_strokes(const struct glass *glass, unsigned int x);
const char *glass_shape(struct glass *glass, unsigned int x);
void glass_draw_within(struct kunit *test, struct glass *glass, unsigned int y,
		       struct rnd_state *rng);
size_t random_text(struct rnd_state *rng, const char *const *pieces, size_t num_pieces,
		   char *text, size_t size);

#endif
