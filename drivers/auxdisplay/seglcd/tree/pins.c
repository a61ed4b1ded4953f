// SPDX-License-Identifier: GPL-2.0-only
/* What the chip's pins are on this board: the layout at each duty, the ports and the last pin. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "read.h"

/* Replaces the chip's own layout, which says what may and must be in the new one. */
static int seglcd_read_transfers(struct device *dev, struct seglcd_layout *layout)
{
	int count = device_property_count_u32(dev, "onnn,transfers");
	const struct seglcd_layout chip = *layout;
	char reason[SEGLCD_REASON_SIZE];
	u32 *cells;

	count = clamp(count, 1, SEGLCD_MAX_LAYOUT_CELLS);
	cells = devm_kcalloc(dev, count, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	if (!seglcd_read_cells(dev_fwnode(dev), "onnn,transfers", cells, count))
		return dev_err_probe(dev, -EINVAL, "onnn,transfers must be 1 to %u cells\n",
				     SEGLCD_MAX_LAYOUT_CELLS);
	if (seglcd_layout_parse(layout, cells, count, &chip, reason))
		return dev_err_probe(dev, -EINVAL, "onnn,transfers: %s\n", reason);

	return 0;
}

static int seglcd_add_grid(struct device *dev, struct seglcd_board *board,
			   const struct seglcd_duty *duty, unsigned int num_chips)
{
	struct seglcd_grid *grid = &board->grids[board->num_grids++];
	unsigned long board_controls = board->chip->board_controls;
	char reason[SEGLCD_REASON_SIZE];
	unsigned int control;

	grid->duty = duty;

	if (duty->cells &&
	    seglcd_layout_parse(&grid->layout, duty->cells, duty->num_cells, NULL, reason))
		return dev_err_probe(dev, -EINVAL, "the chip's table is wrong: %s\n", reason);

	for_each_set_bit(control, &board_controls, SEGLCD_NUM_CONTROLS)
		grid->layout.control_bits[control] = BIT(0);

	if (board->own_layout)
		return seglcd_read_transfers(dev, &grid->layout);

	seglcd_layout_chain(&grid->layout, num_chips);

	return 0;
}

int seglcd_grids_read(struct device *dev, struct seglcd_board *board)
{
	static const char *const needed[] = { "onnn,transfers", "onnn,ccb-address", "onnn,duty" };
	const struct seglcd_chip *chip = board->chip;
	unsigned long duties = seglcd_chip_commons(chip);
	u32 commons = __fls(duties), num_chips = 1;
	const struct seglcd_duty *duty;
	unsigned int i;
	int ret;

	for (i = 0; !seglcd_chip_listed(chip) && i < ARRAY_SIZE(needed); i++)
		if (!device_property_present(dev, needed[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s is required for a chip that is not listed\n",
					     needed[i]);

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
			board->settings.duty = board->num_grids;
		if (duty->commons == commons || !board->own_layout)
			ret = seglcd_add_grid(dev, board, duty, num_chips);
	}

	return ret;
}

int seglcd_ports_read(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_grid *grid = &board->grids[board->settings.duty];
	unsigned int most = min(grid->layout.num_bits / grid->duty->commons, SEGLCD_MAX_PORTS);
	u32 num_ports = 0, divider = 0;
	int ret;

	/* On a chip that is not listed, the layout's constants select the ports. */
	if (seglcd_chip_listed(board->chip) && !seglcd_has_control(grid, SEGLCD_CONTROL_P))
		most = 0;

	ret = seglcd_read_choice(dev, "onnn,num-ports",
				 (board->chip->port_counts | BIT(0)) & GENMASK(most, 0),
				 &num_ports);
	if (ret)
		return ret;

	if (!seglcd_has_control(grid, SEGLCD_CONTROL_PS1))
		ret = seglcd_forbid(dev, "onnn,p1-clock-divider", SEGLCD_NO_CONTROL);
	else if (!num_ports)
		ret = seglcd_forbid(dev, "onnn,p1-clock-divider", "onnn,num-ports is 0");
	else
		ret = seglcd_read_choice(dev, "onnn,p1-clock-divider", BIT(2) | BIT(8), &divider);

	board->num_ports = num_ports;
	board->p1_divider = divider;

	return ret;
}

/* Fits all grids to a glass that ends at S@last_pin, which may lie past the chip's last. */
void seglcd_wire_grids(struct seglcd_board *board, unsigned int last_pin)
{
	const struct seglcd_chip *chip = board->chip;
	unsigned int lost_pin = board->external_clock ? chip->clock_input.lost_pin : 0;
	struct seglcd_grid *grid;

	for (grid = board->grids; grid < board->grids + board->num_grids; grid++) {
		seglcd_grid_wire(grid, board->num_ports, last_pin, lost_pin);

		/* A chip with keys that has lost power stays in reset until it has had them all. */
		if (seglcd_chip_listed(chip) ? chip->has_keys : board->wiring.has_do)
			grid->in_use = BIT(grid->layout.num_transfers) - 1;
	}
}

int seglcd_last_pin_read(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_grid *grid = &board->grids[board->settings.duty];
	const struct seglcd_duty *duty = grid->duty;
	u32 last_pin = U32_MAX;
	int ret;

	ret = seglcd_read_range(dev, "onnn,last-segment-pin", board->num_ports ?: 1,
				seglcd_highest_pin(grid), &last_pin);
	if (ret)
		return ret;

	if (last_pin != U32_MAX && !seglcd_grid_has_pin(grid, last_pin))
		return dev_err_probe(dev, -EINVAL,
				     "onnn,last-segment-pin must be up to %u, or %u to %u, at this duty\n",
				     duty->gap_pin - 1, duty->gap_pin + duty->gap_size,
				     seglcd_highest_pin(grid));

	seglcd_wire_grids(board, last_pin);

	return 0;
}
