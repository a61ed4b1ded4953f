// SPDX-License-Identifier: GPL-2.0-only
/* What the chip's pins are on this board: the layout at each duty, the ports and the last pin. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "read.h"

/* Replaces the chip's own layout, which says what may and must be in the new one. */
static void seglcd_read_transfers(struct seglcd_reader *r, struct seglcd_layout *layout)
{
	int count = fwnode_property_count_u32(r->node, "onnn,transfers");
	const struct seglcd_layout chip = *layout;
	char reason[SEGLCD_REASON_SIZE];
	u32 *cells;

	count = clamp(count, 1, SEGLCD_MAX_LAYOUT_CELLS);
	cells = devm_kcalloc(r->dev, count, sizeof(*cells), GFP_KERNEL);
	if (!seglcd_allocated(r, cells))
		return;

	if (!seglcd_get_cells(r, "onnn,transfers", cells, count))
		seglcd_refuse(r, "onnn,transfers must be 1 to %u cells", SEGLCD_MAX_LAYOUT_CELLS);
	else if (seglcd_layout_parse(layout, cells, count, &chip, reason))
		seglcd_refuse(r, "onnn,transfers: %s", reason);
}

static void seglcd_add_grid(struct seglcd_reader *r, const struct seglcd_duty *duty,
			    unsigned int num_chips)
{
	struct seglcd_grid *grid = &r->board->grids[r->board->num_grids++];
	struct seglcd_layout *layout = &grid->layout;
	char reason[SEGLCD_REASON_SIZE];

	grid->duty = duty;

	/* A chip that is not listed may have the controls that need no table of values. */
	if (!duty->cells) {
		layout->control_bits[SEGLCD_CONTROL_SC] = BIT(0);
		layout->control_bits[SEGLCD_CONTROL_BU] = BIT(0);
		layout->control_bits[SEGLCD_CONTROL_DR] = BIT(0);
	} else if (seglcd_layout_parse(layout, duty->cells, duty->num_cells, NULL, reason)) {
		seglcd_refuse(r, "the chip's table is wrong: %s", reason);
	}

	if (r->board->own_layout)
		seglcd_read_transfers(r, layout);
	else
		seglcd_layout_chain(layout, num_chips);
}

void seglcd_read_grids(struct seglcd_reader *r)
{
	static const char *const needed[] = { "onnn,transfers", "onnn,ccb-address", "onnn,duty" };
	struct seglcd_board *board = r->board;
	const struct seglcd_chip *chip = board->chip;
	unsigned long duties = seglcd_chip_commons(chip);
	const struct seglcd_duty *duty;
	unsigned int i, commons, num_chips;

	for (i = 0; !seglcd_chip_listed(chip) && i < ARRAY_SIZE(needed); i++)
		if (!seglcd_given(r, needed[i]))
			seglcd_refuse(r, "%s is required for a chip that is not listed", needed[i]);

	commons = seglcd_read_choice(r, "onnn,duty", duties, __fls(duties));

	if (!chip->max_chain)
		seglcd_forbid(r, "#daisy-chained-devices", "the chip cannot be chained");
	num_chips = seglcd_read_range(r, "#daisy-chained-devices", 1, chip->max_chain, 1);

	board->own_layout = seglcd_given(r, "onnn,transfers");

	/* A chip that is not listed has more duties than a board has room for. */
	for (duty = chip->duties; duty->commons && !r->error; duty++) {
		if (duty->commons == commons)
			board->settings.duty = board->num_grids;
		if (duty->commons == commons || !board->own_layout)
			seglcd_add_grid(r, duty, num_chips);
	}
	r->grid = &board->grids[board->settings.duty];
}

void seglcd_read_ports(struct seglcd_reader *r)
{
	const struct seglcd_grid *grid = r->grid;
	unsigned int most = min(grid->layout.num_bits / grid->duty->commons, SEGLCD_MAX_PORTS);
	struct seglcd_board *board = r->board;
	unsigned long counts;

	/* On a chip that is not listed, the layout's constants select the ports. */
	if (seglcd_chip_listed(board->chip) && !seglcd_has_control(grid, SEGLCD_CONTROL_P))
		most = 0;

	counts = (board->chip->port_counts | BIT(0)) & GENMASK(most, 0);
	board->num_ports = seglcd_read_choice(r, "onnn,num-ports", counts, 0);

	if (!seglcd_has_control(grid, SEGLCD_CONTROL_PS1))
		seglcd_forbid(r, "onnn,p1-clock-divider", SEGLCD_NO_CONTROL);
	if (!board->num_ports)
		seglcd_forbid(r, "onnn,p1-clock-divider", "onnn,num-ports is 0");
	board->p1_divider = seglcd_read_choice(r, "onnn,p1-clock-divider", BIT(2) | BIT(8), 0);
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

void seglcd_read_last_pin(struct seglcd_reader *r)
{
	unsigned int last_pin, highest = seglcd_highest_pin(r->grid);
	const struct seglcd_duty *duty = r->grid->duty;

	last_pin = seglcd_read_range(r, "onnn,last-segment-pin", r->board->num_ports ?: 1, highest,
				     U32_MAX);
	if (last_pin != U32_MAX && !seglcd_grid_has_pin(r->grid, last_pin))
		seglcd_refuse(r,
			      "onnn,last-segment-pin must be up to %u, or %u to %u, at this duty",
			      duty->gap_pin - 1, duty->gap_pin + duty->gap_size, highest);

	seglcd_wire_grids(r->board, last_pin);
}
