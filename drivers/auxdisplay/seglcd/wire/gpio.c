// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO wire: lines of a display's own, or those of an onnn,ccb-gpio parent.
 * Each wait starts when the GPIO call has returned. The chips have no longest
 * pulse, so a slow line or a preemption does no harm.
 */

#include <linux/bitops.h>
#include <linux/lockdep.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "line.h"

/**
 * struct seglcd_lines - a clock line and a data line, for one display or several
 * @lock: protects the levels of the lines, and is held for a whole update
 * @lock_key: a lock class of its own, since CE may be a port on other lines
 * @cl: the clock
 * @di: the data
 * @slow: both lines sleep, so a call costs far more than an edge
 * @ce: the parent's CE, if it has one
 * @addresses: the addresses in use on @ce, changed atomically
 */
struct seglcd_lines {
	struct mutex lock; /* see above */
	struct lock_class_key lock_key;
	struct seglcd_line cl;
	struct seglcd_line di;
	bool slow;
	struct seglcd_line ce;
	DECLARE_BITMAP(addresses, U8_MAX + 1);
};

struct seglcd_gpio_wire {
	struct seglcd_wire wire;
	struct seglcd_lines *lines;
	u8 num_claimed;
};

static struct seglcd_lines *seglcd_lines(struct seglcd_wire *wire)
{
	return container_of(wire, struct seglcd_gpio_wire, wire)->lines;
}

/* An expander that has both lines can change them in one bus transaction. */
static noinline int seglcd_set_together(struct seglcd_lines *lines, int cl, int di)
{
	struct gpio_desc *descs[] = { lines->cl.desc, lines->di.desc };
	unsigned long levels = cl | di << 1;
	int ret;

	ret = gpiod_set_array_value_cansleep(ARRAY_SIZE(descs), descs, NULL, &levels);
	lines->cl.level = ret ? -1 : cl;
	lines->di.level = ret ? -1 : di;

	return ret;
}

/* The data changes with the clock edge on which the chip does not sample it. */
static inline int seglcd_set_both(struct seglcd_lines *lines, int cl, int di)
{
	if (lines->slow && lines->cl.level != cl && lines->di.level != di)
		return seglcd_set_together(lines, cl, di);

	return seglcd_line_set(&lines->cl, cl) ?: seglcd_line_set(&lines->di, di);
}

static int seglcd_gpio_shift(struct seglcd_wire *wire, const u8 *bytes, size_t size)
{
	struct seglcd_lines *lines = seglcd_lines(wire);
	const int sample = !wire->wiring->falling_edge;
	const struct seglcd_delay half_period = wire->half_period;
	unsigned int mask;
	int ret;

	for (; size; size--, bytes++) {
		for (mask = BIT(7); mask; mask >>= 1) {
			ret = seglcd_set_both(lines, !sample, !!(*bytes & mask));
			if (ret)
				return ret;
			seglcd_wait(half_period);

			ret = seglcd_line_set(&lines->cl, sample);
			if (ret)
				return ret;
			seglcd_wait(half_period);
		}
	}

	return seglcd_line_set(&lines->cl, 0);
}

/* DO changes after the clock falls, so it is read just before the clock rises. */
static int seglcd_gpio_sample(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz)
{
	struct seglcd_delay half_period = seglcd_delay_for(seglcd_half_period_ns(hz));
	struct seglcd_line *cl = &seglcd_lines(wire)->cl;
	unsigned int bit;
	int ret;

	memset(bytes, 0, size);

	for (bit = 0; bit < size * BITS_PER_BYTE; bit++) {
		seglcd_wait(half_period);
		ret = gpiod_get_value_cansleep(wire->data_out);
		if (ret < 0)
			return ret;
		if (ret)
			bytes[bit / BITS_PER_BYTE] |= BIT(7) >> bit % BITS_PER_BYTE;

		ret = seglcd_line_set(cl, 1);
		if (ret)
			return ret;
		seglcd_wait(half_period);

		ret = seglcd_line_set(cl, 0);
		if (ret)
			return ret;
	}

	return 0;
}

static void seglcd_gpio_lock(struct seglcd_wire *wire)
{
	mutex_lock(&seglcd_lines(wire)->lock);
}

