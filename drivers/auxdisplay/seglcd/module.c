// SPDX-License-Identifier: GPL-2.0-only
/* The module, and its drivers on the platform bus and on SPI. */

#include "core/lifetime.h"

#include <linux/init.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "chips/chip.h"
#include "probe.h"
#include "shared-gpios.h"
#include "user/user.h"
#include "version.h"

#ifdef CONFIG_SEGLCD_BUS_GPIO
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
	seglcd_shutdown(&pdev->dev);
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

static struct platform_driver *const seglcd_platform_drivers[] = {
	&seglcd_platform_driver,
	&seglcd_shared_gpios_driver,
};

static int __init seglcd_platform_register(void)
{
	return platform_register_drivers(seglcd_platform_drivers,
					 ARRAY_SIZE(seglcd_platform_drivers));
}

static void seglcd_platform_unregister(void)
{
	platform_unregister_drivers(seglcd_platform_drivers, ARRAY_SIZE(seglcd_platform_drivers));
}
#else
static int __init seglcd_platform_register(void) { return 0; }
static void seglcd_platform_unregister(void) { }
#endif

static int seglcd_spi_probe(struct spi_device *spi)
{
	return seglcd_probe(&spi->dev, spi_get_device_match_data(spi), SEGLCD_SPI);
}

static void seglcd_spi_shutdown(struct spi_device *spi)
{
	seglcd_shutdown(&spi->dev);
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
	seglcd_debugfs_init();

	ret = seglcd_platform_register();
	if (ret)
		goto exit_core;

	ret = IS_ENABLED(CONFIG_SEGLCD_BUS_SPI) ? spi_register_driver(&seglcd_spi_driver) : 0;
	if (ret)
		goto unregister_platform;

	return 0;

unregister_platform:
	seglcd_platform_unregister();
exit_core:
	seglcd_debugfs_exit();
	seglcd_core_exit();
	return ret;
}
module_init(seglcd_init);

static void __exit seglcd_exit(void)
{
	if (IS_ENABLED(CONFIG_SEGLCD_BUS_SPI))
		spi_unregister_driver(&seglcd_spi_driver);
	seglcd_platform_unregister();
	seglcd_debugfs_exit();
	seglcd_core_exit();
}
module_exit(seglcd_exit);

MODULE_DESCRIPTION("Segment LCD driver for CCB-bus chips and shift registers");
MODULE_LICENSE("GPL");
MODULE_VERSION(SEGLCD_VERSION);
