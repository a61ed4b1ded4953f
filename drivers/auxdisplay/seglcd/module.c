// SPDX-License-Identifier: GPL-2.0-only
/* The driver on the platform bus and on SPI. Its probe puts a display together from the parts. */

#include "core/core.h"

#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "ports/ports.h"
#include "shared-gpios.h"
#include "tree/tree.h"
#include "user/user.h"
#include "version.h"
#include "wire/gpio.h"

/* A front end leaves alone a display that has nothing for it. */
static int (*const seglcd_front_ends[])(struct seglcd *lcd) = {
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_TEXT), seglcd_fields_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_CHARDEV), seglcd_chardev_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_LEDS), seglcd_leds_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_PORT_CLK), seglcd_clk_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_PORT_GPIO), seglcd_gpio_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_PORT_PWM), seglcd_pwm_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_KEYS), seglcd_keys_register),
	PTR_IF(IS_ENABLED(CONFIG_SEGLCD_DEBUGFS), seglcd_debugfs_register),
};

static struct seglcd_wire *seglcd_make_wire(struct device *dev, const struct seglcd_wiring *wiring)
{
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_SPI) && wiring->bus == SEGLCD_SPI)
		return seglcd_spi_wire(dev, wiring);
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO) && wiring->bus == SEGLCD_SHARED_GPIOS)
		return seglcd_shared_gpios_wire(dev, wiring);
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO))
		return seglcd_gpio_wire(dev, wiring, NULL);

	return ERR_PTR(-ENODEV);
}

/* The class device is last: when udev hears of it, all else is there. */
static int seglcd_add_front_ends(struct seglcd *lcd)
{
	unsigned int i;
	int ret;

	lcd->groups[lcd->num_groups++] = &seglcd_settings_group;
	lcd->groups[lcd->num_groups++] = &seglcd_picture_group;

	for (i = 0; i < ARRAY_SIZE(seglcd_front_ends); i++) {
		ret = seglcd_front_ends[i] ? seglcd_front_ends[i](lcd) : 0;
		if (ret)
			return ret;
	}

	return devm_seglcd_publish(lcd);
}

static int seglcd_probe(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus)
{
	struct seglcd_board *board;
	struct seglcd_wire *wire;
	struct clk *clk = NULL;
	struct seglcd *lcd;
	int ret;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that is known\n");

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	if (chip->clock_input.max_hz && device_property_present(dev, "clocks")) {
		clk = devm_clk_get(dev, NULL);
		if (IS_ERR(clk))
			return dev_err_probe(dev, PTR_ERR(clk), "clocks: cannot get the clock\n");
	}

	ret = seglcd_tree_read(dev, chip, bus, clk_get_rate(clk), board);
	if (ret)
		return ret;

	wire = seglcd_make_wire(dev, &board->wiring);
	if (IS_ERR(wire))
		return PTR_ERR(wire);

	/* A probe that is deferred must not have lit the glass. */
	if (wire->data_out && gpiod_to_irq(wire->data_out) == -EPROBE_DEFER)
		return dev_err_probe(dev, -EPROBE_DEFER,
				     "do-gpios: the line has no interrupt yet\n");

	lcd = devm_seglcd_create(dev, board, wire);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	dev_set_drvdata(dev, lcd);

	ret = devm_seglcd_power_on(lcd, clk);
	if (ret)
		return ret;

	return seglcd_add_front_ends(lcd);
}

/* The system is going to sleep, and no consumer of a port has been suspended yet. */
static int seglcd_prepare(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);

	if (IS_ENABLED(CONFIG_SEGLCD_PORT_PWM) && lcd->pwm)
		seglcd_pwm_remember(lcd->pwm);

	return 0;
}

static int seglcd_suspend(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);

	if (IS_ENABLED(CONFIG_SEGLCD_KEYS) && lcd->keys)
		seglcd_keys_suspend(lcd->keys);
	seglcd_power_suspend(lcd);

	return 0;
}

