// SPDX-License-Identifier: GPL-2.0-only
/* /dev/seglcd/NAME, which takes the stream of the kernel's charlcd devices. */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "user.h"

/* Each opener finds the parser afresh, and the cursor where it was. */
static int seglcd_node_open(struct inode *inode, struct file *file)
{
	struct seglcd *lcd = container_of(inode->i_cdev, struct seglcd, cdev);

	if (file->f_mode & FMODE_READ)
		return -EPERM;
	if (test_and_set_bit(0, &lcd->node_open))
		return -EBUSY;

	CLASS(seglcd_user_draft, draft)(lcd);
	if (IS_ERR(draft)) {
		clear_bit(0, &lcd->node_open);
		return PTR_ERR(draft);
	}

	seglcd_stream_restart(&draft->stream);
	seglcd_commit_later(draft);
	file->private_data = lcd;

	return stream_open(inode, file);
}

/* A close cannot be interrupted, so it must not wait for the lock. */
static int seglcd_node_release(struct inode *inode, struct file *file)
{
	struct seglcd *lcd = file->private_data;

	clear_bit(0, &lcd->node_open);

	return 0;
}

/* Makes one update of @bytes. */
static int seglcd_play(struct seglcd *lcd, const u8 *bytes, size_t size)
{
	struct seglcd_screen screen;
	size_t i;

	CLASS(seglcd_user_draft, draft)(lcd);
	if (IS_ERR(draft))
		return PTR_ERR(draft);

	screen = (struct seglcd_screen){
		draft->fields, draft->board->glass.num_fields, draft->slots, &draft->settings.blank
	};

	for (i = 0; i < size; i++)
		seglcd_stream_put(&draft->stream, &screen, bytes[i]);
	for (i = 0; i < screen.num_fields; i++)
		if (seglcd_text_draw(&draft->fields[i], draft->slots, draft->ram))
			seglcd_message_overdrawn(&draft->messages[i]);

	return seglcd_commit(draft);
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
	if (lcd->board->glass.num_fields) {
		cdev_init(&lcd->cdev, &seglcd_node_fops);
		lcd->cdev.owner = THIS_MODULE;
	}

	return 0;
}
