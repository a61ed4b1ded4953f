/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO wire, whose lines are a display's own or are shared with others. */
#ifndef SEGLCD_WIRE_GPIO_H
#define SEGLCD_WIRE_GPIO_H

#include "wire.h"

/**
 * struct seglcd_gpios - the lines of a bus
 * @cl: the clock
 * @di: the data
 * @ce: the strobe of the displays that have none of their own, if there is one
 * @slow: @cl and @di sleep, so a call costs far more than an edge
 */
struct seglcd_gpios {
	struct seglcd_output cl;
	struct seglcd_output di;
	struct seglcd_output ce;
	bool slow;
};

int seglcd_gpios_get(struct device *dev, struct seglcd_gpios *gpios);
struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring,
				     struct seglcd_gpios *gpios);

#endif
