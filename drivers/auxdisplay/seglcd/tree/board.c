// SPDX-License-Identifier: GPL-2.0-only
/* How the chip's pins are used and how it is set at first, checked against its table. */

#include <linux/bitops.h>
#include <linux/math.h>

#include "chips/regs.h"
#include "read.h"

#define DEFAULT_FRAME_HZ	100
#define NO_CONTROL		"the chip, or onnn,transfers, has no bits for it"

static int seglcd_require(struct device *dev, const char *name)
{
	if (device_property_present(dev, name))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s is required for a chip that is not listed\n", name);
}

static int seglcd_read_family(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_chip *chip = board->chip;
	const struct seglcd_foreign *foreign;
	u32 address = chip->address;
	int ret;

	for (foreign = chip->family->foreign; foreign->name; foreign++)
		if (seglcd_forbid(dev, foreign->name, foreign->reason))
			return -EINVAL;

	if (!chip->duties->cells) {
		ret = seglcd_require(dev, "onnn,transfers") ?:
		      seglcd_require(dev, "onnn,ccb-address") ?:
		      seglcd_require(dev, "onnn,duty");
		if (ret)
			return ret;
	}

	ret = seglcd_read_range(dev, "onnn,ccb-address", 0, U8_MAX, &address);
	board->address = address;
	board->key_address = address + 1;

	return ret;
}

static int seglcd_read_clock(struct device *dev, struct seglcd_board *board, unsigned long hz)
{
	const struct seglcd_clock_input *input = &board->chip->clock_input;
	const struct seglcd_oscillator *osc = &board->chip->oscillator;

	if (!device_property_present(dev, "clocks")) {
		board->clock_hz = osc->typical_hz;
		if (!osc->typical_hz)
			return seglcd_forbid(dev, "clock-frequency",
					     "the chip's frame divider is not known");

		return seglcd_read_range(dev, "clock-frequency", osc->min_hz, osc->max_hz,
					 &board->clock_hz);
	}

	if (hz < input->min_hz || hz > input->max_hz)
		return dev_err_probe(dev, -EINVAL, "clocks: the rate is %lu Hz, must be %u to %u\n",
				     hz, input->min_hz, input->max_hz);

	board->clock_hz = hz;
	board->external_clock = true;
	board->slow_clock = hz < input->slow_below_hz;

	return seglcd_forbid(dev, "clock-frequency", "clocks gives the rate");
}

