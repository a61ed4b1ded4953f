// SPDX-License-Identifier: GPL-2.0-only
/* The strobe and DO, which are GPIOs on every wire, and the waits between edges. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/timekeeping.h>

#include "line.h"

#define SLEEP_FROM_NS	(10 * NSEC_PER_USEC)
#define MEASURE_US	1000

/* The rate of get_cycles(), or 0 if it cannot be trusted. It is set once, before any probe. */
static u32 seglcd_cycles_khz __ro_after_init;

/* Gets the line of the property NAME-gpios. */
int seglcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **desc)
{
	*desc = devm_gpiod_get(dev, name, flags);
	if (IS_ERR(*desc))
		return dev_err_probe(dev, PTR_ERR(*desc), "%s-gpios: cannot get the line\n", name);

	return 0;
}

/* Reads the kernel's clock, and returns whether that runs on the cycle counter. */
static bool __init seglcd_clock_counts_cycles(struct system_time_snapshot *snapshot)
{
	u32 before = get_cycles();

	ktime_get_snapshot_id(CLOCK_MONOTONIC_RAW, snapshot);

	return (u32)snapshot->cycles - before <= (u32)get_cycles() - before;
}

/*
 * The cycle counter is far quicker to read than the kernel's clock, but it may
 * be missing or change its rate. It is used only if the kernel keeps its time by
 * it, which vouches for one steady rate on all CPUs.
 */
void __init seglcd_wires_init(void)
{
	struct system_time_snapshot first, last;

	if (!seglcd_clock_counts_cycles(&first))
		return;

	fsleep(MEASURE_US);
	if (seglcd_clock_counts_cycles(&last) && last.monoraw - first.monoraw < NSEC_PER_SEC / 2)
		seglcd_cycles_khz = seglcd_counter_khz(last.cycles - first.cycles,
						       last.monoraw - first.monoraw);
}

struct seglcd_delay seglcd_delay_for(u32 ns)
{
	bool spin = seglcd_cycles_khz && ns < SLEEP_FROM_NS;

	return (struct seglcd_delay){ spin ? seglcd_ticks_for(ns, seglcd_cycles_khz) : 0, ns };
}

/* This follows the rule of wait.h in microseconds, and adds one for what udelay() rounds off. */
void seglcd_wait_coarsely(u32 ns)
{
	fsleep(seglcd_ticks_for(ns, USEC_PER_MSEC) + 1);
}

int seglcd_wire_init(struct seglcd_wire *wire, struct device *dev,
		     const struct seglcd_wire_ops *ops, const struct seglcd_wiring *wiring)
{
	int ret = 0;

	wire->ops = ops;
	wire->wiring = wiring;
	wire->half_period = seglcd_delay_for(seglcd_half_period_ns(wiring->hz));

	if (wiring->strobe) {
		wire->strobe = &wire->own_strobe;
		ret = seglcd_line_get(dev, wiring->strobe, GPIOD_OUT_LOW, &wire->own_strobe.desc);
	}
	if (!ret && wiring->has_do)
		ret = seglcd_line_get(dev, "do", GPIOD_IN, &wire->data_out);

	return ret;
}

int seglcd_wire_strobe(struct seglcd_wire *wire, int level)
{
	int ret;

	if (!wire->strobe || wire->strobe->level == level)
		return 0;

	seglcd_wait(wire->half_period);
	ret = seglcd_line_set(wire->strobe, level);
	seglcd_wait(wire->half_period);

	return ret;
}

int seglcd_wire_asks(struct seglcd_wire *wire, u32 settle_ns)
{
	int ret;

	ret = seglcd_wire_strobe(wire, 0);
	if (ret)
		return ret;

	seglcd_wait(seglcd_delay_for(settle_ns));
	ret = gpiod_get_value_cansleep(wire->data_out);

	return ret < 0 ? ret : !ret;
}
