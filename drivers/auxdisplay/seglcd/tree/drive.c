// SPDX-License-Identifier: GPL-2.0-only
/* How the glass is driven at first: the time base, the bias, the frame and the contrast. */

#include <linux/bitops.h>
#include <linux/math.h>

#include "chips/regs.h"
#include "read.h"

#define DEFAULT_FRAME_HZ	100

static int seglcd_read_oscillator(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_oscillator *osc = &board->chip->oscillator;

	board->clock_hz = osc->typical_hz;
	if (!osc->typical_hz)
		return seglcd_forbid(dev, "clock-frequency",
				     "the chip's frame divider is not known");

	return seglcd_read_range(dev, "clock-frequency", osc->min_hz, osc->max_hz,
				 &board->clock_hz);
}

/* With a clocks property, @board comes with that clock's rate. */
int seglcd_clock_read(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_clock_input *input = &board->chip->clock_input;

	if (!device_property_present(dev, "clocks"))
		return seglcd_read_oscillator(dev, board);
	if (!input->max_hz)
		return seglcd_forbid(dev, "clocks", "the chip takes no external clock");
	if (board->clock_hz < input->min_hz || board->clock_hz > input->max_hz)
		return dev_err_probe(dev, -EINVAL, "clocks: the rate is %u Hz, must be %u to %u\n",
				     board->clock_hz, input->min_hz, input->max_hz);

	board->external_clock = true;
	board->slow_clock = board->clock_hz < input->slow_below_hz;

	if (board->own_layout &&
	    (!seglcd_has_control(board->grids, SEGLCD_CONTROL_OC) ||
	     (board->slow_clock && !seglcd_has_control(board->grids, SEGLCD_CONTROL_EXF))))
		return seglcd_forbid(dev, "clocks", "onnn,transfers lacks SEGLCD_OC or SEGLCD_EXF");

	return seglcd_forbid(dev, "clock-frequency", "clocks gives the rate");
}

static int seglcd_read_bias(struct device *dev, struct seglcd_board *board)
{
	u32 fixed = board->grids[board->settings.duty].duty->bias, bias = 3;
	int ret;

	if (seglcd_has_bias(board))
		ret = seglcd_read_choice(dev, "onnn,bias", BIT(2) | BIT(3), &bias);
	else if (fixed)
		ret = seglcd_read_choice(dev, "onnn,bias", BIT(fixed), &bias);
	else
		ret = seglcd_forbid(dev, "onnn,bias", SEGLCD_NO_CONTROL);
	board->settings.bias = bias;

	return ret;
}

static int seglcd_read_frame(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_steps *steps = &board->frame;
	u32 hz = DEFAULT_FRAME_HZ;
	int ret;

	if (!steps->count)
		return seglcd_forbid(dev, "onnn,frame-frequency-hz", SEGLCD_NO_CONTROL);

	ret = seglcd_read_range(dev, "onnn,frame-frequency-hz",
				DIV_ROUND_UP(steps->lowest, SEGLCD_CENTI),
				steps->highest / SEGLCD_CENTI, &hz);
	board->settings.frame = seglcd_nearest_step(steps, hz * SEGLCD_CENTI);

	return ret;
}

static int seglcd_read_contrast(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_steps *steps = &board->contrast;
	u32 percent = steps->highest;
	int ret;

	if (!steps->count)
		return seglcd_forbid(dev, "onnn,contrast-percent", SEGLCD_NO_CONTROL);

	ret = seglcd_read_range(dev, "onnn,contrast-percent", steps->values[steps->count - 1],
				steps->highest, &percent);
	board->settings.contrast = seglcd_nearest_step(steps, percent);

	return ret;
}

int seglcd_drive_read(struct device *dev, struct seglcd_board *board)
{
	int ret;

	seglcd_steps_fill(board);

	ret = seglcd_read_bias(dev, board);
	if (ret)
		return ret;

	ret = seglcd_read_frame(dev, board);
	if (ret)
		return ret;

	return seglcd_read_contrast(dev, board);
}
