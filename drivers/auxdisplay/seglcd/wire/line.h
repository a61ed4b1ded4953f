/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines and the waits between edges, for both wires and for the core's INH and RES. */
#ifndef SEGLCD_LINE_H
#define SEGLCD_LINE_H

#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/time64.h>

#include "compat.h"
#include "wait.h"
#include "wire.h"

static inline u32 seglcd_half_period_ns(u32 hz)
{
	return DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
}

static inline int seglcd_line_set(struct seglcd_line *line, int level)
{
	int ret;

	if (line->level == level)
		return 0;

	ret = gpiod_set_value_cansleep(line->desc, level);
	line->level = ret ? -1 : level;

	return ret;
}

int seglcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **desc);
struct seglcd_delay seglcd_delay_for(u32 ns);
void seglcd_wait_coarsely(u32 ns);

static inline void seglcd_wait(struct seglcd_delay delay)
{
	if (likely(delay.ticks))
		seglcd_spin(delay.ticks);
	else
		seglcd_wait_coarsely(delay.ns);
}

int seglcd_wire_init(struct seglcd_wire *wire, struct device *dev,
		     const struct seglcd_wire_ops *ops, const struct seglcd_wiring *wiring);
int seglcd_wire_strobe(struct seglcd_wire *wire, int level);
int seglcd_wire_asks(struct seglcd_wire *wire, u32 settle_ns);

#endif
