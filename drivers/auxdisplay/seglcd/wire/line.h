/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines and the waits between edges, for the wires and for the core's INH and RES. */
#ifndef SEGLCD_LINE_H
#define SEGLCD_LINE_H

#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/time64.h>

#include "compat.h"
#include "wait.h"
#include "wire.h"

/**
 * struct seglcd_delay - a wait that is worked out once for a run of edges
 * @ticks: its length on the cycle counter, or 0 if that is not to be used
 * @ns: its length
 */
struct seglcd_delay {
	u32 ticks;
	u32 ns;
};

int seglcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **desc);
bool seglcd_writes_are_posted(struct gpio_desc *desc);
int seglcd_output_get(struct device *dev, const char *name, struct seglcd_output *output);

u32 seglcd_ticks(u32 ns);
struct seglcd_delay seglcd_delay_for(u32 ns);
void seglcd_wait_coarsely(u32 ns);
void seglcd_wait(u32 ns);

int seglcd_wire_init(struct seglcd_wire *wire, struct device *dev,
		     const struct seglcd_wire_ops *ops, const struct seglcd_wiring *wiring);
int seglcd_wire_strobe(struct seglcd_wire *wire, int level);
int seglcd_wire_strobe_and_wait(struct seglcd_wire *wire, int level);
int seglcd_wire_asks(struct seglcd_wire *wire, u32 settle_ns);
int seglcd_wire_read_bit(struct seglcd_wire *wire, u8 *bytes, unsigned int bit);

static inline u32 seglcd_half_period_ns(u32 hz)
{
	return DIV_ROUND_UP(NSEC_PER_SEC / 2, hz);
}

/* A read cannot overtake a write, so it returns only when the controller has them all. */
static inline void seglcd_output_flush(const struct seglcd_output *output)
{
	if (unlikely(output->posted))
		gpiod_get_value_cansleep(output->desc);
}

static inline int seglcd_output_set(struct seglcd_output *output, int level)
{
	int ret;

	if (output->level == level)
		return 0;

	ret = gpiod_set_value_cansleep(output->desc, level);
	output->level = ret ? -1 : level;
	seglcd_output_flush(output);

	return ret;
}

/* @start is a reading of the cycle counter. A coarse wait cannot use it, and starts now. */
static inline void seglcd_wait_since(u32 start, struct seglcd_delay delay)
{
	if (likely(delay.ticks))
		seglcd_spin(start, delay.ticks);
	else
		seglcd_wait_coarsely(delay.ns);
}

#endif
