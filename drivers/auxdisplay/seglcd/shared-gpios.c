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

/**
 * struct seglcd_shared_gpios - the parent's driver data
 * @gpios: the clock and data lines
 * @ce: the CE line, if there is one
 */
struct seglcd_shared_gpios {
	struct seglcd_gpios gpios;
	struct seglcd_output ce;
};

/*
 * A child must be bound only while its parent is. In a device tree the parent makes
 * and removes its children. ACPI makes them by itself, so there a link keeps the order.
 */
static int seglcd_follow_parent(struct device *dev)
{
	struct device_link *link;

	if (dev_of_node(dev))
		return 0;

	link = device_link_add(dev, dev->parent, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return -EINVAL;

	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE || !dev_get_drvdata(dev->parent))
		return -EPROBE_DEFER;

	return 0;
}

struct seglcd_wire *seglcd_shared_gpios_wire(struct device *dev, const struct seglcd_wiring *wiring)
{
	struct seglcd_shared_gpios *shared;
	int ret;

	ret = seglcd_follow_parent(dev);
	if (ret)
		return ERR_PTR(ret);

	shared = dev_get_drvdata(dev->parent);

	return seglcd_gpio_wire(dev, wiring, &shared->gpios,
				wiring->parents_strobe ? &shared->ce : NULL);
}

static int seglcd_shared_gpios_probe(struct platform_device *pdev)
{
	struct seglcd_shared_gpios *shared;
	struct device *dev = &pdev->dev;
	int ret;

	shared = devm_kzalloc(dev, sizeof(*shared), GFP_KERNEL);
	if (!shared)
		return -ENOMEM;

	ret = seglcd_gpios_get(dev, &shared->gpios);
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
