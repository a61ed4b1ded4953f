// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO bus: lines of a display's own, or those of an onnn,ccb-gpio parent.
 * Each wait starts when the GPIO call has returned, so a slow line or a
 * preemption can only stretch a pulse, and the chips have no upper limit.
 */

#include <linux/bitops.h>
#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "seglcd.h"

#define MIN_BUS_HZ	1000

struct seglcd_lines {
	/* Protects the levels of the lines, and is held for a whole update. */
	struct mutex lock;
	struct seglcd_line cl;
	struct seglcd_line di;
	/* The parent's CE, if it has one, and the addresses in use on it */
	struct seglcd_line ce;
	DECLARE_BITMAP(addresses, U8_MAX + 1);
};

struct seglcd_gpio_bus {
	struct seglcd_bus bus;
	struct seglcd_lines *lines;
};

static struct seglcd_lines *seglcd_lines(struct seglcd_bus *bus)
{
	return container_of(bus, struct seglcd_gpio_bus, bus)->lines;
}

static int seglcd_gpio_shift(struct seglcd_bus *bus, const u8 *bytes, size_t size)
{
	struct seglcd_lines *lines = seglcd_lines(bus);
	const int sample = !bus->protocol->falling_edge;
	const struct seglcd_wait wait = bus->wait;
	unsigned int mask;
	int ret;

	for (; size; size--, bytes++) {
		for (mask = BIT(7); mask; mask >>= 1) {
			ret = seglcd_line_set(&lines->cl, !sample) ?:
			      seglcd_line_set(&lines->di, !!(*bytes & mask));
			if (ret)
				return ret;
			seglcd_wait(wait);

			ret = seglcd_line_set(&lines->cl, sample);
			if (ret)
				return ret;
			seglcd_wait(wait);
		}
	}

	return seglcd_line_set(&lines->cl, 0);
}

static void seglcd_gpio_lock(struct seglcd_bus *bus)
{
	mutex_lock(&seglcd_lines(bus)->lock);
}

static void seglcd_gpio_unlock(struct seglcd_bus *bus)
{
	struct seglcd_lines *lines = seglcd_lines(bus);

	/* The clock is still high only if the update failed. */
	seglcd_line_set(&lines->cl, 0);
	seglcd_line_set(&lines->di, 0);
	mutex_unlock(&lines->lock);
}

static int seglcd_line_require(struct device *dev, const char *name, struct seglcd_line *line)
{
	int ret = seglcd_get_line(dev, name, GPIOD_OUT_LOW, &line->desc);

	if (ret || line->desc)
		return ret;

	return dev_err_probe(dev, -EINVAL, "%s-gpios is required\n", name);
}

static struct seglcd_lines *seglcd_lines_get(struct device *dev)
{
	struct seglcd_lines *lines;
	int ret;

	lines = devm_kzalloc(dev, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return ERR_PTR(-ENOMEM);

	mutex_init(&lines->lock);
	ret = seglcd_line_require(dev, "cl", &lines->cl) ?:
	      seglcd_line_require(dev, "di", &lines->di);

	return ret ? ERR_PTR(ret) : lines;
}

static int seglcd_ccb_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct seglcd_lines *lines;

	lines = seglcd_lines_get(dev);
	if (IS_ERR(lines))
		return PTR_ERR(lines);

	dev_set_drvdata(dev, lines);

	return seglcd_get_line(dev, "ce", GPIOD_OUT_LOW, &lines->ce.desc) ?:
	       devm_of_platform_populate(dev);
}

static const struct of_device_id seglcd_ccb_ids[] = {
	{ .compatible = "onnn,ccb-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_ccb_ids);

static struct platform_driver seglcd_ccb_driver = {
	.driver = {
		.name = "seglcd-ccb-gpio",
		.of_match_table = seglcd_ccb_ids,
	},
	.probe = seglcd_ccb_probe,
};

static void seglcd_release_address(void *bus)
{
	clear_bit(((struct seglcd_bus *)bus)->address, seglcd_lines(bus)->addresses);
}

static int seglcd_share_lines(struct seglcd_bus *bus, struct device *dev)
{
	struct seglcd_lines *lines = seglcd_lines(bus);

	if (device_property_present(dev, "cl-gpios") || device_property_present(dev, "di-gpios"))
		return dev_err_probe(dev, -EINVAL, "cl-gpios and di-gpios belong to the parent\n");

	bus->shared = true;
	if (bus->strobe || !lines->ce.desc || !bus->protocol->addressed)
		return 0;

	if (test_and_set_bit(bus->address, lines->addresses))
		return dev_err_probe(dev, -EBUSY,
				     "ce-gpios: another chip on the parent's line has the address 0x%02x\n",
				     bus->address);
	bus->strobe = &lines->ce;

	return devm_add_action_or_reset(dev, seglcd_release_address, bus);
}

static int seglcd_gpio_setup(struct seglcd_bus *bus, struct device *dev)
{
	struct seglcd_gpio_bus *gpio = container_of(bus, struct seglcd_gpio_bus, bus);
	u32 hz = bus->protocol->default_hz;
	int ret;

	ret = seglcd_read_range(dev, "max-bus-frequency-hz", MIN_BUS_HZ, U32_MAX, &hz);
	if (ret)
		return ret;
	seglcd_bus_set_rate(bus, hz);

	/* The parent removes its children before it lets go of the lines. */
	if (dev->parent && dev->parent->driver == &seglcd_ccb_driver.driver) {
		gpio->lines = dev_get_drvdata(dev->parent);
		return seglcd_share_lines(bus, dev);
	}

	gpio->lines = seglcd_lines_get(dev);

	return PTR_ERR_OR_ZERO(gpio->lines);
}

static const struct seglcd_bus_ops seglcd_gpio_ops = {
	.setup = seglcd_gpio_setup,
	.lock = seglcd_gpio_lock,
	.shift = seglcd_gpio_shift,
	.unlock = seglcd_gpio_unlock,
};

static int seglcd_gpio_probe(struct platform_device *pdev)
{
	struct seglcd_gpio_bus *gpio;

	gpio = devm_kzalloc(&pdev->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.ops = &seglcd_gpio_ops;

	return seglcd_probe(&pdev->dev, &gpio->bus);
}

static void seglcd_gpio_shutdown(struct platform_device *pdev)
{
	seglcd_power_off(platform_get_drvdata(pdev));
}

static struct platform_driver seglcd_gpio_driver = {
	.driver = {
		.name = "seglcd",
		.of_match_table = seglcd_of_ids,
		.pm = pm_sleep_ptr(&seglcd_pm_ops),
	},
	.probe = seglcd_gpio_probe,
	.shutdown = seglcd_gpio_shutdown,
};

static struct platform_driver *const seglcd_platform_drivers[] = {
	&seglcd_gpio_driver,
	&seglcd_ccb_driver,
};

int __init seglcd_gpio_bus_register(void)
{
	return platform_register_drivers(seglcd_platform_drivers,
					 ARRAY_SIZE(seglcd_platform_drivers));
}

void seglcd_gpio_bus_unregister(void)
{
	platform_unregister_drivers(seglcd_platform_drivers, ARRAY_SIZE(seglcd_platform_drivers));
}
