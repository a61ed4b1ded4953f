// SPDX-License-Identifier: GPL-2.0-only
/* The class device: how a display is made, shown to user space, and freed. */

#include <linux/fs.h>
#include <linux/slab.h>

#include "private.h"

static dev_t seglcd_first_devt;

static char *seglcd_devnode(seglcd_devnode_device *dev, umode_t *mode)
{
	return kasprintf(GFP_KERNEL, "seglcd/%s", dev_name(dev));
}

static void seglcd_release(struct device *dev)
{
	struct seglcd *lcd = to_seglcd(dev);

	lockdep_unregister_key(&lcd->lock_key);
	kfree(lcd);
}

static struct class seglcd_class = {
	.name = "seglcd",
	.devnode = seglcd_devnode,
	.dev_release = seglcd_release,
};

static void seglcd_destroy(void *data)
{
	struct seglcd *lcd = data;

	seglcd_timer_cancel(lcd);
	seglcd_state_drop(&lcd->state, NULL);
	seglcd_delist(lcd);
	put_device(&lcd->dev);
}

/* Returns a display that has its name and its first state, but no power. */
struct seglcd *devm_seglcd_create(struct device *dev, const struct seglcd_board *board,
				  struct seglcd_wire *wire)
{
	struct seglcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd) + seglcd_arrays_size(&board->glass), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->board = board;
	lcd->wire = wire;

	lockdep_register_key(&lcd->lock_key);
	mutex_init(&lcd->lock);
	lockdep_set_class(&lcd->lock, &lcd->lock_key);
	mutex_init(&lcd->state_lock);
	seglcd_timer_init(lcd);
	seglcd_state_init(lcd);

	device_initialize(&lcd->dev);
	lcd->dev.parent = dev;
	lcd->dev.class = &seglcd_class;
	lcd->dev.groups = lcd->groups;
	device_set_pm_not_required(&lcd->dev);

	ret = devm_add_action_or_reset(dev, seglcd_destroy, lcd);
	if (ret)
		return ERR_PTR(ret);

	ret = seglcd_enlist(lcd);
	if (!ret && IS_ENABLED(CONFIG_SEGLCD_TEXT))
		ret = seglcd_messages_init(&lcd->state);

	return ret ? ERR_PTR(ret) : lcd;
}

/* Turns away the writers that wait, and returns when the one that has the lock has ended. */
static void seglcd_close(struct seglcd *lcd)
{
	WRITE_ONCE(lcd->closed, true);
	mutex_lock(&lcd->lock);
	mutex_unlock(&lcd->lock);
}

static void seglcd_withdraw(void *data)
{
	struct seglcd *lcd = data;

	seglcd_close(lcd);
	cdev_device_del(&lcd->cdev, &lcd->dev);
}

/* Shows the display to user space. */
int devm_seglcd_publish(struct seglcd *lcd)
{
	int ret;

	if (lcd->cdev.ops)
		lcd->dev.devt = seglcd_first_devt + lcd->id;

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		/* The node could be opened for a moment. */
		seglcd_close(lcd);
		return ret;
	}

	return devm_add_action_or_reset(lcd->dev.parent, seglcd_withdraw, lcd);
}

int __init seglcd_core_init(void)
{
	int ret;

	/* The queue is unbound because an update may be long, and freezable for suspend. */
	seglcd_wq = alloc_workqueue("seglcd", WQ_UNBOUND | WQ_FREEZABLE, 0);
	if (!seglcd_wq)
		return -ENOMEM;

	ret = alloc_chrdev_region(&seglcd_first_devt, 0, SEGLCD_MAX_DISPLAYS, "seglcd");
	if (ret)
		goto destroy_wq;

	ret = class_register(&seglcd_class);
	if (ret)
		goto unregister_region;

	return 0;

unregister_region:
	unregister_chrdev_region(seglcd_first_devt, SEGLCD_MAX_DISPLAYS);
destroy_wq:
	destroy_workqueue(seglcd_wq);
	return ret;
}

void seglcd_core_exit(void)
{
	seglcd_power_exit();
	class_unregister(&seglcd_class);
	unregister_chrdev_region(seglcd_first_devt, SEGLCD_MAX_DISPLAYS);
	destroy_workqueue(seglcd_wq);
}
