// SPDX-License-Identifier: GPL-2.0-only
/* The LC75843's P1 as a clock output. It runs whenever the chip's time base does. */

#include <linux/clk-provider.h>

#include "ports.h"

int seglcd_clk_register(struct seglcd *lcd)
{
	const struct seglcd_board *board = lcd->board;
	struct device *dev = lcd->dev.parent;
	char usual[SEGLCD_MAX_NAME + sizeof("-p1")];
	const char *name = board->clock_name ?: usual;
	struct clk_hw *hw;

	if (!board->p1_divider)
		return 0;

	snprintf(usual, sizeof(usual), "%s-p1", dev_name(&lcd->dev));
	hw = devm_clk_hw_register_fixed_rate(dev, name, NULL, 0,
					     board->clock_hz / board->p1_divider);
	if (IS_ERR(hw))
		return dev_err_probe(dev, PTR_ERR(hw),
				     "cannot register P1 as the clock %s; clock-output-names must be unique\n",
				     name);

	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, hw);
}
