// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/seglcd/NAME. The cdev holds a reference to the display while a file is
 * open, but after an unbind only the lock and the flags may be touched.
 */

#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "seglcd.h"

static struct seglcd *seglcd_of_inode(struct inode *inode)
{
	return container_of(inode->i_cdev, struct seglcd, cdev);
}

static int seglcd_open(struct inode *inode, struct file *file)
{
	struct seglcd *lcd = seglcd_of_inode(inode);

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	guard(seglcd)(lcd);

	if (lcd->unbound)
		return -ENODEV;
	if (lcd->opened)
		return -EBUSY;

	lcd->opened = true;
	seglcd_stream_restart(&lcd->stream);

	return stream_open(inode, file);
}

static int seglcd_close(struct inode *inode, struct file *file)
{
	struct seglcd *lcd = seglcd_of_inode(inode);

	guard(seglcd)(lcd);
	lcd->opened = false;

	return 0;
}

/* Makes one update of @bytes. If that fails, the cursor too stays where it was. */
static int seglcd_play(struct seglcd *lcd, const u8 *bytes, size_t size)
{
	struct seglcd_glass *glass = &lcd->glass;
	struct seglcd_screen screen;
	struct seglcd_stream stream;
	struct seglcd_state *draft;
	unsigned long touched = 0;
	size_t i;
	int ret;

	guard(seglcd)(lcd);

	if (lcd->unbound)
		return -ENODEV;

	draft = seglcd_edit(lcd);
	screen = (struct seglcd_screen){
		glass->fields, glass->num_fields, draft->slots, &draft->settings.blank
	};
	stream = lcd->stream;

	for (i = 0; i < size; i++)
		seglcd_stream_put(&stream, &screen, bytes[i]);
	for (i = 0; i < glass->num_fields; i++)
		if (seglcd_text_draw(&glass->fields[i], draft->slots, draft->ram))
			touched |= BIT(i);

	ret = seglcd_commit(lcd);
	if (ret)
		return ret;

	lcd->stream = stream;
	seglcd_messages_forget(lcd, touched);

	return 0;
}

static ssize_t seglcd_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	size_t size, done = 0;
	u8 *bytes;
	int ret;

	do {
		size = min_t(size_t, count - done, PAGE_SIZE);
		bytes = memdup_user(buf + done, size);
		if (IS_ERR(bytes))
			return done ?: PTR_ERR(bytes);

		ret = seglcd_play(seglcd_of_inode(file_inode(file)), bytes, size);
		kfree(bytes);
		if (ret)
			return done ?: ret;

		done += size;
		cond_resched();
	} while (done < count && !signal_pending(current));

	return done;
}

const struct file_operations seglcd_fops = {
	.owner = THIS_MODULE,
	.open = seglcd_open,
	.release = seglcd_close,
	.write = seglcd_write,
};
