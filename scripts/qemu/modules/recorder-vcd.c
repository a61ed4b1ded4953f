// SPDX-License-Identifier: GPL-2.0-only
/*
 * The recording as a value change dump. The file "vcd" ends at the moment when
 * it was opened. A tap never ends, and carries the marks written to it.
 */

#include <linux/debugfs.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timekeeping.h>
#include <linux/uaccess.h>

#include "recorder.h"

#define TEXT_SIZE	SZ_16K	/* holds the header of RECORDER_MAX_LINES */
#define WORD_SIZE	64
#define EDGE_TEXT_SIZE	32

struct vcd_reader {
	struct recorder *rec;
	bool is_tap;
	/* These two change under the recorder's lock. A tap stops only at a mark. */
	bool stops;
	struct recorder_point stop;
	char mark[WORD_SIZE];

	/* Protects the rest */
	struct mutex lock;
	u64 position;
	size_t taken, length;
	char text[TEXT_SIZE];
};

static __printf(2, 3) void vcd_print(struct vcd_reader *r, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	r->length += vscnprintf(r->text + r->length, TEXT_SIZE - r->length, format, args);
	va_end(args);
}

/* printf would take most of a test's time here. */
static void vcd_print_edge(struct vcd_reader *r, u64 edge)
{
	unsigned int line = FIELD_GET(EDGE_LINE, edge);
	u64 ns = FIELD_GET(EDGE_NS, edge);
	char text[EDGE_TEXT_SIZE];
	char *end = text + sizeof(text), *p = end;

	*--p = '\n';
	*--p = 'a' + line % 16;
	*--p = 'a' + line / 16;
	*--p = '0' + (edge & EDGE_LEVEL);
	*--p = '\n';
	do {
		*--p = '0' + do_div(ns, 10);
	} while (ns);
	*--p = '#';

	memcpy(r->text + r->length, p, end - p);
	r->length += end - p;
}

static struct vcd_reader *vcd_reader_new(struct recorder *rec)
{
	struct recorder_point start;
	struct vcd_reader *r;
	unsigned int i;

	r = kzalloc(sizeof(*r), GFP_KERNEL);
	if (!r)
		return NULL;

	r->rec = rec;
	mutex_init(&r->lock);

	raw_spin_lock_irq(&rec->lock);
	start = rec->start;
	raw_spin_unlock_irq(&rec->lock);

	r->position = start.edges;
	vcd_print(r, "$timescale 1 ns $end\n$scope module recorder $end\n");
	for (i = 0; i < rec->gc.ngpio; i++)
		vcd_print(r, "$var wire 1 %c%c gpio%u $end\n", 'a' + i / 16, 'a' + i % 16, i);
	vcd_print(r, "$upscope $end\n$enddefinitions $end\n#%llu\n", start.ns);
	for (i = 0; i < rec->gc.ngpio; i++)
		vcd_print(r, "%d%c%c\n", test_bit(i, start.levels), 'a' + i / 16, 'a' + i % 16);

	return r;
}

/* The caller holds the recorder's lock. Later edges get later time stamps. */
static struct recorder_point vcd_now(struct recorder *rec)
{
	rec->now.ns = max(recorder_ns(rec), rec->now.ns + 1);

	return rec->now;
}

static bool vcd_has_work(struct vcd_reader *r)
{
	return READ_ONCE(r->stops) ||
	       READ_ONCE(r->rec->now.edges) - r->position >= recorder_batch(r->rec);
}

static int vcd_refill(struct vcd_reader *r)
{
	struct recorder *rec = r->rec;
	u64 end, first = r->position;
	bool stops;

	r->taken = 0;
	r->length = 0;
	if (r->is_tap && wait_event_interruptible(rec->wait, vcd_has_work(r)))
		return -ERESTARTSYS;

	raw_spin_lock_irq(&rec->lock);
	stops = r->stops;
	end = stops ? r->stop.edges : rec->now.edges;
	raw_spin_unlock_irq(&rec->lock);

	while (r->position < end && r->length < TEXT_SIZE - 4 * WORD_SIZE)
		vcd_print_edge(r, rec->ring[r->position++ & (rec->ring_size - 1)]);

	/* Only now is it known that none of those was overwritten meanwhile. */
	raw_spin_lock_irq(&rec->lock);
	end = rec->now.edges;
	raw_spin_unlock_irq(&rec->lock);
	if (WARN_ONCE(end - first > rec->ring_size, "%s: edges were lost; raise ring-size\n",
		      rec->gc.label)) {
		r->position = first;
		r->length = 0;
		return -EOVERFLOW;
	}

	if (stops && r->position == r->stop.edges) {
		vcd_print(r, "#%llu\n", r->stop.ns);
		if (r->is_tap)
			vcd_print(r, "$comment mark %s $end\n", r->mark);
		raw_spin_lock_irq(&rec->lock);
		r->stops = false;
		raw_spin_unlock_irq(&rec->lock);
		wake_up_all(&rec->wait);
	}

	return 0;
}

