// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the controls mean. Every control is given a value; the layout picks
 * those that the chip has.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "regs.h"

/* With S0 and S1 both set, a sleeping chip still scans every key. */
#define S_SLEEP			3

/* P1's function control. The other ports' is the channel, from 1, or 0 for a level. */
#define PS1_CLOCK_BY_2		1
#define PS1_CLOCK_BY_8		2
#define PS1_FIRST_CHANNEL	3

/*
 * Ports of equal level share a channel. P1 can use only the first, and gets it
 * because it is served first. The channels are found in power save as well, so
 * that waking cannot fail.
 */
static int seglcd_fill_pwm(struct seglcd_regs *regs, const struct seglcd_board *board,
			   const struct seglcd_settings *settings)
{
	u8 *widths = &regs->controls[SEGLCD_CONTROL_W1];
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
			regs->controls[SEGLCD_CONTROL_PS1 + port] = port ? channel + 1 :
									 PS1_FIRST_CHANNEL;
	}
	regs->controls[SEGLCD_CONTROL_PF] = settings->pwm_period;

	return 0;
}

static int seglcd_fill_ports(struct seglcd_regs *regs, const struct seglcd_board *board,
			     const struct seglcd_settings *settings)
{
	unsigned int port;

	regs->controls[SEGLCD_CONTROL_P] = hweight16(board->chip->port_counts &
						   (BIT(board->num_ports) - 1));

	for (port = 0; port < board->num_ports; port++)
		if (settings->ports[port] == SEGLCD_PORT_HIGH)
			__set_bit(port * board->grids[settings->duty].duty->commons, regs->ram);

	if (board->p1_divider && !settings->power_save)
		regs->controls[SEGLCD_CONTROL_PS1] = board->p1_divider == 2 ? PS1_CLOCK_BY_2 :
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
	const struct seglcd_grid *grid = &board->grids[settings->duty];
	const struct seglcd_chip *chip = board->chip;
	u8 *controls = regs->controls;
	unsigned int i;

	memset(regs, 0, sizeof(*regs));

	/* A chip without SC, such as the M8439, is blanked by its display data. */
	if (!settings->blank || seglcd_has_control(grid, SEGLCD_CONTROL_SC))
		bitmap_copy(regs->ram, ram, SEGLCD_MAX_SEGMENTS);

	controls[SEGLCD_CONTROL_DT] = grid->duty->dt;
	controls[SEGLCD_CONTROL_DR] = settings->bias == (chip->dr_is_third ? 3 : 2);
	controls[SEGLCD_CONTROL_FC] = settings->frame;
	controls[SEGLCD_CONTROL_CT] = settings->contrast;
	controls[SEGLCD_CONTROL_SC] = settings->blank;
	controls[SEGLCD_CONTROL_BU] = settings->power_save;
	controls[SEGLCD_CONTROL_S] = settings->power_save ? S_SLEEP : 0;
	controls[SEGLCD_CONTROL_OC] = board->external_clock;
	controls[SEGLCD_CONTROL_EXF] = board->slow_clock;

	for (i = 0; i < SEGLCD_MAX_SWITCHES; i++) {
		const struct seglcd_pin_switch *pin_switch = &chip->switches[i];

		if (pin_switch->pin && pin_switch->pin <= grid->last_pin)
			controls[pin_switch->control] = pin_switch->value;
	}

	return seglcd_fill_ports(regs, board, settings);
}

/*
 * Returns whether @regs rest on a position that the chip's table only guesses.
 * Zeros look the same in any position, so only a control that is set counts.
 */
bool seglcd_regs_assumed(const struct seglcd_regs *regs, const struct seglcd_grid *grid)
{
	unsigned long assumed = seglcd_from_table(grid) ? grid->duty->assumed : 0;
	unsigned int control;

	for_each_set_bit(control, &assumed, SEGLCD_NUM_CONTROLS)
		if (control == SEGLCD_CONTROL_D ||
		    (regs->controls[control] && seglcd_has_control(grid, control)))
			return true;

	return false;
}
