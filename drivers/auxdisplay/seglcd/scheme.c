// SPDX-License-Identifier: GPL-2.0-only
/* Which RAM bit drives which pin and common. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>

#include "scheme.h"

/* Returns how many of the pins S1 to S@pin have display bits. */
static unsigned int seglcd_pins_up_to(const struct seglcd_mode *mode, unsigned int pin)
{
	pin = min_t(unsigned int, pin, mode->last_pin);
	if (pin < mode->gap_pin)
		return pin;

	return pin - min_t(unsigned int, pin - mode->gap_pin + 1, mode->gap_size);
}

bool seglcd_mode_has_pin(const struct seglcd_mode *mode, unsigned int pin)
{
	return pin && seglcd_pins_up_to(mode, pin) > seglcd_pins_up_to(mode, pin - 1);
}

/**
 * seglcd_scheme_wire() - fit a scheme to the pins that a board uses
 * @scheme: has its mode and layout
 * @num_ports: leading pins that are ports
 * @last_pin: highest pin that is wired; it may be past the mode's last
 * @lost_pin: first pin that the clock mode disables, or 0
 */
void seglcd_scheme_wire(struct seglcd_scheme *scheme, unsigned int num_ports,
			unsigned int last_pin, unsigned int lost_pin)
{
	const struct seglcd_layout *layout = &scheme->layout;
	const struct seglcd_mode *mode = &scheme->mode;
	unsigned int i;

	scheme->last_pin = min_t(unsigned int, last_pin, mode->last_pin);
	scheme->num_segments = min_t(unsigned int, seglcd_pins_up_to(mode, last_pin) * mode->duty,
				     layout->num_bits * layout->num_chips);
	scheme->glass_start = num_ports * mode->duty;
	scheme->glass_end = scheme->num_segments;
	if (lost_pin && lost_pin <= last_pin)
		scheme->glass_end = seglcd_pins_up_to(mode, lost_pin - 1) * mode->duty;

	for (i = 0; i < layout->num_transfers; i++)
		if (layout->transfers[i].first_d <= scheme->num_segments)
			scheme->in_use |= BIT(i);
}

/* Returns the RAM bit of S@pin and COM@com, or -EINVAL if there is none in use. */
int seglcd_scheme_bit(const struct seglcd_scheme *scheme, unsigned int pin, unsigned int com)
{
	const struct seglcd_mode *mode = &scheme->mode;
	unsigned int bit;

	if (!seglcd_mode_has_pin(mode, pin) || !com || com > mode->duty)
		return -EINVAL;

	bit = seglcd_pins_up_to(mode, pin - 1) * mode->duty;
	bit += scheme->commons_reversed ? mode->duty - com : com - 1;

	return bit < scheme->num_segments ? bit : -EINVAL;
}
