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
	const struct seglcd_info *info = ports->info;
	char usual[SEGLCD_MAX_NAME + sizeof("-p1")];
	const char *name = info->clock_name ?: usual;
	struct clk_hw *hw;

	snprintf(usual, sizeof(usual), "%s-p1", info->name);
	hw = clk_hw_register_fixed_rate(info->dev, name, NULL, 0,
					info->caps->clock_hz / info->caps->p1_divider);
	if (IS_ERR(hw))
		return dev_err_probe(info->dev, PTR_ERR(hw),
				     "cannot register P1 as the clock %s; clock-output-names must be unique\n",
				     name);

	return devm_add_action_or_reset(info->dev, seglcd_clk_unregister, hw) ?:
	       devm_of_clk_add_hw_provider(info->dev, of_clk_hw_simple_get, hw);
}
