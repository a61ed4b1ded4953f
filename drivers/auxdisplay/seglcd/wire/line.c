// SPDX-License-Identifier: GPL-2.0-only
/* The strobe and DO, which are GPIOs on every wire, and the waits between edges. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/pci.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "line.h"

#define SLEEP_FROM_NS	(10 * NSEC_PER_USEC)
#define MEASURE_US	1000

/* The rate of get_cycles(), or 0 if that is not known. It is set once, before any probe. */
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

/*
 * Writes to a GPIO controller behind PCI, such as the Raspberry Pi 5's RP1, queue
 * up while the link sleeps, and then reach the pins in a bunch. Raspberry Pi's own
 * kernels make the RP1 a child of the host bridge, which only its node shows.
 */
bool seglcd_writes_are_posted(struct gpio_desc *desc)
{
	struct device *dev;

	/* A call that may sleep waits for the controller's answer. */
	if (gpiod_cansleep(desc))
		return false;

	for (dev = gpiod_to_chip(desc)->parent; dev; dev = dev->parent)
		if (dev_is_pci(dev) || device_property_match_string(dev, "device_type", "pci") >= 0)
			return true;

	return false;
}

/* Gets the line of the property NAME-gpios, and drives it low. */
int seglcd_output_get(struct device *dev, const char *name, struct seglcd_output *output)
{
	int ret;

	ret = seglcd_line_get(dev, name, GPIOD_OUT_LOW, &output->desc);
	if (ret)
		return ret;

	output->posted = seglcd_writes_are_posted(output->desc);

	return 0;
}

/* Reads the kernel's clock, and returns whether that runs on the cycle counter. */
static bool seglcd_clock_counts_cycles(struct system_time_snapshot *snapshot)
{
	u32 before = get_cycles();

	ktime_get_snapshot_id(CLOCK_MONOTONIC_RAW, snapshot);

	return (u32)snapshot->cycles - before <= (u32)get_cycles() - before;
}

/*
 * The cycle counter is far quicker to read than the kernel's clock, but it may
 * be missing or change its rate. It is used only while the kernel keeps its time
 * by it, which vouches for one steady rate on all CPUs.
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

u32 seglcd_ticks(u32 ns)
{
	return seglcd_ticks_for(ns, seglcd_cycles_khz);
}

/* The kernel may find the counter unstable at any time, so a delay is not kept for long. */
struct seglcd_delay seglcd_delay_for(u32 ns)
{
	struct seglcd_delay delay = { .ns = ns };
	struct system_time_snapshot snapshot;

	if (seglcd_cycles_khz && ns < SLEEP_FROM_NS && seglcd_clock_counts_cycles(&snapshot))
		delay.ticks = seglcd_ticks(ns);

	return delay;
}

/* This follows the rule of wait.h in microseconds, and adds one for what udelay() rounds off. */
void seglcd_wait_coarsely(u32 ns)
{
	fsleep(seglcd_ticks_for(ns, USEC_PER_MSEC) + 1);
}

void seglcd_wait(u32 ns)
{
	u32 start = get_cycles();

	seglcd_wait_since(start, seglcd_delay_for(ns));
}

int seglcd_wire_init(struct seglcd_wire *wire, struct device *dev,
		     const struct seglcd_wire_ops *ops, const struct seglcd_wiring *wiring)
{
	int ret;

	wire->ops = ops;
	wire->wiring = wiring;
	wire->hz = wiring->hz;

	if (wiring->strobe) {
		wire->strobe = &wire->own_strobe;
		ret = seglcd_output_get(dev, wiring->strobe, wire->strobe);
		if (ret)
			return ret;
	}

	return wiring->has_do ? seglcd_line_get(dev, "do", GPIOD_IN, &wire->data_out) : 0;
}

int seglcd_wire_strobe(struct seglcd_wire *wire, int level)
{
	if (!wire->strobe || wire->strobe->level == level)
		return 0;

	seglcd_wait(seglcd_half_period_ns(wire->hz));

	return seglcd_output_set(wire->strobe, level);
}

/* An SPI controller may start its clock at once, also for another device. */
int seglcd_wire_strobe_and_wait(struct seglcd_wire *wire, int level)
{
	int ret = seglcd_wire_strobe(wire, level);

	seglcd_wait(seglcd_half_period_ns(wire->hz));

	return ret;
}

int seglcd_wire_asks(struct seglcd_wire *wire, u32 settle_ns)
{
	int ret;

	ret = seglcd_wire_strobe(wire, 0);
	if (ret)
		return ret;

	seglcd_wait(settle_ns);
	ret = gpiod_get_value_cansleep(wire->data_out);

	return ret < 0 ? ret : !ret;
}

/* Shifts DO's level into the byte that holds @bit. Eight calls in a row fill a byte. */
int seglcd_wire_read_bit(struct seglcd_wire *wire, u8 *bytes, unsigned int bit)
{
	int level = gpiod_get_value_cansleep(wire->data_out);
	u8 *byte = &bytes[bit / BITS_PER_BYTE];

	if (level < 0)
		return level;

	*byte = *byte << 1 | level;

	return 0;
}
