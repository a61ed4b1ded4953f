// SPDX-License-Identifier: GPL-2.0-only
/* Which RAM bit drives which pin and common. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "grid.h"

/* Returns the highest S pin that the chip, or the whole chain, has at this duty. */
unsigned int seglcd_highest_pin(const struct seglcd_grid *grid)
{
	return DIV_ROUND_UP(grid->layout.num_bits * grid->layout.num_chips, grid->duty->commons) +
	       grid->duty->gap_size;
}

/* Returns how many of the pins S1 to S@pin have display bits. */
static unsigned int seglcd_pins_up_to(const struct seglcd_grid *grid, unsigned int pin)
{
	const struct seglcd_duty *duty = grid->duty;

	pin = min(pin, seglcd_highest_pin(grid));
	if (pin < duty->gap_pin)
		return pin;

	return pin - min_t(unsigned int, pin - duty->gap_pin + 1, duty->gap_size);
}

/* Returns whether S@pin has display bits at this duty, be it wired or not. */
bool seglcd_grid_has_pin(const struct seglcd_grid *grid, unsigned int pin)
{
	return pin && seglcd_pins_up_to(grid, pin) > seglcd_pins_up_to(grid, pin - 1);
}

/**
 * seglcd_grid_wire() - fit a grid to the pins that a board uses
 * @grid: has its duty and layout
 * @num_ports: leading pins that are ports
 * @last_pin: highest pin that is wired; it may be past the duty's last
 * @lost_pin: first pin that an external clock disables, or 0
 */
void seglcd_grid_wire(struct seglcd_grid *grid, unsigned int num_ports,
		      unsigned int last_pin, unsigned int lost_pin)
{
	const struct seglcd_layout *layout = &grid->layout;
	const struct seglcd_duty *duty = grid->duty;
	unsigned int i;

	grid->last_pin = min(last_pin, seglcd_highest_pin(grid));
	grid->num_segments = min_t(unsigned int, seglcd_pins_up_to(grid, last_pin) * duty->commons,
				   layout->num_bits * layout->num_chips);
	grid->glass_start = num_ports * duty->commons;
	grid->glass_end = grid->num_segments;
	if (lost_pin && lost_pin <= last_pin)
		grid->glass_end = seglcd_pins_up_to(grid, lost_pin - 1) * duty->commons;

	grid->in_use = 0;
	for (i = 0; i < layout->num_transfers; i++)
		if (layout->transfers[i].first_d <= grid->num_segments)
			grid->in_use |= BIT(i);
}

/* Returns the RAM bit of S@pin and COM@com, or -EINVAL if there is none in use. */
int seglcd_grid_bit(const struct seglcd_grid *grid, unsigned int pin, unsigned int com)
{
	const struct seglcd_duty *duty = grid->duty;
	unsigned int bit;

	if (!seglcd_grid_has_pin(grid, pin) || !com || com > duty->commons)
		return -EINVAL;

	bit = seglcd_pins_up_to(grid, pin - 1) * duty->commons;
	bit += duty->commons_reversed ? duty->commons - com : com - 1;

	return bit < grid->num_segments ? bit : -EINVAL;
}
