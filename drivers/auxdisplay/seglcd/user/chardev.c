// SPDX-License-Identifier: GPL-2.0-only
/* /dev/seglcd/NAME, which takes the stream of the kernel's charlcd devices. */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "core/core.h"
#include "glass/stream.h"
#include "user.h"

/**
 * struct seglcd_chardev - a device node; it outlives an unbind while it is open
 * @lcd: the display
 * @opened: bit 0 is set while the node is open
 * @stream: the cursor and the parser, protected by the display's lock
 */
struct seglcd_chardev {
	struct seglcd *lcd;
	unsigned long opened;
	struct seglcd_stream stream;
};

static int seglcd_node_open(struct inode *inode, struct file *file)
{
	struct seglcd_chardev *node = seglcd_node_data(inode);

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	CLASS(seglcd_draft, draft)(node->lcd, SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	if (test_and_set_bit(0, &node->opened))
		return -EBUSY;

	seglcd_stream_restart(&node->stream);
	file->private_data = node;

	return stream_open(inode, file);
}

/* A close cannot be interrupted, so it must not wait for the lock. */
static int seglcd_node_release(struct inode *inode, struct file *file)
{
	struct seglcd_chardev *node = file->private_data;

	clear_bit(0, &node->opened);

	return 0;
}

/* Makes one update of @bytes. If that fails, the cursor too stays where it was. */
static int seglcd_play(struct seglcd_chardev *node, const u8 *bytes, size_t size)
{
	const struct seglcd_glass *glass;
	struct seglcd_screen screen;
	struct seglcd_stream stream;
	size_t i;
	int ret;

	CLASS(seglcd_draft, draft)(node->lcd, SEGLCD_USER);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	glass = draft->info->glass;
	screen = (struct seglcd_screen){
		glass->fields, glass->num_fields, draft->slots, &draft->settings.blank
	};
	stream = node->stream;

	for (i = 0; i < size; i++)
		seglcd_stream_put(&stream, &screen, bytes[i]);
	for (i = 0; i < glass->num_fields; i++)
		if (seglcd_text_draw(&glass->fields[i], draft->slots, draft->ram))
			draft->overdrawn |= BIT(i);

	ret = seglcd_commit(draft, 0);
	if (!ret)
		node->stream = stream;

	return ret;
}

static ssize_t seglcd_node_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *ppos)
{
	size_t size, done = 0;
	u8 *bytes;
	int ret;

	do {
		size = min_t(size_t, count - done, PAGE_SIZE);
		bytes = memdup_user(buf + done, size);
		if (IS_ERR(bytes))
			return done ?: PTR_ERR(bytes);

		ret = seglcd_play(file->private_data, bytes, size);
		kfree(bytes);
		if (ret)
			return done ?: ret;

		done += size;
		cond_resched();
	} while (done < count && !signal_pending(current));

	return done;
}

static const struct file_operations seglcd_node_fops = {
	.owner = THIS_MODULE,
	.open = seglcd_node_open,
	.release = seglcd_node_release,
	.write = seglcd_node_write,
};

int seglcd_chardev_register(struct seglcd *lcd)
{
	struct seglcd_chardev *node;

	if (!seglcd_info(lcd)->glass->num_fields)
		return 0;

	node = seglcd_add_node(lcd, &seglcd_node_fops, sizeof(*node));
	if (!node)
		return -ENOMEM;

	node->lcd = lcd;

	return 0;
}
