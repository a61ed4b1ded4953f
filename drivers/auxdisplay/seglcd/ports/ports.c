// SPDX-License-Identifier: GPL-2.0-only
/* Offers a display's ports to each subsystem that can use them. */

#include "ports.h"

int seglcd_ports_register(struct seglcd *lcd, struct seglcd_ports *ports)
{
	const struct seglcd_board *board = seglcd_board_of(lcd);
	int ret = 0;

	if (!board->num_ports)
		return 0;

	ports->lcd = lcd;

	/* P1 puts out its clock whether or not the kernel can offer it to anyone. */
	if (board->p1_divider)
		seglcd_port_claim(ports, 0);

	if (IS_ENABLED(CONFIG_SEGLCD_PORT_CLK) && board->p1_divider)
		ret = seglcd_ports_add_clk(ports);
	if (IS_ENABLED(CONFIG_SEGLCD_PORT_GPIO) && !ret)
		ret = seglcd_ports_add_gpio(ports);
	if (IS_ENABLED(CONFIG_SEGLCD_PORT_PWM) && !ret && board->pwm.count)
		ret = seglcd_ports_add_pwm(ports);

	return ret;
}

/* The system is going to sleep, and no consumer has been suspended yet. */
void seglcd_ports_prepare(struct seglcd_ports *ports)
{
	if (IS_ENABLED(CONFIG_SEGLCD_PORT_PWM) && ports->pwm)
		seglcd_pwm_remember(ports->pwm);
}
