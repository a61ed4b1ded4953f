// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO controller that records its edges. Documentation/test-rig.md has its interface. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/log2.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "fault.h"
#include "recorder.h"
#include "scanner.h"

static struct dentry *recorder_root;

/* Releases the lock. A tap cannot be woken while that is held. */
void recorder_unlock(struct recorder *rec, unsigned long flags)
	__releases(&rec->lock)
{
	bool wake = rec->wake_taps;

	rec->wake_taps = false;
	raw_spin_unlock_irqrestore(&rec->lock, flags);
	if (wake)
		wake_up_all(&rec->wait);
}

/* Gives a line its level at the time @ns, and returns whether that made an edge. */
bool recorder_record(struct recorder *rec, unsigned int line, bool level, u64 ns)
{
	struct recorder_point *now = &rec->now;

	if (test_bit(line, now->levels) == level)
		return false;

	__change_bit(line, now->levels);
	rec->line[line].edges++;
	/* Edges that shared a time stamp would lose their order. */
	now->ns = max(ns, now->ns + 1);
	rec->ring[now->edges++ & (rec->ring_size - 1)] =
		FIELD_PREP(EDGE_NS, now->ns) | FIELD_PREP(EDGE_LINE, line) | (level ? 1 : 0);
	rec->wake_taps |= !(now->edges & (recorder_batch(rec) - 1));

	if (rec->mirror && line < rec->mirror->ndescs)
		gpiod_set_value(rec->mirror->desc[line], level);
	recorder_irq_edge(rec, line, level);

	return true;
}

/* Starts a call from gpiolib. It takes the lock, and returns the time of the call. */
static u64 recorder_enter(struct recorder *rec, unsigned long *flags)
	__acquires(&rec->lock)
{
	bool atomic = irqs_disabled() || preempt_count();
	struct scanner *scanner;
	u64 ns;

	if (rec->gc.can_sleep)
		usleep_range(rec->sleep_us, 2 * rec->sleep_us);

	raw_spin_lock_irqsave(&rec->lock, *flags);
	rec->atomic_calls += atomic;
	ns = recorder_ns(rec);
	list_for_each_entry(scanner, &rec->scanners, node)
		scanner_advance(scanner, ns);

	return ns;
}

static void recorder_output(struct recorder *rec, unsigned int line, bool level, u64 ns)
{
	struct scanner *scanner;

	rec->line[line].calls++;
	if (!recorder_record(rec, line, level, ns))
		return;

	list_for_each_entry(scanner, &rec->scanners, node)
		scanner_edge(scanner, line, level, ns);
}

/* Carries out the posted write, and returns whether there was one. */
static bool recorder_flush(struct recorder *rec, u64 ns)
{
	if (!rec->has_posted)
		return false;

	rec->has_posted = false;
	recorder_output(rec, rec->posted_line, rec->posted_level, ns);

	return true;
}

/* A posted write waits for the next call, so writes that are not read back come in pairs. */
static void recorder_drive(struct gpio_chip *gc, unsigned int line, int value)
{
	struct recorder *rec = gpiochip_get_data(gc);
	unsigned long flags;
	u64 ns = recorder_enter(rec, &flags);

	rec->calls++;
	if (rec->posts && !recorder_flush(rec, ns)) {
		rec->has_posted = true;
		rec->posted_line = line;
		rec->posted_level = value;
	} else {
		recorder_output(rec, line, value, ns);
	}
	recorder_unlock(rec, flags);
}

static void recorder_drive_many(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct recorder *rec = gpiochip_get_data(gc);
	unsigned long flags;
	u64 ns = recorder_enter(rec, &flags);
	unsigned int line;

	rec->calls++;
	for_each_set_bit(line, mask, gc->ngpio)
		recorder_output(rec, line, test_bit(line, bits), ns);
	recorder_unlock(rec, flags);
}

static int recorder_set(struct gpio_chip *gc, unsigned int line, int value)
{
	struct recorder *rec = gpiochip_get_data(gc);

	if (fault_strikes(&rec->fail_set))
		return -EIO;

	recorder_drive(gc, line, value);

	return 0;
}

static int recorder_set_many(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct recorder *rec = gpiochip_get_data(gc);

	if (fault_strikes(&rec->fail_set))
		return -EIO;

	recorder_drive_many(gc, mask, bits);

	return 0;
}

