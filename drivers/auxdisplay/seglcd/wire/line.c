// SPDX-License-Identifier: GPL-2.0-only
/* The strobe and DO, which are GPIOs on every wire, and the waits between edges. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>

#include "line.h"
#include "wait.h"

#define SLEEP_FROM_NS	(10 * NSEC_PER_USEC)

/* Gets the line of the property NAME-gpios. */
int seglcd_line_get(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **desc)
{
	*desc = devm_gpiod_get(dev, name, flags);
	if (IS_ERR(*desc))
		return dev_err_probe(dev, PTR_ERR(*desc), "%s-gpios: cannot get the line\n", name);

	return 0;
}

/* Waits for at least @ns. */
void seglcd_wait(u32 ns)
{
	/*
	 * Without high-resolution timers, the clock may tick only once a jiffy.
	 * The two extra microseconds cover the rounding of udelay().
	 */
	if (ns < SLEEP_FROM_NS && hrtimer_resolution == 1)
		seglcd_spin(ns);
	else
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC) + 2);
}

int seglcd_wire_init(struct seglcd_wire *wire, struct device *dev,
		     const struct seglcd_wire_ops *ops, const struct seglcd_wiring *wiring)
{
	int ret = 0;

	wire->ops = ops;
	wire->wiring = wiring;
	wire->half_ns = seglcd_half_period_ns(wiring->hz);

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

	seglcd_wait(wire->half_ns);
	ret = seglcd_line_set(wire->strobe, level);
	seglcd_wait(wire->half_ns);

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
