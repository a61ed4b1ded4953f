// SPDX-License-Identifier: GPL-2.0-only
/* Offers a display's ports to each subsystem that can use them. */

#include "ports.h"

int seglcd_ports_register(struct seglcd *lcd)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	struct seglcd_ports *ports;
	int ret = 0;

	if (!info->caps->num_ports)
		return 0;

	ports = devm_kzalloc(info->dev, sizeof(*ports), GFP_KERNEL);
	if (!ports)
		return -ENOMEM;

	ports->lcd = lcd;
	ports->info = info;

	/* P1 puts out its clock whether or not the kernel can offer it to anyone. */
	if (info->caps->p1_divider)
		seglcd_port_claim(ports, 0);

	if (IS_ENABLED(CONFIG_SEGLCD_PORT_CLK) && info->caps->p1_divider)
		ret = seglcd_ports_add_clk(ports);
	if (IS_ENABLED(CONFIG_SEGLCD_PORT_GPIO) && !ret)
		ret = seglcd_ports_add_gpio(ports);
	if (IS_ENABLED(CONFIG_SEGLCD_PORT_PWM) && !ret && info->caps->pwm.count)
		ret = seglcd_ports_add_pwm(ports);

	return ret;
}
