// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the benchmark cannot do from user space. Reading call_ns times a
 * gpiolib call, and writing to burst fires an LED trigger from an interrupt.
 */

#include <linux/completion.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/leds.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define ROUNDS		20
#define CALLS		1000
#define BURST_STEP_NS	(50 * NSEC_PER_USEC)

static struct led_trigger bench_trigger = { .name = "bench" };
static DECLARE_COMPLETION(burst_over);
static unsigned int changes_left;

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

static enum hrtimer_restart burst_step(struct hrtimer *timer)
{
	led_trigger_event(&bench_trigger, changes_left % 2 ? LED_FULL : LED_OFF);
	if (!--changes_left) {
		complete(&burst_over);
		return HRTIMER_NORESTART;
	}
	hrtimer_forward_now(timer, BURST_STEP_NS);

	return HRTIMER_RESTART;
}

/* Makes that many changes, the last of them to "on". */
static ssize_t burst_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct hrtimer timer;

	/* The device's lock keeps to one burst at a time. */
	guard(device)(dev);

	if (kstrtouint(buf, 10, &changes_left) || !changes_left)
		return -EINVAL;

	reinit_completion(&burst_over);
	hrtimer_init_on_stack(&timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer.function = burst_step;
	hrtimer_start(&timer, BURST_STEP_NS, HRTIMER_MODE_REL);
	wait_for_completion_killable(&burst_over);
	hrtimer_cancel(&timer);
	destroy_hrtimer_on_stack(&timer);

	return count;
}
static DEVICE_ATTR_WO(burst);

static struct attribute *bench_attrs[] = {
	&dev_attr_call_ns.attr,
	&dev_attr_burst.attr,
	NULL
};
ATTRIBUTE_GROUPS(bench);

static int bench_probe(struct platform_device *pdev)
{
	return devm_led_trigger_register(&pdev->dev, &bench_trigger);
}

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
	.probe = bench_probe,
};
module_platform_driver(bench_driver);

MODULE_DESCRIPTION("Kernel-side measurements for the seglcd benchmark");
MODULE_LICENSE("GPL");
