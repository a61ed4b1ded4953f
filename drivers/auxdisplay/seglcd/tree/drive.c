// SPDX-License-Identifier: GPL-2.0-only
/* How the glass is driven at first: the time base, the bias, the frame and the contrast. */

#include <linux/bitops.h>
#include <linux/math.h>

#include "chips/regs.h"
#include "read.h"

#define DEFAULT_FRAME_HZ	100

/* With a clocks property, the board comes with that clock's rate. */
void seglcd_read_clock(struct seglcd_reader *r)
{
	struct seglcd_board *board = r->board;
	const struct seglcd_clock_input *input = &board->chip->clock_input;
	const struct seglcd_oscillator *osc = &board->chip->oscillator;

	if (!seglcd_given(r, "clocks")) {
		if (!osc->typical_hz)
			seglcd_forbid(r, "clock-frequency",
				      "the chip's frame divider is not known");
		board->clock_hz = seglcd_read_range(r, "clock-frequency", osc->min_hz, osc->max_hz,
						    osc->typical_hz);
		return;
	}

	board->external_clock = true;
	board->slow_clock = board->clock_hz < input->slow_below_hz;

	if (!input->max_hz)
		seglcd_forbid(r, "clocks", "the chip takes no external clock");
	if (board->clock_hz < input->min_hz || board->clock_hz > input->max_hz)
		seglcd_refuse(r, "clocks: the rate is %u Hz, must be %u to %u", board->clock_hz,
			      input->min_hz, input->max_hz);
	if (board->own_layout &&
	    (!seglcd_has_control(r->grid, SEGLCD_CONTROL_OC) ||
	     (board->slow_clock && !seglcd_has_control(r->grid, SEGLCD_CONTROL_EXF))))
		seglcd_forbid(r, "clocks", "onnn,transfers lacks SEGLCD_OC or SEGLCD_EXF");
	seglcd_forbid(r, "clock-frequency", "clocks gives the rate");
}

static u8 seglcd_read_bias(struct seglcd_reader *r)
{
	u8 fixed = r->grid->duty->bias;

	if (!seglcd_has_bias(r->board) && !fixed)
		seglcd_forbid(r, "onnn,bias", SEGLCD_NO_CONTROL);

	return seglcd_read_choice(r, "onnn,bias", fixed ? BIT(fixed) : BIT(2) | BIT(3), 3);
}

/* Returns the nearest step to a property of at least @min, whose unit is @scale of theirs. */
static u8 seglcd_read_step(struct seglcd_reader *r, const char *name,
			   const struct seglcd_steps *steps, u32 scale, u32 min, u32 fallback)
{
	u32 value;

	if (!steps->count)
		seglcd_forbid(r, name, SEGLCD_NO_CONTROL);
	value = seglcd_read_range(r, name, min, steps->highest / scale, fallback);

	return seglcd_nearest_step(steps, value * scale);
}

void seglcd_read_drive(struct seglcd_reader *r)
{
	struct seglcd_settings *settings = &r->board->settings;
	const struct seglcd_steps *frame = &r->board->frame, *contrast = &r->board->contrast;
	u32 least_hz, least_percent;

	seglcd_steps_fill(r->board);
	least_hz = DIV_ROUND_UP(frame->lowest, SEGLCD_CENTI);
	least_percent = contrast->count ? contrast->values[contrast->count - 1] : 0;

	settings->bias = seglcd_read_bias(r);
	settings->frame = seglcd_read_step(r, "onnn,frame-frequency-hz", frame, SEGLCD_CENTI,
					   least_hz, DEFAULT_FRAME_HZ);
	settings->contrast = seglcd_read_step(r, "onnn,contrast-percent", contrast, 1,
					      least_percent, contrast->highest);
}
