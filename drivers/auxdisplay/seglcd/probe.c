// SPDX-License-Identifier: GPL-2.0-only
/* A display as a whole: the probe puts it together, and system sleep goes through its parts. */

#include "core/lifetime.h"

#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "ports/ports.h"
#include "probe.h"
#include "shared-gpios.h"
#include "tree/tree.h"
#include "user/user.h"
#include "wire/gpio.h"

/* These are the parts of a display that have to hear of system sleep, and what they share. */
struct seglcd_parts {
	struct seglcd_board board;
	struct seglcd *lcd;
	struct seglcd_ports ports;
	struct seglcd_keys *keys;
};

static struct seglcd_wire *seglcd_make_wire(struct device *dev, const struct seglcd_board *board)
{
	const struct seglcd_wiring *wiring = &board->wiring;

	if (IS_ENABLED(CONFIG_SEGLCD_BUS_SPI) && wiring->bus == SEGLCD_SPI)
		return seglcd_spi_wire(dev, wiring);
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO) && wiring->bus == SEGLCD_SHARED_GPIOS)
		return seglcd_shared_gpios_wire(dev, board);
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO))
		return seglcd_gpio_wire(dev, wiring, NULL, NULL);

	return ERR_PTR(-ENODEV);
}

/* The class device is last: when udev hears of it, all else is there. */
static int seglcd_add_front_ends(struct seglcd_parts *parts, struct seglcd_wire *wire)
{
	struct seglcd *lcd = parts->lcd;
	int ret;

	seglcd_settings_register(lcd);
	seglcd_picture_register(lcd);
	seglcd_chardev_register(lcd);

	ret = seglcd_fields_register(lcd);
	if (ret)
		return ret;

	ret = seglcd_leds_register(lcd);
	if (ret)
		return ret;

	ret = seglcd_ports_register(lcd, &parts->ports);
	if (ret)
		return ret;

	if (IS_ENABLED(CONFIG_SEGLCD_KEYS) && parts->board.keymap) {
		parts->keys = seglcd_keys_register(lcd, wire->data_out);
		if (IS_ERR(parts->keys))
			return PTR_ERR(parts->keys);
	}

	ret = seglcd_debugfs_register(lcd);
	if (ret)
		return ret;

	return devm_seglcd_publish(lcd);
}

int seglcd_probe(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus)
{
	struct seglcd_parts *parts;
	struct seglcd_wire *wire;
	struct clk *clk = NULL;
	int ret;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that is known\n");

	parts = devm_kzalloc(dev, sizeof(*parts), GFP_KERNEL);
	if (!parts)
		return -ENOMEM;
	dev_set_drvdata(dev, parts);

	if (chip->clock_input.max_hz && device_property_present(dev, "clocks")) {
		clk = devm_clk_get(dev, NULL);
		if (IS_ERR(clk))
			return dev_err_probe(dev, PTR_ERR(clk), "clocks: cannot get the clock\n");
	}

	ret = seglcd_tree_read(dev, chip, bus, clk_get_rate(clk), &parts->board);
	if (ret)
		return ret;

	wire = seglcd_make_wire(dev, &parts->board);
	if (IS_ERR(wire))
		return PTR_ERR(wire);

	/* A probe that is deferred must not have lit the glass. */
	if (wire->data_out && gpiod_to_irq(wire->data_out) == -EPROBE_DEFER)
		return dev_err_probe(dev, -EPROBE_DEFER,
				     "do-gpios: the line has no interrupt yet\n");

	parts->lcd = devm_seglcd_create(dev, &parts->board, wire);
	if (IS_ERR(parts->lcd))
		return PTR_ERR(parts->lcd);

	ret = devm_seglcd_power_on(parts->lcd, clk);
	if (ret)
		return ret;

	return seglcd_add_front_ends(parts, wire);
}

void seglcd_shutdown(struct device *dev)
{
	struct seglcd_parts *parts = dev_get_drvdata(dev);

	seglcd_power_shutdown(parts->lcd);
}

static int seglcd_prepare(struct device *dev)
{
	struct seglcd_parts *parts = dev_get_drvdata(dev);

	seglcd_ports_prepare(&parts->ports);

	return 0;
}

static int seglcd_suspend(struct device *dev)
{
	struct seglcd_parts *parts = dev_get_drvdata(dev);

	if (IS_ENABLED(CONFIG_SEGLCD_KEYS) && parts->keys)
		seglcd_keys_suspend(parts->keys);
	seglcd_power_suspend(parts->lcd);

	return 0;
}

static int seglcd_resume(struct device *dev)
{
	struct seglcd_parts *parts = dev_get_drvdata(dev);
	int ret;

	ret = seglcd_power_resume(parts->lcd);
	if (IS_ENABLED(CONFIG_SEGLCD_KEYS) && parts->keys)
		seglcd_keys_resume(parts->keys);

	return ret;
}

const struct dev_pm_ops seglcd_pm_ops = {
	.prepare = pm_sleep_ptr(seglcd_prepare),
	SYSTEM_SLEEP_PM_OPS(seglcd_suspend, seglcd_resume)
};
