// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies the compiled overlay in its node's "overlay" property while it is
 * bound, through the calls that the Raspberry Pi's dtoverlay ends in.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

static void overlay_loader_remove(void *id)
{
	WARN_ON(of_overlay_remove(id));
}

static int overlay_loader_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const void *overlay;
	int size, ret, *id;

	overlay = of_get_property(dev->of_node, "overlay", &size);
	if (!overlay)
		return dev_err_probe(dev, -EINVAL, "overlay is required\n");

	/* libfdt wants a tree on an 8-byte boundary, which a property need not be. */
	overlay = devm_kmemdup(dev, overlay, size, GFP_KERNEL);
	id = devm_kzalloc(dev, sizeof(*id), GFP_KERNEL);
	if (!overlay || !id)
		return -ENOMEM;

	ret = of_overlay_fdt_apply(overlay, size, id, NULL);
	if (ret)
		return dev_err_probe(dev, ret, "cannot apply the overlay\n");

	return devm_add_action_or_reset(dev, overlay_loader_remove, id);
}

static const struct of_device_id overlay_loader_ids[] = {
	{ .compatible = "seglcd,overlay-loader" },
	{ }
};
MODULE_DEVICE_TABLE(of, overlay_loader_ids);

static struct platform_driver overlay_loader_driver = {
	.driver = {
		.name = "overlay-loader",
		.of_match_table = overlay_loader_ids,
	},
	.probe = overlay_loader_probe,
};
module_platform_driver(overlay_loader_driver);

MODULE_DESCRIPTION("Applies a device-tree overlay at run time, for the seglcd tests");
MODULE_LICENSE("GPL");
