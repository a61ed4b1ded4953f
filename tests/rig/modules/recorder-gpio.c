// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO controller that records its edges. Documentation/testing.md has its interface. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/log2.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/timekeeping.h>
#include <linux/vmalloc.h>

#include "fault.h"
#include "recorder.h"

static struct dentry *recorder_root;

static void recorder_drive(struct gpio_chip *gc, unsigned int line, int value)
{
	struct recorder *rec = gpiochip_get_data(gc);
	bool atomic = irqs_disabled() || preempt_count();
	struct recorder_point *now = &rec->now;
	unsigned long flags;
	bool wake = false;

	if (gc->can_sleep)
		usleep_range(rec->sleep_us, 2 * rec->sleep_us);

	raw_spin_lock_irqsave(&rec->lock, flags);
	rec->calls++;
	rec->atomic_calls += atomic;
	rec->line[line].calls++;
	if (test_bit(line, now->levels) != !!value) {
		__change_bit(line, now->levels);
		rec->line[line].edges++;
		/* Edges that shared a time stamp would lose their order. */
		now->ns = max(ktime_get_ns(), now->ns + 1);
		rec->ring[now->edges++ & (rec->ring_size - 1)] =
			FIELD_PREP(EDGE_NS, now->ns) | FIELD_PREP(EDGE_LINE, line) |
			(value ? 1 : 0);
		wake = !(now->edges & (recorder_batch(rec) - 1));
	}
	raw_spin_unlock_irqrestore(&rec->lock, flags);

	if (wake)
		wake_up_all(&rec->wait);
}

static int recorder_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	recorder_drive(gc, line, value);

	return 0;
}

static int recorder_set(struct gpio_chip *gc, unsigned int line, int value)
{
	struct recorder *rec = gpiochip_get_data(gc);

	if (fault_strikes(&rec->fail_set))
		return -EIO;

	return recorder_direction_output(gc, line, value);
}

static int recorder_get(struct gpio_chip *gc, unsigned int line)
{
	struct recorder *rec = gpiochip_get_data(gc);

	return test_bit(line, rec->now.levels);
}

static int recorder_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int recorder_request(struct gpio_chip *gc, unsigned int line)
{
	struct recorder *rec = gpiochip_get_data(gc);

	return fault_strikes(&rec->fail_request) ? -EIO : 0;
}

static int recorder_lines_show(struct seq_file *s, void *unused)
{
	struct recorder *rec = s->private;
	unsigned int i;

	for (i = 0; i < rec->gc.ngpio; i++)
		seq_printf(s, "%u %d %llu %llu\n", i, recorder_get(&rec->gc, i),
			   rec->line[i].calls, rec->line[i].edges);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(recorder_lines);

static void recorder_debugfs_init(struct recorder *rec)
{
	rec->dir = debugfs_create_dir(rec->gc.label, recorder_root);
	debugfs_create_x32("phandle", 0400, rec->dir, &rec->phandle);
	debugfs_create_u64("edges", 0400, rec->dir, &rec->now.edges);
	debugfs_create_u64("calls", 0400, rec->dir, &rec->calls);
	debugfs_create_u64("atomic_calls", 0400, rec->dir, &rec->atomic_calls);
	debugfs_create_file("lines", 0400, rec->dir, rec, &recorder_lines_fops);
	debugfs_create_atomic_t("fail_request", 0600, rec->dir, &rec->fail_request);
	if (__same_type(rec->gc.set, &recorder_set))
		debugfs_create_atomic_t("fail_set", 0600, rec->dir, &rec->fail_set);
	recorder_vcd_init(rec);
}

static int recorder_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct recorder *rec;
	u32 lines = 32;
	int ret;

	rec = devm_kzalloc(dev, sizeof(*rec), GFP_KERNEL);
	if (!rec)
		return -ENOMEM;

	rec->ring_size = SZ_1M;
	device_property_read_u32(dev, "ring-size", &rec->ring_size);
	device_property_read_u32(dev, "ngpios", &lines);
	device_property_read_u32(dev, "sleep-us", &rec->sleep_us);
	if (!lines || lines > RECORDER_MAX_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios must be 1 to %d\n", RECORDER_MAX_LINES);
	if (!is_power_of_2(rec->ring_size) || rec->ring_size < SZ_1K || rec->ring_size > SZ_16M)
		return dev_err_probe(dev, -EINVAL, "ring-size must be 2^10, 2^11 ... 2^24\n");

	rec->ring = vmalloc(array_size(rec->ring_size, sizeof(*rec->ring)));
	if (!rec->ring)
		return -ENOMEM;

	raw_spin_lock_init(&rec->lock);
	init_waitqueue_head(&rec->wait);
	rec->phandle = dev->of_node->phandle;
	rec->gc.label = dev_name(dev);
	rec->gc.parent = dev;
	rec->gc.owner = THIS_MODULE;
	rec->gc.base = -1;
	rec->gc.ngpio = lines;
	rec->gc.can_sleep = rec->sleep_us;
	rec->gc.request = recorder_request;
	rec->gc.get = recorder_get;
	rec->gc.get_direction = recorder_get_direction;
	rec->gc.direction_output = recorder_direction_output;
	/* set() can fail since Linux 6.17. */
	rec->gc.set = __builtin_choose_expr(__same_type(rec->gc.set, &recorder_set),
					    recorder_set, recorder_drive);

	ret = devm_gpiochip_add_data(dev, &rec->gc, rec);
	if (ret) {
		vfree(rec->ring);
		return ret;
	}

	recorder_debugfs_init(rec);

	return 0;
}

static const struct of_device_id recorder_ids[] = {
	{ .compatible = "seglcd,gpio-recorder" },
	{ }
};
MODULE_DEVICE_TABLE(of, recorder_ids);

/* Like the pins that it stands for, a recorder never goes away. */
static struct platform_driver recorder_driver = {
	.driver = {
		.name = "gpio-recorder",
		.of_match_table = recorder_ids,
		.suppress_bind_attrs = true,
	},
	.probe = recorder_probe,
};

static int __init recorder_init(void)
{
	recorder_root = debugfs_create_dir("gpio-recorder", NULL);

	return platform_driver_register(&recorder_driver);
}
module_init(recorder_init);

MODULE_DESCRIPTION("Recording GPIO controller for the seglcd tests");
MODULE_LICENSE("GPL");
