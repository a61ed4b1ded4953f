/* SPDX-License-Identifier: GPL-2.0-only */
/* Drive schemes: a chip's mode as one board uses it. */
#ifndef SEGLCD_SCHEME_H
#define SEGLCD_SCHEME_H

#include <linux/types.h>

#include "chip.h"
#include "layout.h"

/**
 * struct seglcd_scheme - one duty on one board
 * @mode: the chip's mode, with the pins and evidence of this board
 * @layout: the board's transfers, or else those of @mode
 * @commons_reversed: as in &struct seglcd_chip
 * @last_pin: highest S pin that is wired
 * @num_segments: highest D number in use
 * @glass_start: first RAM bit that reaches the glass, past the ports
 * @glass_end: the RAM bit after the last one that does
 * @in_use: the transfers of an ordinary update, as a mask
 */
struct seglcd_scheme {
	struct seglcd_mode mode;
	struct seglcd_layout layout;
	bool commons_reversed;
	u16 last_pin;
	u16 num_segments;
	u16 glass_start;
	u16 glass_end;
	u8 in_use;
};

static inline bool seglcd_has_field(const struct seglcd_scheme *scheme, unsigned int field)
{
	return scheme->layout.field_bits[field];
}

static inline bool seglcd_can_save_power(const struct seglcd_scheme *scheme)
{
	return seglcd_has_field(scheme, SEGLCD_FIELD_BU) ||
	       seglcd_has_field(scheme, SEGLCD_FIELD_S);
}

static inline bool seglcd_reaches_glass(const struct seglcd_scheme *scheme, unsigned int bit)
{
	return bit >= scheme->glass_start && bit < scheme->glass_end;
}

bool seglcd_mode_has_pin(const struct seglcd_mode *mode, unsigned int pin);
void seglcd_scheme_wire(struct seglcd_scheme *scheme, unsigned int num_ports,
			unsigned int last_pin, unsigned int lost_pin);
int seglcd_scheme_bit(const struct seglcd_scheme *scheme, unsigned int pin, unsigned int com);

#endif
