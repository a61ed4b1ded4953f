// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO wire. Each wait starts when the GPIO call has returned. The chips have
 * no longest pulse, so a slow line or a preemption does no harm.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "gpio.h"
#include "line.h"

/* This much of the clock's phase may go on the call that changes the data. */
#define DATA_CALL_NS	250U

/**
 * struct seglcd_gpio_wire - a wire on GPIOs
 * @wire: the wire
 * @gpios: its clock and data lines
 * @own_gpios: what @gpios points to, unless other displays share the lines
 */
struct seglcd_gpio_wire {
	struct seglcd_wire wire;
	struct seglcd_gpios *gpios;
	struct seglcd_gpios own_gpios;
};

static struct seglcd_gpios *to_gpios(struct seglcd_wire *wire)
{
	return container_of(wire, struct seglcd_gpio_wire, wire)->gpios;
}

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
 * Makes the clock edge on which the chip does not sample, changes the data, and
 * waits for the other edge. The call for the data runs within that wait. It may
 * be held up, so the data has a shorter wait of its own.
 */
static inline int seglcd_present_bit(struct seglcd_gpios *gpios, int cl, int di,
				     struct seglcd_delay half_period, u32 setup_ticks)
{
	u32 edge;
	int ret;

	if (gpios->slow && gpios->cl.level != cl && gpios->di.level != di)
		ret = seglcd_set_together(gpios, cl, di);
	else
		ret = seglcd_output_set(&gpios->cl, cl);
	if (ret)
		return ret;

	edge = get_cycles();
	if (gpios->di.level != di) {
		ret = seglcd_output_set(&gpios->di, di);
		if (ret)
			return ret;
		seglcd_spin(get_cycles(), setup_ticks);
	}
	seglcd_wait_since(edge, half_period);

	return 0;
}

static int seglcd_gpio_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	const struct seglcd_wiring *wiring = wire->wiring;
	const struct seglcd_delay half_period = seglcd_delay_for(seglcd_half_period_ns(wiring->hz));
	const int sample = !wiring->falling_edge;
	struct seglcd_gpios *gpios = to_gpios(wire);
	u32 spare_ns = half_period.ns - seglcd_half_period_ns(wiring->max_hz);
	u32 setup_ticks = 0;
	unsigned int mask;
	int ret;

	/* A coarse wait starts after the data has changed, and so covers the set-up time. */
	if (half_period.ticks)
		setup_ticks = seglcd_ticks(half_period.ns - min(spare_ns, DATA_CALL_NS));

	for (; size; size--, bytes++) {
		for (mask = BIT(7); mask; mask >>= 1) {
			ret = seglcd_present_bit(gpios, !sample, !!(*bytes & mask), half_period,
						 setup_ticks);
			if (ret)
				return ret;

			ret = seglcd_output_set(&gpios->cl, sample);
			if (ret)
				return ret;
			seglcd_wait_since(get_cycles(), half_period);
		}
	}

	return seglcd_output_set(&gpios->cl, 0);
}

/* DO changes after the clock falls, so it is read just before the clock rises. */
static int seglcd_gpio_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	struct seglcd_output *cl = &to_gpios(wire)->cl;
	u32 half_period_ns = seglcd_half_period_ns(hz);
	unsigned int bit;
	int ret;

	for (bit = 0; bit < size * BITS_PER_BYTE; bit++) {
		seglcd_wait(half_period_ns);
		ret = seglcd_wire_read_bit(wire, bytes, bit);
		if (ret)
			return ret;

		ret = seglcd_output_set(cl, 1);
		if (ret)
			return ret;
		seglcd_wait(half_period_ns);

		ret = seglcd_output_set(cl, 0);
		if (ret)
			return ret;
	}

	return 0;
}

static void seglcd_gpio_lock(struct seglcd_wire *wire)
{
	mutex_lock(&to_gpios(wire)->lock);
}

static int seglcd_gpio_lock_interruptible(struct seglcd_wire *wire)
{
	return mutex_lock_interruptible(&to_gpios(wire)->lock) ? -ERESTARTSYS : 0;
}

static void seglcd_gpio_unlock(struct seglcd_wire *wire)
{
	struct seglcd_gpios *gpios = to_gpios(wire);

	/* The clock is still high only if a transfer failed. */
	seglcd_output_set(&gpios->cl, 0);
	seglcd_output_set(&gpios->di, 0);
	mutex_unlock(&gpios->lock);
}

/* Unlocking lowers the other lines. */
static void seglcd_gpio_park(struct seglcd_wire *wire)
{
	seglcd_wire_strobe(wire, 0);
}

static const struct seglcd_wire_ops seglcd_gpio_ops = {
	.lock = seglcd_gpio_lock,
	.lock_interruptible = seglcd_gpio_lock_interruptible,
	.unlock = seglcd_gpio_unlock,
	.shift = seglcd_gpio_shift,
	.sample = seglcd_gpio_sample,
	.strobe = seglcd_wire_strobe,
	.asks = seglcd_wire_asks,
	.park = seglcd_gpio_park,
};

static void seglcd_unregister_key(void *key)
{
	lockdep_unregister_key(key);
}

int seglcd_gpios_get(struct device *dev, struct seglcd_gpios *gpios)
{
	int ret;

	lockdep_register_key(&gpios->lock_key);
	mutex_init(&gpios->lock);
	lockdep_set_class(&gpios->lock, &gpios->lock_key);

	ret = devm_add_action_or_reset(dev, seglcd_unregister_key, &gpios->lock_key);
	if (ret)
		return ret;

	ret = seglcd_output_get(dev, "cl", &gpios->cl);
	if (ret)
		return ret;

	ret = seglcd_output_get(dev, "di", &gpios->di);
	if (ret)
		return ret;

	gpios->slow = gpiod_cansleep(gpios->cl.desc) && gpiod_cansleep(gpios->di.desc);

	return 0;
}

/* Makes a wire on another's @gpios and @strobe. For each that is NULL it gets its own. */
struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring,
				     struct seglcd_gpios *gpios, struct seglcd_output *strobe)
{
	struct seglcd_gpio_wire *w;
	int ret;

	w = devm_kzalloc(dev, sizeof(*w), GFP_KERNEL);
	if (!w)
		return ERR_PTR(-ENOMEM);

	w->gpios = gpios;
	w->wire.strobe = strobe;
	ret = seglcd_wire_init(&w->wire, dev, &seglcd_gpio_ops, wiring);
	if (ret)
		return ERR_PTR(ret);

	if (!gpios) {
		w->gpios = &w->own_gpios;
		ret = seglcd_gpios_get(dev, w->gpios);
		if (ret)
			return ERR_PTR(ret);
	}

	return &w->wire;
}
