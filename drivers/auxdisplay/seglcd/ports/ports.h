/* SPDX-License-Identifier: GPL-2.0-only */
/* The ports front end. A port is a GPIO, a PWM or a clock, and has one user at a time. */
#ifndef SEGLCD_PORTS_H
#define SEGLCD_PORTS_H

#include "core/core.h"

#include <linux/bitops.h>

/**
 * struct seglcd_ports - what the three kinds of port share
 * @lcd: the display
 * @claimed: the ports that have a user, changed atomically
 * @pwm: the PWMs, or NULL
 */
struct seglcd_ports {
	struct seglcd *lcd;
	unsigned long claimed;
	struct seglcd_pwm *pwm;
};

static inline int seglcd_port_claim(struct seglcd_ports *ports, unsigned int port)
{
	return test_and_set_bit(port, &ports->claimed) ? -EBUSY : 0;
}

static inline void seglcd_port_release(struct seglcd_ports *ports, unsigned int port)
{
	clear_bit(port, &ports->claimed);
}

int seglcd_ports_register(struct seglcd *lcd, struct seglcd_ports *ports);
void seglcd_ports_prepare(struct seglcd_ports *ports);

/* Only ports.c calls these, and only those that are configured. */
int seglcd_ports_add_clk(struct seglcd_ports *ports);
int seglcd_ports_add_gpio(struct seglcd_ports *ports);
int seglcd_ports_add_pwm(struct seglcd_ports *ports);
void seglcd_pwm_remember(struct seglcd_pwm *pwm);

#endif
