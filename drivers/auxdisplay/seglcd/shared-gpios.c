// SPDX-License-Identifier: GPL-2.0-only
/* The driver of an onnn,ccb-gpio node, which owns the lines that its children share. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "shared-gpios.h"
#include "wire/gpio.h"
#include "wire/line.h"

/*
 * A child must be bound only while its parent is. In a device tree the parent makes
 * and removes its children. ACPI makes them by itself, so there a link keeps the order.
 */
struct seglcd_wire *seglcd_shared_gpios_wire(struct device *dev, const struct seglcd_wiring *wiring)
{
	struct device_link *link;

	if (!dev_of_node(dev)) {
		link = device_link_add(dev, dev->parent, DL_FLAG_AUTOPROBE_CONSUMER);
		if (!link)
			return ERR_PTR(-EINVAL);
		if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE ||
		    !dev_get_drvdata(dev->parent))
			return ERR_PTR(-EPROBE_DEFER);
	}

	return seglcd_gpio_wire(dev, wiring, dev_get_drvdata(dev->parent));
}

static int seglcd_shared_gpios_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct seglcd_gpios *shared;
	int ret;

	shared = devm_kzalloc(dev, sizeof(*shared), GFP_KERNEL);
	if (!shared)
		return -ENOMEM;

	ret = seglcd_gpios_get(dev, shared);
	if (ret)
		return ret;

	shared->ce.desc = devm_gpiod_get_optional(dev, "ce", GPIOD_OUT_LOW);
	if (IS_ERR(shared->ce.desc))
		return dev_err_probe(dev, PTR_ERR(shared->ce.desc),
				     "ce-gpios: cannot get the line\n");

	shared->ce.posted = shared->ce.desc && seglcd_writes_are_posted(shared->ce.desc);
	dev_set_drvdata(dev, shared);

	return dev_of_node(dev) ? devm_of_platform_populate(dev) : 0;
}

static const struct of_device_id seglcd_shared_gpios_ids[] = {
	{ .compatible = SEGLCD_SHARED_GPIOS_COMPATIBLE },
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
