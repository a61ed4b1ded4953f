// SPDX-License-Identifier: GPL-2.0-only
/* The LC75843's P1 as a clock output. It runs whenever the chip's time base does. */

#include <linux/clk-provider.h>

#include "ports.h"

static void seglcd_clk_unregister(void *hw)
{
	clk_hw_unregister_fixed_rate(hw);
}

int seglcd_ports_add_clk(struct seglcd_ports *ports)
{
	const struct seglcd_board *board = seglcd_board_of(ports->lcd);
	struct device *dev = seglcd_parent(ports->lcd);
	char usual[SEGLCD_MAX_NAME + sizeof("-p1")];
	const char *name = board->clock_name ?: usual;
	struct clk_hw *hw;
	int ret;

	snprintf(usual, sizeof(usual), "%s-p1", seglcd_name(ports->lcd));
	hw = clk_hw_register_fixed_rate(dev, name, NULL, 0, board->clock_hz / board->p1_divider);
	if (IS_ERR(hw))
		return dev_err_probe(dev, PTR_ERR(hw),
				     "cannot register P1 as the clock %s; clock-output-names must be unique\n",
				     name);

	ret = devm_add_action_or_reset(dev, seglcd_clk_unregister, hw);
	if (ret)
		return ret;

	return devm_of_clk_add_hw_provider(dev, of_clk_hw_simple_get, hw);
}