static ssize_t vcd_read(struct file *file, char __user *buf, size_t size, loff_t *ppos)
{
	struct vcd_reader *r = file->private_data;
	ssize_t ret = 0;

	if (mutex_lock_interruptible(&r->lock))
		return -ERESTARTSYS;

	if (r->taken == r->length && (r->is_tap || r->stops))
		ret = vcd_refill(r);
	size = min(size, r->length - r->taken);
	if (!ret)
		ret = copy_to_user(buf, r->text + r->taken, size) ? -EFAULT : size;
	if (ret > 0)
		r->taken += ret;

	mutex_unlock(&r->lock);

	return ret;
}

static int vcd_get_word(char word[WORD_SIZE], const char __user *buf, size_t size)
{
	if (size >= WORD_SIZE)
		return -EINVAL;
	if (copy_from_user(word, buf, size))
		return -EFAULT;

	word[size] = '\0';
	word[strcspn(word, "\n")] = '\0';

	return word[0] && !strpbrk(word, "$/") ? 0 : -EINVAL;
}

/* Waiting for the previous mark keeps a test from running away from its reader. */
static ssize_t vcd_tap_write(struct file *file, const char __user *buf, size_t size, loff_t *ppos)
{
	struct vcd_reader *r = file->private_data;
	struct recorder *rec = r->rec;
	char mark[WORD_SIZE];
	bool placed;
	int ret;

	ret = vcd_get_word(mark, buf, size);
	if (ret)
		return ret;

	do {
		if (wait_event_interruptible(rec->wait, !READ_ONCE(r->stops)))
			return -ERESTARTSYS;

		raw_spin_lock_irq(&rec->lock);
		placed = !r->stops;
		if (placed) {
			strscpy(r->mark, mark, sizeof(r->mark));
			r->stop = vcd_now(rec);
			r->stops = true;
		}
		raw_spin_unlock_irq(&rec->lock);
	} while (!placed);

	wake_up_all(&rec->wait);

	return size;
}

static const struct file_operations vcd_tap_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = vcd_read,
	.write = vcd_tap_write,
};

static ssize_t vcd_new_tap(struct file *file, const char __user *buf, size_t size, loff_t *ppos)
{
	struct recorder *rec = file->private_data;
	char name[WORD_SIZE];
	struct vcd_reader *r;
	int ret;

	ret = vcd_get_word(name, buf, size);
	if (ret)
		return ret;

	r = vcd_reader_new(rec);
	if (!r)
		return -ENOMEM;

	r->is_tap = true;
	ret = PTR_ERR_OR_ZERO(debugfs_create_file(name, 0600, rec->dir, r, &vcd_tap_fops));
	if (ret)
		kfree(r);

	return ret ?: size;
}

static const struct file_operations vcd_new_tap_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = vcd_new_tap,
};

static int vcd_open(struct inode *inode, struct file *file)
{
	struct vcd_reader *r = vcd_reader_new(inode->i_private);

	if (!r)
		return -ENOMEM;

	raw_spin_lock_irq(&r->rec->lock);
	r->stop = vcd_now(r->rec);
	r->stops = true;
	raw_spin_unlock_irq(&r->rec->lock);
	file->private_data = r;

	return nonseekable_open(inode, file);
}

static int vcd_release(struct inode *inode, struct file *file)
{
	kfree(file->private_data);

	return 0;
}

static ssize_t vcd_restart(struct file *file, const char __user *buf, size_t size, loff_t *ppos)
{
	struct vcd_reader *r = file->private_data;

	raw_spin_lock_irq(&r->rec->lock);
	r->rec->start = vcd_now(r->rec);
	raw_spin_unlock_irq(&r->rec->lock);

	return size;
}

static const struct file_operations vcd_fops = {
	.owner = THIS_MODULE,
	.open = vcd_open,
	.read = vcd_read,
	.write = vcd_restart,
	.release = vcd_release,
};

void recorder_vcd_init(struct recorder *rec)
{
	debugfs_create_file("vcd", 0600, rec->dir, rec, &vcd_fops);
	debugfs_create_file("new_tap", 0200, rec->dir, rec, &vcd_new_tap_fops);
}