static int seglcd_gpio_lock_interruptible(struct seglcd_wire *wire)
{
	return mutex_lock_interruptible(&seglcd_lines(wire)->lock) ? -ERESTARTSYS : 0;
}

static void seglcd_gpio_unlock(struct seglcd_wire *wire)
{
	struct seglcd_lines *lines = seglcd_lines(wire);

	/* The clock is still high only if the update failed. */
	seglcd_line_set(&lines->cl, 0);
	seglcd_line_set(&lines->di, 0);
	mutex_unlock(&lines->lock);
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

static struct seglcd_lines *seglcd_lines_get(struct device *dev)
{
	struct seglcd_lines *lines;
	int ret;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	lockdep_register_key(&lines->lock_key);
	mutex_init(&lines->lock);
	lockdep_set_class(&lines->lock, &lines->lock_key);

	ret = devm_add_action_or_reset(dev, seglcd_unregister_key, &lines->lock_key) ?:
	      seglcd_line_get(dev, "cl", GPIOD_OUT_LOW, &lines->cl.desc) ?:
	      seglcd_line_get(dev, "di", GPIOD_OUT_LOW, &lines->di.desc);
	if (ret)
		return ERR_PTR(ret);

	lines->slow = gpiod_cansleep(lines->cl.desc) && gpiod_cansleep(lines->di.desc);

	return lines;
}

static void seglcd_release_addresses(void *data)
{
	struct seglcd_gpio_wire *gpio = data;

	while (gpio->num_claimed)
		clear_bit((u8)(gpio->wire.wiring->address + --gpio->num_claimed),
			  gpio->lines->addresses);
}

/* Chips on one CE line are told apart by their addresses alone. */
static int seglcd_share_strobe(struct seglcd_gpio_wire *gpio, struct device *dev)
{
	const struct seglcd_wiring *wiring = gpio->wire.wiring;
	int ret;

	ret = devm_add_action(dev, seglcd_release_addresses, gpio);
	if (ret)
		return ret;

	for (; gpio->num_claimed < wiring->num_addresses; gpio->num_claimed++) {
		u8 address = wiring->address + gpio->num_claimed;

		if (test_and_set_bit(address, gpio->lines->addresses))
			return dev_err_probe(dev, -EBUSY,
					     "ce-gpios: another chip on the parent's line has the address 0x%02x\n",
					     address);
	}
	gpio->wire.strobe = &gpio->lines->ce;

	return 0;
}

struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring)
{
	struct seglcd_gpio_wire *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	ret = seglcd_wire_init(&gpio->wire, dev, &seglcd_gpio_ops, wiring);
	if (ret)
		return ERR_PTR(ret);

	/* The parent removes its children before it lets go of the lines. */
	if (wiring->bus == SEGLCD_SHARED_GPIOS)
		gpio->lines = dev_get_drvdata(dev->parent);
	else
		gpio->lines = seglcd_lines_get(dev);
	if (IS_ERR(gpio->lines))
		return ERR_CAST(gpio->lines);

	ret = wiring->parents_strobe ? seglcd_share_strobe(gpio, dev) : 0;

	return ret ? ERR_PTR(ret) : &gpio->wire;
}

static int seglcd_shared_gpios_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct seglcd_lines *lines;

	lines = seglcd_lines_get(dev);
	if (IS_ERR(lines))
		return PTR_ERR(lines);

	lines->ce.desc = devm_gpiod_get_optional(dev, "ce", GPIOD_OUT_LOW);
	if (IS_ERR(lines->ce.desc))
		return dev_err_probe(dev, PTR_ERR(lines->ce.desc),
				     "ce-gpios: cannot get the line\n");

	dev_set_drvdata(dev, lines);

	return devm_of_platform_populate(dev);
}

static const struct of_device_id seglcd_shared_gpios_ids[] = {
	{ .compatible = "onnn,ccb-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_shared_gpios_ids);

struct platform_driver seglcd_shared_gpios_driver = {
	.driver = {
		.name = "seglcd-ccb-gpio",
		.of_match_table = seglcd_shared_gpios_ids,
	},
	.probe = seglcd_shared_gpios_probe,
};
