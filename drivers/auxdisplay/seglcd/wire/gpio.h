/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO wire, whose lines are a display's own or are shared with others. */
#ifndef SEGLCD_WIRE_GPIO_H
#define SEGLCD_WIRE_GPIO_H

#include <linux/lockdep.h>
#include <linux/mutex.h>

#include "wire.h"

/**
 * struct seglcd_gpios - a clock line and a data line
 * @lock: protects the levels of the lines, and is held for a whole update
 * @lock_key: a lock class of its own, since CE may be a port on other lines
 * @cl: the clock
 * @di: the data
 * @slow: both lines sleep, so a call costs far more than an edge
 */
struct seglcd_gpios {
	struct mutex lock; /* see above */
	struct lock_class_key lock_key;
	struct seglcd_output cl;
	struct seglcd_output di;
	bool slow;
};

int seglcd_gpios_get(struct device *dev, struct seglcd_gpios *gpios);
struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring,
				     struct seglcd_gpios *gpios, struct seglcd_output *strobe);

#endif
