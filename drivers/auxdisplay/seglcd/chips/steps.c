// SPDX-License-Identifier: GPL-2.0-only
/* The frame frequencies, contrasts and PWM periods that a chip offers on a board. */

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "regs.h"

#define CONTRAST_STEP_PERCENT	5

/* Returns the index of the step that is nearest to @value, or the first of two. */
unsigned int seglcd_nearest_step(const struct seglcd_steps *steps, u32 value)
{
	unsigned int i, nearest = 0;
	u32 least = U32_MAX;

	for (i = 0; i < steps->count; i++) {
		u32 step = steps->values[i];
		u32 distance = step > value ? step - value : value - step;

		if (distance < least) {
			least = distance;
			nearest = i;
		}
	}

	return nearest;
}

/* A request more than a fifth below what is on offer is taken for a mistake. */
static u32 seglcd_lowest_request(u32 lowest_step)
{
	return DIV_ROUND_UP(lowest_step * 4, 5);
}

static void seglcd_frame_steps(struct seglcd_steps *steps, const struct seglcd_board *board)
{
	const u16 *dividers = board->chip->frame_dividers;
	unsigned int i, divider;

	if (!dividers[0] || (dividers[1] && !seglcd_has_control(board->grids, SEGLCD_CONTROL_FC)))
		return;

	for (i = 0; i < SEGLCD_MAX_STEPS && dividers[i]; i++) {
		divider = dividers[i];
		if (board->slow_clock)
			divider /= board->chip->clock_input.prescaler;

		/* A third decimal of 5 rounds down, as in the datasheets: 86.8055 is 86.80. */
		steps->values[i] = (board->clock_hz * SEGLCD_CENTI * 10 / divider + 4) / 10;
	}
	steps->count = i;
	steps->lowest = seglcd_lowest_request(steps->values[0]);
	steps->highest = steps->values[i - 1] * 6 / 5;
}

static void seglcd_contrast_steps(struct seglcd_steps *steps, const struct seglcd_board *board)
{
	unsigned int i;

	if (!board->chip->contrast_steps || !seglcd_has_control(board->grids, SEGLCD_CONTROL_CT))
		return;

	steps->count = board->chip->contrast_steps;
	for (i = 0; i < steps->count; i++)
		steps->values[i] = 100 - i * CONTRAST_STEP_PERCENT;
	steps->lowest = seglcd_lowest_request(steps->values[i - 1]);
	steps->highest = 100;
}

static void seglcd_pwm_steps(struct seglcd_steps *steps, const struct seglcd_board *board)
{
	const u16 *dividers = board->chip->pwm_dividers;
	unsigned int i;

	if (!board->num_ports || board->slow_clock)
		return;

	/* PF, the channels' widths and the ports' functions are numbered in a row. */
	for (i = SEGLCD_CONTROL_PF; i < SEGLCD_CONTROL_PS1 + board->num_ports; i++)
		if (!seglcd_has_control(board->grids, i))
			return;

	for (i = 0; i < SEGLCD_MAX_STEPS && dividers[i]; i++)
		steps->values[i] = DIV_ROUND_UP_ULL((u64)dividers[i] * NSEC_PER_SEC,
						    board->clock_hz);
	steps->count = i;
}

void seglcd_steps_fill(struct seglcd_board *board)
{
	seglcd_frame_steps(&board->frame, board);
	seglcd_contrast_steps(&board->contrast, board);
	seglcd_pwm_steps(&board->pwm, board);
}
