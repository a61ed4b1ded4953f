// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes a key scanner of each child node of a recorder, and gives tests the
 * files that press its keys. Documentation/test-rig.md has the interface.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/uaccess.h>

#include "scanner.h"

#define TYPICAL_PERIOD_NS	20000
#define SLOWEST_DO_NS		1500
#define USUAL_ADDRESS		0x42
#define TEXT_SIZE		128

#ifdef LACKS_HRTIMER_SETUP
static void hrtimer_setup(struct hrtimer *timer, enum hrtimer_restart (*function)(struct hrtimer *),
			  clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

static const struct scanner_chip scanner_chips[] = {
	{ "lc75853", { 56, 56, 56 }, 2, true },
	{ "lc75854", { 56, 56, 56, 56 }, 2, true },
	{ "lc75883", { 72, 72, 72 }, 2, true },
	{ "lc75808", { 128, 128, 128, 128, 24 }, 3 },
};

static const char * const scanner_properties[SCANNER_PINS] = {
	"cl-line", "di-line", "ce-line", "do-line", "miso-line", "vdd-line", "res-line",
};

/* Reads "KEYS [MICROSECONDS]", where KEYS is a list of KD numbers such as 1,5-7. */
static int scanner_parse(struct scanner_tap *tap, const char __user *buf, size_t size)
{
	char text[TEXT_SIZE] = "", *rest;
	unsigned long keys;

	if (size >= sizeof(text))
		return -EINVAL;
	if (copy_from_user(text, buf, size))
		return -EFAULT;

	rest = strim(text);
	if (bitmap_parselist(strsep(&rest, " "), &keys, SCANNER_KEYS + 1) || (keys & BIT(0)))
		return -EINVAL;

	tap->keys = keys >> 1;
	tap->wait_us = 0;

	return rest ? kstrtou32(rest, 10, &tap->wait_us) : 0;
}

static unsigned long scanner_lock(struct scanner *s)
	__acquires(&s->rec->lock)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&s->rec->lock, flags);
	scanner_advance(s, ktime_get_ns());

	return flags;
}

static void scanner_unlock(struct scanner *s, unsigned long flags)
	__releases(&s->rec->lock)
{
	scanner_react(s, ktime_get_ns());
	recorder_unlock(s->rec, flags);
}

static ssize_t scanner_hold(struct file *file, const char __user *buf, size_t size, loff_t *ppos)
{
	struct scanner *s = file->private_data;
	struct scanner_tap tap;
	unsigned long flags;
	int ret;

	ret = scanner_parse(&tap, buf, size);
	if (ret)
		return ret;
	if (tap.wait_us)
		return -EINVAL;

	flags = scanner_lock(s);
	s->held = tap.keys;
	scanner_unlock(s, flags);

	return size;
}

static const struct file_operations scanner_hold_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = scanner_hold,
};

/* A tap of no keys drops the taps that are waiting. */
static ssize_t scanner_tap(struct file *file, const char __user *buf, size_t size, loff_t *ppos)
{
	struct scanner *s = file->private_data;
	struct scanner_tap tap;
	unsigned long flags;
	int ret;

	ret = scanner_parse(&tap, buf, size);
	if (ret)
		return ret;

	flags = scanner_lock(s);
	if (!tap.keys) {
		kfifo_reset(&s->taps);
		s->tap_ns = SCANNER_NEVER;
		s->tapped = 0;
		s->tap_latched = false;
	} else if (!kfifo_put(&s->taps, tap)) {
		ret = -ENOSPC;
	}
	scanner_unlock(s, flags);

	return ret ?: size;
}

static ssize_t scanner_taps_left(struct file *file, char __user *buf, size_t size, loff_t *ppos)
{
	struct scanner *s = file->private_data;
	char text[16];

	return simple_read_from_buffer(buf, size, ppos, text,
				       scnprintf(text, sizeof(text), "%u\n", kfifo_len(&s->taps)));
}

static const struct file_operations scanner_tap_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = scanner_taps_left,
	.write = scanner_tap,
};

