// SPDX-License-Identifier: GPL-2.0-only
/* The class device: how a display is made, shown to user space, and freed. */

#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/slab.h>

#include "private.h"

static dev_t seglcd_first_devt;

struct seglcd *seglcd_of_device(struct device *dev)
{
	return container_of(dev, struct seglcd, dev);
}

const struct seglcd_info *seglcd_info(const struct seglcd *lcd)
{
	return &lcd->info;
}

static char *seglcd_devnode(seglcd_devnode_device *dev, umode_t *mode)
{
	return kasprintf(GFP_KERNEL, "seglcd/%s", dev_name(dev));
}

static void seglcd_release(struct device *dev)
{
	struct seglcd *lcd = seglcd_of_device(dev);

	lockdep_unregister_key(&lcd->lock_key);
	kfree(lcd->node_data);
	kfree(lcd);
}

static struct class seglcd_class = {
	.name = "seglcd",
	.devnode = seglcd_devnode,
	.dev_release = seglcd_release,
};

static void seglcd_describe(struct seglcd *lcd, struct seglcd_board *tree)
{
	struct gpio_desc *data_out = lcd->link.wire->data_out;
	struct seglcd_info *info = &lcd->info;

	info->name = dev_name(&lcd->dev);
	info->clock_name = tree->clock_name;
	info->caps = tree;
	info->duty_is_fixed = tree->own_layout || tree->num_ports ||
			      tree->glass.num_fields || tree->glass.num_icons;
	info->has_inhibit = tree->power.has_inh;
	info->glass = &tree->glass;
	info->keymap = tree->keymap;

	if (data_out) {
		info->key_irq = gpiod_to_irq(data_out);
		info->key_irq_flags = gpiod_is_active_low(data_out) ? IRQF_TRIGGER_RISING :
								      IRQF_TRIGGER_FALLING;
	}
}

static void seglcd_put(void *data)
{
	struct seglcd *lcd = data;

	seglcd_name_release(lcd);
	put_device(&lcd->dev);
}

/* Returns a display that has its name and its first state, but no power. */
struct seglcd *devm_seglcd_create(struct device *dev, struct seglcd_board *tree,
				  struct seglcd_wire *wire)
{
	struct seglcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd) + 2 * seglcd_draft_size(&tree->glass), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->info.dev = dev;
	lcd->tree = tree;
	lcd->link.wire = wire;

	lockdep_register_key(&lcd->lock_key);
	mutex_init(&lcd->lock);
	lockdep_set_class(&lcd->lock, &lcd->lock_key);

	device_initialize(&lcd->dev);
	lcd->dev.parent = dev;
	lcd->dev.class = &seglcd_class;
	lcd->dev.groups = lcd->groups;
	device_set_pm_not_required(&lcd->dev);

	ret = seglcd_name_claim(lcd);
	if (ret) {
		put_device(&lcd->dev);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(dev, seglcd_put, lcd);
	if (ret)
		return ERR_PTR(ret);

	seglcd_describe(lcd, tree);
	if (lcd->info.key_irq == -EPROBE_DEFER) {
		dev_err_probe(dev, -EPROBE_DEFER, "do-gpios: the line has no interrupt yet\n");
		return ERR_PTR(-EPROBE_DEFER);
	}

	dev_set_drvdata(dev, lcd);
	ret = seglcd_state_init(lcd);

	return ret ? ERR_PTR(ret) : lcd;
}

void seglcd_add_group(struct seglcd *lcd, const struct attribute_group *group)
{
	unsigned int n = 0;

	while (lcd->groups[n])
		n++;
	if (!WARN_ON(n == SEGLCD_MAX_GROUPS))
		lcd->groups[n] = group;
}

/*
 * Gives the display a device node. Returns @size zeroed bytes for its state,
 * which last for as long as a file is open, or NULL.
 */
void *seglcd_add_node(struct seglcd *lcd, const struct file_operations *fops, size_t size)
{
	cdev_init(&lcd->cdev, fops);
	lcd->cdev.owner = fops->owner;
	lcd->dev.devt = seglcd_first_devt + lcd->id;
	lcd->node_data = kzalloc(size, GFP_KERNEL);

	return lcd->node_data;
}

void *seglcd_node_data(struct inode *inode)
{
	return container_of(inode->i_cdev, struct seglcd, cdev)->node_data;
}

/* Writers that are waiting are turned away first, so that the unbind need not serve them. */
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

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		/* The node could be opened for a moment. */
		seglcd_close(lcd);
		return ret;
	}

	return devm_add_action_or_reset(lcd->info.dev, seglcd_withdraw, lcd);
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
	class_unregister(&seglcd_class);
	unregister_chrdev_region(seglcd_first_devt, SEGLCD_MAX_DISPLAYS);
	destroy_workqueue(seglcd_wq);
}
