// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the controls mean. Every control is given a value; the layout picks
 * those that the chip has.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "regs.h"

#define CONTRAST_STEP_PERCENT	5
#define S_SLEEP			3

/* P1's function control. The other ports' is the channel, from 1, or 0 for a level. */
#define PS1_CLOCK_BY_2		1
#define PS1_CLOCK_BY_8		2
#define PS1_FIRST_CHANNEL	3

/* Returns the ports that need a PWM channel, as a mask. */
unsigned long seglcd_modulating(const struct seglcd_settings *settings)
{
	unsigned long ports = 0;
	unsigned int port;

	for (port = 0; port < SEGLCD_MAX_PORTS; port++)
		if (seglcd_modulates(settings->ports[port]))
			ports |= BIT(port);

	return ports;
}

/*
 * Ports of equal duty share a channel. P1 can use only the first, and gets it
 * because it is served first. The channels are found in power save as well, so
 * that waking cannot fail.
 */
static int seglcd_fill_pwm(struct seglcd_regs *regs, const struct seglcd_board *board,
			   const struct seglcd_settings *settings)
{
	u8 *widths = &regs->controls[SEGLCD_FIELD_W1];
	unsigned int port, channel, used = 0;

	for (port = 0; port < board->num_ports; port++) {
		u8 width = settings->ports[port] - 1;

		if (!seglcd_modulates(settings->ports[port]))
			continue;

		for (channel = 0; channel < used && widths[channel] != width; channel++)
			;
		if (channel == SEGLCD_PWM_CHANNELS)
			return -EBUSY;
		if (channel == used)
			widths[used++] = width;

		/* A port would stop wherever the oscillator left it. */
		if (!settings->power_save)
			regs->controls[SEGLCD_FIELD_PS1 + port] = port ? channel + 1 :
								       PS1_FIRST_CHANNEL;
	}
	regs->controls[SEGLCD_FIELD_PF] = settings->pwm_period;

	return 0;
}

static int seglcd_fill_ports(struct seglcd_regs *regs, const struct seglcd_board *board,
			     const struct seglcd_settings *settings)
{
	unsigned int port;

	regs->controls[SEGLCD_FIELD_P] = hweight16(board->chip->port_counts &
						 (BIT(board->num_ports) - 1));

	for (port = 0; port < board->num_ports; port++)
		if (settings->ports[port] == SEGLCD_PORT_HIGH)
			__set_bit(port * settings->grid->duty.commons, regs->ram);

	if (board->p1_divider && !settings->power_save)
		regs->controls[SEGLCD_FIELD_PS1] = board->p1_divider == 2 ? PS1_CLOCK_BY_2 :
									  PS1_CLOCK_BY_8;

	return seglcd_fill_pwm(regs, board, settings);
}

/**
 * seglcd_regs_fill() - work out what a chip has to hold
 * @regs: the result
 * @board: the wiring
 * @settings: the settings
 * @ram: the picture
 *
 * Return: 0, or -EBUSY if the ports need more PWM channels than there are.
 */
int seglcd_regs_fill(struct seglcd_regs *regs, const struct seglcd_board *board,
		     const struct seglcd_settings *settings, const unsigned long *ram)
{
	const struct seglcd_grid *grid = settings->grid;
	const struct seglcd_chip *chip = board->chip;
	u8 *controls = regs->controls;
	unsigned int i;

	memset(regs, 0, sizeof(*regs));

	/* A chip without SC is blanked by its display data. */
	if (!settings->blank || seglcd_has_control(grid, SEGLCD_FIELD_SC))
		bitmap_copy(regs->ram, ram, SEGLCD_MAX_BITS);

	controls[SEGLCD_FIELD_DT] = grid->duty.dt;
	controls[SEGLCD_FIELD_DR] = settings->bias == (chip->dr_is_third ? 3 : 2);
	controls[SEGLCD_FIELD_FC] = settings->frame;
	controls[SEGLCD_FIELD_CT] = settings->contrast;
	controls[SEGLCD_FIELD_SC] = settings->blank;
	controls[SEGLCD_FIELD_BU] = settings->power_save;
	controls[SEGLCD_FIELD_S] = settings->power_save ? S_SLEEP : 0;
	controls[SEGLCD_FIELD_OC] = board->external_clock;
	controls[SEGLCD_FIELD_EXF] = board->slow_clock;

	for (i = 0; i < SEGLCD_MAX_SWITCHES; i++) {
		const struct seglcd_pin_switch *pin_switch = &chip->switches[i];

		if (pin_switch->pin && pin_switch->pin <= grid->last_pin)
			controls[pin_switch->control] = pin_switch->value;
	}

	return seglcd_fill_ports(regs, board, settings);
}

/* Zeros look the same in any position, so only a control that is set counts. */
bool seglcd_regs_assumed(const struct seglcd_regs *regs, const struct seglcd_grid *grid)
{
	unsigned long assumed = grid->duty.assumed;
	unsigned int control;

	for_each_set_bit(control, &assumed, SEGLCD_NUM_CONTROLS)
		if (control == SEGLCD_FIELD_D ||
		    (regs->controls[control] && seglcd_has_control(grid, control)))
			return true;

	return false;
}

bool seglcd_has_pwm(const struct seglcd_board *board)
{
	unsigned int control;

	if (!board->chip->pwm.count || !board->num_ports || board->slow_clock)
		return false;

	/* PF, the channels' widths and the ports' functions are numbered in a row. */
	for (control = SEGLCD_FIELD_PF; control < SEGLCD_FIELD_PS1 + board->num_ports; control++)
		if (!seglcd_has_control(&board->grids[0], control))
			return false;

	return true;
}

/* Returns how many frame frequencies are on offer; 0 if the rate is not known. */
unsigned int seglcd_frame_count(const struct seglcd_board *board)
{
	unsigned int count = board->chip->frame.count;

	return count == 1 || seglcd_has_control(&board->grids[0], SEGLCD_FIELD_FC) ? count : 0;
}

u32 seglcd_frame_rate(const struct seglcd_board *board, unsigned int index)
{
	unsigned int divider = board->chip->frame.values[index];

	if (board->slow_clock)
		divider /= board->chip->clock_input.prescaler;

	/* A third decimal of 5 rounds down, as in the datasheets: 86.8055 is 86.80. */
	return (board->clock_hz * SEGLCD_CENTI * 10 / divider + 4) / 10;
}

unsigned int seglcd_frame_nearest(const struct seglcd_board *board, u32 rate)
{
	unsigned int i;

	for (i = 0; i + 1 < seglcd_frame_count(board); i++)
		if (rate <= (seglcd_frame_rate(board, i) + seglcd_frame_rate(board, i + 1)) / 2)
			break;

	return i;
}

/* A rate more than a fifth outside those on offer is taken for a mistake. */
void seglcd_frame_reach(const struct seglcd_board *board, u32 *lowest, u32 *highest)
{
	*lowest = DIV_ROUND_UP(seglcd_frame_rate(board, 0) * 4, 5);
	*highest = seglcd_frame_rate(board, seglcd_frame_count(board) - 1) * 6 / 5;
}

unsigned int seglcd_contrast_percent(unsigned int step)
{
	return 100 - step * CONTRAST_STEP_PERCENT;
}

/* @percent is at most 100. */
unsigned int seglcd_contrast_nearest(const struct seglcd_board *board, unsigned int percent)
{
	return min(DIV_ROUND_CLOSEST(100 - percent, CONTRAST_STEP_PERCENT),
		   board->chip->contrast_steps - 1U);
}