static int scanner_set_stuck(void *data, u64 value)
{
	struct scanner *s = data;
	unsigned long flags = scanner_lock(s);

	s->stuck = value;
	scanner_unlock(s, flags);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(scanner_stuck_fops, NULL, scanner_set_stuck, "%llu\n");

static int scanner_set_dip(void *data, u64 value)
{
	struct scanner *s = data;
	unsigned long flags = scanner_lock(s);

	scanner_dip(s, ktime_get_ns());
	scanner_unlock(s, flags);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(scanner_dip_fops, NULL, scanner_set_dip, "%llu\n");

void scanners_debugfs_init(struct recorder *rec)
{
	struct scanner *s;

	list_for_each_entry(s, &rec->scanners, node) {
		struct dentry *dir = debugfs_create_dir(s->name, rec->dir);

		debugfs_create_file("hold", 0200, dir, s, &scanner_hold_fops);
		debugfs_create_file("tap", 0600, dir, s, &scanner_tap_fops);
		debugfs_create_file_unsafe("stuck", 0200, dir, s, &scanner_stuck_fops);
		debugfs_create_file_unsafe("dip", 0200, dir, s, &scanner_dip_fops);
		debugfs_create_bool("bounces", 0600, dir, &s->bounces);
		debugfs_create_u32("period_ns", 0600, dir, &s->period_ns);
		debugfs_create_u32("delay_ns", 0600, dir, &s->delay_ns);
		debugfs_create_u32("reads", 0400, dir, &s->reads);
		debugfs_create_u32("bad_reads", 0600, dir, &s->bad_reads);
		debugfs_create_u32("updates", 0400, dir, &s->updates);
		debugfs_create_u32("torn_updates", 0400, dir, &s->torn_updates);
		debugfs_create_u64("request_ns", 0400, dir, &s->request_ns);
		debugfs_create_u64("read_period_ns", 0400, dir, &s->read_period_ns);
	}
}

/* Each property that is there takes the place of what the chip's name says. */
static void scanner_read_chip(struct scanner_chip *chip, struct fwnode_handle *node)
{
	int count = fwnode_property_count_u32(node, "transfer-bits");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(scanner_chips); i++)
		if (fwnode_property_match_string(node, "chip", scanner_chips[i].name) >= 0)
			*chip = scanner_chips[i];

	if (count > 0 && count <= SCANNER_BLOCKS)
		fwnode_property_read_u32_array(node, "transfer-bits", chip->transfer_bits, count);
	fwnode_property_read_u32(node, "selector-bits", &chip->selector_bits);
	while (chip->transfers < SCANNER_BLOCKS && chip->transfer_bits[chip->transfers])
		chip->transfers++;

	if (fwnode_property_read_u32(node, "address", &chip->address))
		chip->address = USUAL_ADDRESS;
	if (fwnode_property_read_u32(node, "key-address", &chip->key_address))
		chip->key_address = chip->address + 1;
}

static int scanner_read_node(struct scanner *s, struct fwnode_handle *node)
{
	unsigned int i;

	scanner_read_chip(&s->chip, node);

	for (i = 0; i < SCANNER_PINS; i++) {
		if (fwnode_property_read_u32(node, scanner_properties[i], &s->line[i]) &&
		    i > PIN_DO)
			s->line[i] = SCANNER_UNWIRED;
		else if (s->line[i] >= s->rec->gc.ngpio)
			return -EINVAL;
	}

	return s->chip.transfers && s->line[PIN_DO] != s->line[PIN_CL] ? 0 : -EINVAL;
}

static int scanner_add(struct recorder *rec, struct fwnode_handle *node)
{
	struct scanner *s = devm_kzalloc(rec->gc.parent, sizeof(*s), GFP_KERNEL);
	enum scanner_pin pin;

	if (!s)
		return -ENOMEM;

	s->rec = rec;
	s->name = fwnode_get_name(node);
	if (scanner_read_node(s, node))
		return dev_err_probe(rec->gc.parent, -EINVAL,
				     "%pfwP needs a known chip or transfer-bits, and its lines\n",
				     node);

	s->period_ns = TYPICAL_PERIOD_NS;
	s->delay_ns = SLOWEST_DO_NS;
	s->tap_ns = SCANNER_NEVER;
	s->scan_ns = SCANNER_NEVER;
	s->do_ns = SCANNER_NEVER;
	s->timer_ns = SCANNER_NEVER;
	INIT_KFIFO(s->taps);
	hrtimer_setup(&s->timer, scanner_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	/* Nothing else can reach the recorder yet, so its lock is not needed. */
	s->next_do = s->line[PIN_VDD] == SCANNER_UNWIRED;
	for (pin = PIN_DO; pin <= PIN_MISO && s->line[pin] != SCANNER_UNWIRED; pin++) {
		__set_bit(s->line[pin], rec->inputs);
		recorder_record(rec, s->line[pin], s->next_do, 0);
	}
	list_add_tail(&s->node, &rec->scanners);

	return 0;
}

int scanners_add(struct recorder *rec)
{
	struct fwnode_handle *node;
	int ret;

	device_for_each_child_node(rec->gc.parent, node) {
		ret = scanner_add(rec, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}