/* Replaces the chip's own layout, which says what may and must be in the new one. */
static int seglcd_read_transfers(struct device *dev, struct seglcd_grid *grid)
{
	const struct seglcd_layout chip = grid->layout;
	int count = device_property_count_u32(dev, "onnn,transfers");
	struct seglcd_duty *duty = &grid->duty;
	char reason[SEGLCD_REASON_SIZE];
	u32 *cells;

	if (count <= 0 || count > SEGLCD_MAX_LAYOUT_CELLS)
		return dev_err_probe(dev, -EINVAL, "onnn,transfers must be 1 to %u cells\n",
				     SEGLCD_MAX_LAYOUT_CELLS);

	cells = devm_kcalloc(dev, count, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	device_property_read_u32_array(dev, "onnn,transfers", cells, count);
	if (seglcd_layout_parse(&grid->layout, cells, count, &chip, reason))
		return dev_err_probe(dev, -EINVAL, "onnn,transfers: %s\n", reason);

	duty->evidence = "given by the board";
	duty->assumed = 0;
	if (!duty->last_pin)
		duty->last_pin = DIV_ROUND_UP(grid->layout.num_bits, duty->commons);

	return 0;
}

static int seglcd_add_grid(struct device *dev, struct seglcd_board *board,
			   const struct seglcd_duty *duty, unsigned int num_chips)
{
	struct seglcd_grid *grid = &board->grids[board->num_grids++];
	unsigned long board_controls = board->chip->board_controls;
	char reason[SEGLCD_REASON_SIZE];
	unsigned int control;

	grid->duty = *duty;
	grid->commons_reversed = board->chip->commons_reversed;

	if (duty->cells &&
	    seglcd_layout_parse(&grid->layout, duty->cells, duty->num_cells, NULL, reason))
		return dev_err_probe(dev, -EINVAL, "the chip's table is wrong: %s\n", reason);

	for_each_set_bit(control, &board_controls, SEGLCD_NUM_CONTROLS)
		grid->layout.control_bits[control] = BIT(0);

	if (board->own_layout)
		return seglcd_read_transfers(dev, grid);

	seglcd_layout_chain(&grid->layout, num_chips);
	grid->duty.last_pin *= num_chips;

	return 0;
}

static int seglcd_read_grids(struct device *dev, struct seglcd_board *board,
			     struct seglcd_settings *settings)
{
	const struct seglcd_chip *chip = board->chip;
	unsigned long duties = seglcd_chip_commons(chip);
	u32 commons = __fls(duties), num_chips = 1;
	const struct seglcd_duty *duty;
	int ret;

	ret = seglcd_read_choice(dev, "onnn,duty", duties, &commons);
	if (ret)
		return ret;

	if (chip->max_chain)
		ret = seglcd_read_range(dev, "#daisy-chained-devices", 1, chip->max_chain,
					&num_chips);
	else
		ret = seglcd_forbid(dev, "#daisy-chained-devices", "the chip cannot be chained");

	board->own_layout = device_property_present(dev, "onnn,transfers");

	for (duty = chip->duties; duty->commons && !ret; duty++) {
		if (duty->commons == commons)
			settings->duty = board->num_grids;
		if (duty->commons == commons || !board->own_layout)
			ret = seglcd_add_grid(dev, board, duty, num_chips);
	}

	return ret;
}

static int seglcd_read_ports(struct device *dev, struct seglcd_board *board,
			     const struct seglcd_grid *grid)
{
	bool has_ports = seglcd_has_control(grid, SEGLCD_CONTROL_P);
	u32 num_ports = 0, divider = 0;
	int ret;

	ret = seglcd_read_choice(dev, "onnn,num-ports",
				 has_ports ? board->chip->port_counts : BIT(0), &num_ports);
	if (ret)
		return ret;

	if (!seglcd_has_control(grid, SEGLCD_CONTROL_PS1))
		ret = seglcd_forbid(dev, "onnn,p1-clock-divider", NO_CONTROL);
	else if (!num_ports)
		ret = seglcd_forbid(dev, "onnn,p1-clock-divider", "onnn,num-ports is 0");
	else
		ret = seglcd_read_choice(dev, "onnn,p1-clock-divider", BIT(2) | BIT(8), &divider);

	board->num_ports = num_ports;
	board->p1_divider = divider;

	return ret;
}

static int seglcd_read_last_pin(struct device *dev, struct seglcd_board *board,
				const struct seglcd_duty *duty)
{
	unsigned int i, lost_pin = board->external_clock ? board->chip->clock_input.lost_pin : 0;
	u32 last_pin = U32_MAX;
	int ret;

	ret = seglcd_read_range(dev, "onnn,last-segment-pin", board->num_ports ?: 1,
				duty->last_pin, &last_pin);
	if (ret)
		return ret;

	if (last_pin != U32_MAX && !seglcd_duty_has_pin(duty, last_pin))
		return dev_err_probe(dev, -EINVAL,
				     "onnn,last-segment-pin must be up to %u, or %u to %u, at this duty\n",
				     duty->gap_pin - 1, duty->gap_pin + duty->gap_size,
				     duty->last_pin);

	for (i = 0; i < board->num_grids; i++)
		seglcd_grid_wire(&board->grids[i], board->num_ports, last_pin, lost_pin);

	return 0;
}

static int seglcd_read_bias(struct device *dev, struct seglcd_board *board)
{
	u32 fixed = board->grids[board->settings.duty].duty.bias, bias = 3;
	int ret;

	if (seglcd_has_bias(board))
		ret = seglcd_read_choice(dev, "onnn,bias", BIT(2) | BIT(3), &bias);
	else if (fixed)
		ret = seglcd_read_choice(dev, "onnn,bias", BIT(fixed), &bias);
	else
		ret = seglcd_forbid(dev, "onnn,bias", NO_CONTROL);
	board->settings.bias = bias;

	return ret;
}

static int seglcd_read_frame(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_steps *steps = &board->frame;
	u32 hz = DEFAULT_FRAME_HZ;
	int ret;

	if (!steps->count)
		return seglcd_forbid(dev, "onnn,frame-frequency-hz", NO_CONTROL);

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
		return seglcd_forbid(dev, "onnn,contrast-percent", NO_CONTROL);

	ret = seglcd_read_range(dev, "onnn,contrast-percent", steps->values[steps->count - 1],
				steps->highest, &percent);
	board->settings.contrast = seglcd_nearest_step(steps, percent);

	return ret;
}

int seglcd_board_read(struct device *dev, unsigned long clock_hz, struct seglcd_board *board)
{
	const struct seglcd_grid *grid;
	int ret;

	ret = seglcd_read_family(dev, board) ?:
	      seglcd_read_clock(dev, board, clock_hz) ?:
	      seglcd_read_grids(dev, board, &board->settings);
	if (ret)
		return ret;

	grid = &board->grids[board->settings.duty];
	if (board->own_layout && board->external_clock &&
	    (!seglcd_has_control(grid, SEGLCD_CONTROL_OC) ||
	     (board->slow_clock && !seglcd_has_control(grid, SEGLCD_CONTROL_EXF))))
		return seglcd_forbid(dev, "clocks", "onnn,transfers lacks SEGLCD_OC or SEGLCD_EXF");

	ret = seglcd_read_ports(dev, board, grid) ?: seglcd_read_last_pin(dev, board, &grid->duty);
	if (ret)
		return ret;

	seglcd_steps_fill(board);

	return seglcd_read_bias(dev, board) ?:
	       seglcd_read_frame(dev, board) ?:
	       seglcd_read_contrast(dev, board);
}
