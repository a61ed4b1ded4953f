// SPDX-License-Identifier: GPL-2.0-only
/* The probe: it reads the device tree, makes the wire and the core, and adds the front ends. */

#include "core/lifetime.h"

#include <linux/clk.h>
#include <linux/property.h>

#include "ports/ports.h"
#include "probe.h"
#include "shared-gpios.h"
#include "tree/tree.h"
#include "user/user.h"
#include "wire/gpio.h"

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

/* Gets all that may be wrong or missing, before the chip has power. */
static struct seglcd *seglcd_assemble(struct device *dev, const struct seglcd_chip *chip,
				      enum seglcd_bus bus)
{
	struct seglcd_board *tree;
	struct seglcd_wire *wire;
	struct clk *clk = NULL;
	struct seglcd *lcd;
	int ret;

	tree = devm_kzalloc(dev, sizeof(*tree), GFP_KERNEL);
	if (!tree)
		return ERR_PTR(-ENOMEM);

	if (chip->clock_input.max_hz && device_property_present(dev, "clocks")) {
		clk = devm_clk_get(dev, NULL);
		if (IS_ERR(clk)) {
			dev_err_probe(dev, PTR_ERR(clk), "clocks: cannot get the clock\n");
			return ERR_CAST(clk);
		}
	}

	ret = seglcd_tree_read(dev, chip, bus, clk_get_rate(clk), tree);
	if (ret)
		return ERR_PTR(ret);

	wire = seglcd_make_wire(dev, tree);
	if (IS_ERR(wire))
		return ERR_CAST(wire);

	lcd = devm_seglcd_create(dev, tree, wire);
	if (IS_ERR(lcd))
		return lcd;

	ret = devm_seglcd_get_power(lcd, clk);

	return ret ? ERR_PTR(ret) : lcd;
}

int seglcd_probe(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus)
{
	struct seglcd *lcd;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that is known\n");

	lcd = seglcd_assemble(dev, chip, bus);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	seglcd_settings_register(lcd);
	seglcd_picture_register(lcd);

	/*
	 * Text comes before power, so that the first update has the default
	 * messages. The class device is last: when udev hears of it, all else is there.
	 */
	return seglcd_messages_register(lcd) ?:
	       seglcd_chardev_register(lcd) ?:
	       devm_seglcd_power_on(lcd) ?:
	       seglcd_leds_register(lcd) ?:
	       seglcd_ports_register(lcd) ?:
	       seglcd_keys_register(lcd) ?:
	       seglcd_debugfs_register(lcd) ?:
	       devm_seglcd_publish(lcd);
}