static int recorder_get(struct gpio_chip *gc, unsigned int line)
{
	struct recorder *rec = gpiochip_get_data(gc);
	unsigned long flags;
	bool level;

	if (fault_strikes(&rec->fail_get))
		return -EIO;

	recorder_flush(rec, recorder_enter(rec, &flags));
	rec->gets++;
	level = test_bit(line, rec->now.levels);
	recorder_unlock(rec, flags);

	return level;
}

static int recorder_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct recorder *rec = gpiochip_get_data(gc);

	return test_bit(line, rec->inputs) ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

/* A line that no scanner drives is pulled up, and stays an input from now on. */
static int recorder_direction_input(struct gpio_chip *gc, unsigned int line)
{
	struct recorder *rec = gpiochip_get_data(gc);
	unsigned long flags;
	u64 ns = recorder_enter(rec, &flags);

	if (!__test_and_set_bit(line, rec->inputs))
		recorder_record(rec, line, true, ns);
	recorder_unlock(rec, flags);

	return 0;
}

static int recorder_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	if (recorder_get_direction(gc, line) == GPIO_LINE_DIRECTION_IN)
		return -EPERM;

	recorder_drive(gc, line, value);

	return 0;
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
		seq_printf(s, "%u %d %llu %llu\n", i, test_bit(i, rec->now.levels),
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
	debugfs_create_u64("gets", 0400, rec->dir, &rec->gets);
	debugfs_create_u64("interrupts", 0400, rec->dir, &rec->interrupts);
	debugfs_create_file("lines", 0400, rec->dir, rec, &recorder_lines_fops);
	debugfs_create_atomic_t("fail_request", 0600, rec->dir, &rec->fail_request);
	debugfs_create_atomic_t("fail_get", 0600, rec->dir, &rec->fail_get);
	if (__same_type(rec->gc.set, &recorder_set))
		debugfs_create_atomic_t("fail_set", 0600, rec->dir, &rec->fail_set);
	recorder_vcd_init(rec);
	scanners_debugfs_init(rec);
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
	rec->posts = device_property_match_string(dev, "device_type", "pci") >= 0;
	rec->own_clock = device_property_read_bool(dev, "own-clock");
	if (!lines || lines > RECORDER_MAX_LINES)
		return dev_err_probe(dev, -EINVAL, "ngpios must be 1 to %d\n", RECORDER_MAX_LINES);
	if (!is_power_of_2(rec->ring_size) || rec->ring_size < SZ_1K || rec->ring_size > SZ_16M)
		return dev_err_probe(dev, -EINVAL, "ring-size must be 2^10, 2^11 ... 2^24\n");

	rec->mirror = devm_gpiod_get_array_optional(dev, "mirror", GPIOD_OUT_LOW);
	if (IS_ERR(rec->mirror))
		return dev_err_probe(dev, PTR_ERR(rec->mirror), "mirror-gpios\n");

	rec->ring = vmalloc(array_size(rec->ring_size, sizeof(*rec->ring)));
	if (!rec->ring)
		return -ENOMEM;

	raw_spin_lock_init(&rec->lock);
	init_waitqueue_head(&rec->wait);
	INIT_LIST_HEAD(&rec->scanners);
	rec->phandle = dev->of_node ? dev->of_node->phandle : 0;
	rec->gc.label = dev_name(dev);
	rec->gc.parent = dev;
	rec->gc.owner = THIS_MODULE;
	rec->gc.base = -1;
	rec->gc.ngpio = lines;
	rec->gc.can_sleep = rec->sleep_us;
	rec->gc.request = recorder_request;
	rec->gc.get = recorder_get;
	rec->gc.get_direction = recorder_get_direction;
	rec->gc.direction_input = recorder_direction_input;
	rec->gc.direction_output = recorder_direction_output;
	/* set() can fail since Linux 6.17. */
	rec->gc.set = __builtin_choose_expr(__same_type(rec->gc.set, &recorder_set),
					    recorder_set, recorder_drive);
	rec->gc.set_multiple = __builtin_choose_expr(__same_type(rec->gc.set, &recorder_set),
						     recorder_set_many, recorder_drive_many);
	if (!device_property_read_bool(dev, "no-interrupts"))
		recorder_irq_init(rec);

	ret = scanners_add(rec);
	if (!ret)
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
