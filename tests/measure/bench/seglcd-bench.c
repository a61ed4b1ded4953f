// SPDX-License-Identifier: GPL-2.0-only
/* Reading call_ns times a gpiolib call, on a line that it borrows while no display has it. */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/timekeeping.h>

#define ROUNDS		20
#define CALLS		1000

/* The best round is one that no timer tick fell into. */
static ssize_t call_ns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct gpio_desc *line = gpiod_get(dev, NULL, GPIOD_OUT_LOW);
	u64 start, best = U64_MAX;
	int round, i;

	if (IS_ERR(line))
		return PTR_ERR(line);

	for (round = 0; round < ROUNDS; round++) {
		start = ktime_get_ns();
		for (i = 0; i < CALLS / 2; i++) {
			gpiod_set_value_cansleep(line, 1);
			gpiod_set_value_cansleep(line, 0);
		}
		best = min(best, ktime_get_ns() - start);
	}
	gpiod_put(line);

	return sysfs_emit(buf, "%llu\n", div_u64(best, CALLS));
}
static DEVICE_ATTR_RO(call_ns);

static struct attribute *bench_attrs[] = {
	&dev_attr_call_ns.attr,
	NULL
};
ATTRIBUTE_GROUPS(bench);

static const struct of_device_id bench_ids[] = {
	{ .compatible = "seglcd,bench" },
	{ }
};
MODULE_DEVICE_TABLE(of, bench_ids);

static struct platform_driver bench_driver = {
	.driver = {
		.name = "seglcd-bench",
		.of_match_table = bench_ids,
		.dev_groups = bench_groups,
		.suppress_bind_attrs = true,
	},
};
module_platform_driver(bench_driver);

MODULE_DESCRIPTION("The cost of a GPIO call, for the seglcd benchmark");
MODULE_LICENSE("GPL");
