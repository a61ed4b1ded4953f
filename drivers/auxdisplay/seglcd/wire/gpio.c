// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO wire. Each edge of the clock or the strobe has a wait before it, which
 * starts when the previous GPIO call has returned. The chips have no longest pulse,
 * so a slow line or a preemption does no harm.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "gpio.h"
#include "line.h"

/* This much of the clock's phase may go on the call that changes the data. */
#define DATA_CALL_NS	250U

/* A display's own lines, if it has any, lie behind its wire. */
struct seglcd_gpio_wire {
	struct seglcd_wire wire;
	struct seglcd_gpios own_gpios;
};

/* An expander that has both lines can change them in one bus transaction. */
static noinline int seglcd_set_together(struct seglcd_gpios *gpios, int cl, int di)
{
	struct gpio_desc *descs[] = { gpios->cl.desc, gpios->di.desc };
	unsigned long levels = cl | di << 1;
	int ret;

	ret = gpiod_set_array_value_cansleep(ARRAY_SIZE(descs), descs, NULL, &levels);
	gpios->cl.level = ret ? -1 : cl;
	gpios->di.level = ret ? -1 : di;

	return ret;
}

/*
 * The data changes after the clock edge on which the chip does not sample, within
 * the wait for the other edge. That call may be held up, so the data has a shorter
 * wait of its own. All other work comes before a wait, where it takes no more time.
 */
static int seglcd_gpio_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	u32 edge = get_cycles(), setup_ticks = 0;
	const struct seglcd_delay half_period = seglcd_delay_for(seglcd_half_period_ns(wire->hz));
	const u32 spare_ns = half_period.ns - seglcd_half_period_ns(wire->wiring->max_hz);
	const int sample = !wire->wiring->falling_edge;
	struct seglcd_gpios *gpios = wire->bus;
	unsigned int bit;
	int ret;

	/* A coarse wait starts after the data has changed, and so covers the set-up time. */
	if (half_period.ticks)
		setup_ticks = seglcd_ticks(half_period.ns - min(spare_ns, DATA_CALL_NS));

	for (bit = 0; bit < size * BITS_PER_BYTE; bit++) {
		int di = !!(bytes[bit / BITS_PER_BYTE] & (BIT(7) >> bit % BITS_PER_BYTE));
		bool together = gpios->slow && gpios->di.level != di;

		if (gpios->cl.level != !sample) {
			seglcd_wait_since(edge, half_period);
			if (together)
				ret = seglcd_set_together(gpios, !sample, di);
			else
				ret = seglcd_output_set(&gpios->cl, !sample);
			if (ret)
				return ret;
			edge = get_cycles();
		}

		if (gpios->di.level != di) {
			ret = seglcd_output_set(&gpios->di, di);
			if (ret)
				return ret;
			seglcd_spin(get_cycles(), setup_ticks);
		}

		seglcd_wait_since(edge, half_period);
		ret = seglcd_output_set(&gpios->cl, sample);
		if (ret)
			return ret;
		edge = get_cycles();
	}
	seglcd_wait_since(edge, half_period);

	return seglcd_output_set(&gpios->cl, 0);
}

/* DO changes after the clock falls, so it is read just before the clock rises. */
static int seglcd_gpio_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	u32 half_period_ns = seglcd_half_period_ns(hz);
	struct seglcd_gpios *gpios = wire->bus;
	unsigned int bit;
	int ret;

	for (bit = 0; bit < size * BITS_PER_BYTE; bit++) {
		seglcd_wait(half_period_ns);
		ret = seglcd_wire_read_bit(wire, bytes, bit);
		if (ret)
			return ret;

		ret = seglcd_output_set(&gpios->cl, 1);
		if (ret)
			return ret;
		seglcd_wait(half_period_ns);

		ret = seglcd_output_set(&gpios->cl, 0);
		if (ret)
			return ret;
	}

	return 0;
}

static void seglcd_gpio_unlock(struct seglcd_wire *wire)
{
	struct seglcd_gpios *gpios = wire->bus;

	/* The clock is still high only if a transfer failed. */
	seglcd_output_set(&gpios->cl, 0);
	seglcd_output_set(&gpios->di, 0);
}

static const struct seglcd_wire_ops seglcd_gpio_ops = {
	.unlock = seglcd_gpio_unlock,
	.shift = seglcd_gpio_shift,
	.sample = seglcd_gpio_sample,
	.strobe = seglcd_wire_strobe,
	.asks = seglcd_wire_asks,
};

int seglcd_gpios_get(struct device *dev, struct seglcd_gpios *gpios)
{
	int ret;

	ret = seglcd_output_get(dev, "cl", &gpios->cl);
	if (ret)
		return ret;

	ret = seglcd_output_get(dev, "di", &gpios->di);
	if (ret)
		return ret;

	gpios->slow = gpiod_cansleep(gpios->cl.desc) && gpiod_cansleep(gpios->di.desc);

	return 0;
}

/* Makes a wire on its parent's @gpios or, if that is NULL, on lines of its own. */
struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring,
				     struct seglcd_gpios *gpios)
{
	struct seglcd_gpio_wire *w;
	int ret;

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	w->wire.bus = gpios ?: &w->own_gpios;
	w->wire.strobe = wiring->parents_strobe ? &gpios->ce : NULL;
	ret = seglcd_wire_init(&w->wire, dev, &seglcd_gpio_ops, wiring);
	if (!ret && !gpios)
		ret = seglcd_gpios_get(dev, &w->own_gpios);

	return ret ? ERR_PTR(ret) : &w->wire;
}