static int seglcd_resume(struct device *dev)
{
	struct seglcd *lcd = dev_get_drvdata(dev);
	int ret;

	ret = seglcd_power_resume(lcd);
	if (IS_ENABLED(CONFIG_SEGLCD_KEYS) && lcd->keys)
		seglcd_keys_resume(lcd->keys);

	return ret;
}

static const struct dev_pm_ops seglcd_pm_ops = {
	.prepare = pm_sleep_ptr(seglcd_prepare),
	SYSTEM_SLEEP_PM_OPS(seglcd_suspend, seglcd_resume)
};

static int seglcd_platform_probe(struct platform_device *pdev)
{
	struct device *parent = pdev->dev.parent;
	bool shared = parent && device_property_match_string(parent, "compatible",
							     SEGLCD_SHARED_GPIOS_COMPATIBLE) >= 0;

	return seglcd_probe(&pdev->dev, device_get_match_data(&pdev->dev),
			    shared ? SEGLCD_SHARED_GPIOS : SEGLCD_OWN_GPIOS);
}

static void seglcd_platform_shutdown(struct platform_device *pdev)
{
	seglcd_power_shutdown(platform_get_drvdata(pdev));
}

static struct platform_driver seglcd_platform_driver = {
	.driver = {
		.name = "seglcd",
		.of_match_table = seglcd_of_ids,
		.pm = pm_sleep_ptr(&seglcd_pm_ops),
	},
	.probe = seglcd_platform_probe,
	.shutdown = seglcd_platform_shutdown,
};

static struct platform_driver *const seglcd_gpio_drivers[] = {
	&seglcd_platform_driver,
	&seglcd_shared_gpios_driver,
};

static int seglcd_spi_probe(struct spi_device *spi)
{
	return seglcd_probe(&spi->dev, spi_get_device_match_data(spi), SEGLCD_SPI);
}

static void seglcd_spi_shutdown(struct spi_device *spi)
{
	seglcd_power_shutdown(spi_get_drvdata(spi));
}

static struct spi_driver seglcd_spi_driver = {
	.driver = {
		.name = "seglcd",
		.of_match_table = seglcd_of_ids,
		.pm = pm_sleep_ptr(&seglcd_pm_ops),
	},
	.id_table = seglcd_spi_ids,
	.probe = seglcd_spi_probe,
	.shutdown = seglcd_spi_shutdown,
};

static int __init seglcd_init(void)
{
	int ret;

	ret = seglcd_core_init();
	if (ret)
		return ret;

	seglcd_wires_init();
	if (IS_ENABLED(CONFIG_SEGLCD_DEBUGFS))
		seglcd_debugfs_init();

	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO))
		ret = platform_register_drivers(seglcd_gpio_drivers,
						ARRAY_SIZE(seglcd_gpio_drivers));
	if (ret)
		goto exit_core;

	ret = IS_ENABLED(CONFIG_SEGLCD_BUS_SPI) ? spi_register_driver(&seglcd_spi_driver) : 0;
	if (ret)
		goto unregister_platform;

	return 0;

unregister_platform:
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO))
		platform_unregister_drivers(seglcd_gpio_drivers, ARRAY_SIZE(seglcd_gpio_drivers));
exit_core:
	if (IS_ENABLED(CONFIG_SEGLCD_DEBUGFS))
		seglcd_debugfs_exit();
	seglcd_core_exit();
	return ret;
}
module_init(seglcd_init);

static void __exit seglcd_exit(void)
{
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_SPI))
		spi_unregister_driver(&seglcd_spi_driver);
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_GPIO))
		platform_unregister_drivers(seglcd_gpio_drivers, ARRAY_SIZE(seglcd_gpio_drivers));
	if (IS_ENABLED(CONFIG_SEGLCD_DEBUGFS))
		seglcd_debugfs_exit();
	seglcd_core_exit();
}
module_exit(seglcd_exit);

MODULE_DESCRIPTION("Segment LCD driver for CCB-bus chips and shift registers");
MODULE_LICENSE("GPL");
MODULE_VERSION(SEGLCD_VERSION);
