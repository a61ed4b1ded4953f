// SPDX-License-Identifier: GPL-2.0-only
/* The module, and the probe that all buses share. */

#include <linux/init.h>
#include <linux/module.h>

#include "seglcd.h"

/* Freezable, so that suspend stops all work; unbound, as an update may be long. */
struct workqueue_struct *seglcd_wq;

int seglcd_probe(struct device *dev, struct seglcd_bus *bus)
{
	const struct seglcd_chip *chip = device_get_match_data(dev);
	struct seglcd_settings settings = {};
	struct seglcd *lcd;
	int ret;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that is known\n");

	lcd = seglcd_device_alloc(dev);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	lcd->board.chip = chip;
	lcd->bus = bus;
	dev_set_drvdata(dev, lcd);

	/* Whatever may be wrong or missing shows before the chip gets power. */
	ret = seglcd_power_get(lcd) ?:
	      seglcd_board_read(lcd, &settings) ?:
	      seglcd_glass_read(lcd, settings.grid) ?:
	      seglcd_bus_setup(bus, dev, chip->protocol, lcd->board.address) ?:
	      seglcd_core_init(lcd, &settings) ?:
	      seglcd_power_init(lcd);
	if (ret)
		return ret;

	if (lcd->board.p1_divider)
		seglcd_port_claim(lcd, 0);

	/* The class device is last: when udev hears of it, all else is there. */
	return seglcd_messages_init(lcd) ?:
	       seglcd_leds_register(lcd) ?:
	       seglcd_clk_register(lcd) ?:
	       seglcd_gpio_register(lcd) ?:
	       seglcd_pwm_register(lcd) ?:
	       seglcd_debugfs_register(lcd) ?:
	       seglcd_device_add(lcd);
}

static int __init seglcd_init(void)
{
	int ret;

	seglcd_wq = alloc_workqueue("seglcd", WQ_UNBOUND | WQ_FREEZABLE, 0);
	if (!seglcd_wq)
		return -ENOMEM;

	seglcd_debugfs_init();

	ret = seglcd_class_register();
	if (ret)
		goto destroy_wq;

	ret = seglcd_gpio_bus_register();
	if (ret)
		goto unregister_class;

	ret = seglcd_spi_bus_register();
	if (ret)
		goto unregister_gpio_bus;

	return 0;

unregister_gpio_bus:
	seglcd_gpio_bus_unregister();
unregister_class:
	seglcd_class_unregister();
destroy_wq:
	seglcd_debugfs_exit();
	destroy_workqueue(seglcd_wq);
	return ret;
}
module_init(seglcd_init);

static void __exit seglcd_exit(void)
{
	seglcd_spi_bus_unregister();
	seglcd_gpio_bus_unregister();
	seglcd_class_unregister();
	seglcd_debugfs_exit();
	destroy_workqueue(seglcd_wq);
}
module_exit(seglcd_exit);

MODULE_DESCRIPTION("Segment LCD driver for CCB-bus chips and shift registers");
MODULE_LICENSE("GPL");
