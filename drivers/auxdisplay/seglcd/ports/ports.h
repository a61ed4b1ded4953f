/* SPDX-License-Identifier: GPL-2.0-only */
/* The front ends for ports. A port is a GPIO, a PWM or a clock, and has one user at a time. */
#ifndef SEGLCD_PORTS_H
#define SEGLCD_PORTS_H

#include "core/core.h"

#include <linux/bitops.h>

static inline int seglcd_port_claim(struct seglcd *lcd, unsigned int port)
{
	/* P1 puts out its clock whether or not the kernel can offer it to anyone. */
	if (port == 0 && lcd->board->p1_divider)
		return -EBUSY;

	return test_and_set_bit(port, &lcd->claimed_ports) ? -EBUSY : 0;
}

static inline void seglcd_port_release(struct seglcd *lcd, unsigned int port)
{
	clear_bit(port, &lcd->claimed_ports);
}

/* Each of these exists only if it is configured. */
int seglcd_clk_register(struct seglcd *lcd);
int seglcd_gpio_register(struct seglcd *lcd);
int seglcd_pwm_register(struct seglcd *lcd);
void seglcd_pwm_remember(struct seglcd_pwm *pwm);

#endif
