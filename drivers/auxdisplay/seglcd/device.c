// SPDX-License-Identifier: GPL-2.0-only
/* The class device: a display's name, number and lifetime. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/xarray.h>

#include "compat.h"
#include "seglcd.h"

#define MAX_DISPLAYS	256

static dev_t seglcd_first_devt;

/* The displays by minor number. The lock keeps their names unique. */
static DEFINE_XARRAY_ALLOC(seglcd_displays);
static DEFINE_MUTEX(seglcd_displays_lock);

static char *seglcd_devnode(seglcd_devnode_device *dev, umode_t *mode)
{
	return kasprintf(GFP_KERNEL, "seglcd/%s", dev_name(dev));
}

static void seglcd_release(struct device *dev)
{
	kfree(to_seglcd(dev));
}

static struct class seglcd_class = {
	.name = "seglcd",
	.dev_groups = seglcd_groups,
	.devnode = seglcd_devnode,
	.dev_release = seglcd_release,
};

static bool seglcd_name_taken(const char *name)
{
	struct seglcd *lcd;
	unsigned long id;

	xa_for_each(&seglcd_displays, id, lcd)
		if (!strcmp(dev_name(&lcd->dev), name))
			return true;

	return false;
}

static int seglcd_claim_name(struct seglcd *lcd)
{
	struct device *parent = lcd->parent;
	char numbered[SEGLCD_MAX_NAME + 1];
	const char *name = numbered;
	unsigned int n = 0;
	int ret;

	guard(mutex)(&seglcd_displays_lock);

	if (device_property_present(parent, "label")) {
		if (device_property_string_array_count(parent, "label") != 1 ||
		    device_property_read_string(parent, "label", &name) || !seglcd_name_valid(name))
			return dev_err_probe(parent, -EINVAL,
					     "label must be 1 to %u of A-Z, a-z, 0-9, _ and -\n",
					     SEGLCD_MAX_NAME);
		if (seglcd_name_taken(name))
			return dev_err_probe(parent, -EEXIST,
					     "label must be unique, and %s is taken\n", name);
	} else {
		do {
			snprintf(numbered, sizeof(numbered), "lcd%u", n++);
		} while (seglcd_name_taken(numbered));
	}

	ret = dev_set_name(&lcd->dev, "%s", name);
	if (ret)
		return ret;

	ret = xa_alloc(&seglcd_displays, &lcd->id, lcd, XA_LIMIT(0, MAX_DISPLAYS - 1), GFP_KERNEL);
	if (ret == -EBUSY)
		return dev_err_probe(parent, ret, "more than %u displays\n", MAX_DISPLAYS);

	return ret;
}

static void seglcd_device_put(void *data)
{
	struct seglcd *lcd = data;

	scoped_guard(mutex, &seglcd_displays_lock)
		xa_erase(&seglcd_displays, lcd->id);
	put_device(&lcd->dev);
}

/* Returns a display that has its name. An open device node outlives the unbind. */
struct seglcd *seglcd_device_alloc(struct device *parent)
{
	struct seglcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->parent = parent;
	device_initialize(&lcd->dev);
	lcd->dev.parent = parent;
	lcd->dev.class = &seglcd_class;
	device_set_pm_not_required(&lcd->dev);

	ret = seglcd_claim_name(lcd);
	if (ret) {
		put_device(&lcd->dev);
		return ERR_PTR(ret);
	}

	ret = devm_add_action_or_reset(parent, seglcd_device_put, lcd);

	return ret ? ERR_PTR(ret) : lcd;
}

static void seglcd_device_del(void *data)
{
	struct seglcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);

	guard(seglcd)(lcd);
	lcd->unbound = true;
}

/* Shows the display to user space, with a device node if it has digits. */
int seglcd_device_add(struct seglcd *lcd)
{
	int ret;

	if (lcd->glass.num_fields) {
		cdev_init(&lcd->cdev, &seglcd_fops);
		lcd->cdev.owner = THIS_MODULE;
		lcd->dev.devt = seglcd_first_devt + lcd->id;
	}

	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret) {
		/* The node could be opened for a moment. */
		scoped_guard(seglcd, lcd)
			lcd->unbound = true;
		return ret;
	}

	return devm_add_action_or_reset(lcd->parent, seglcd_device_del, lcd);
}

int __init seglcd_class_register(void)
{
	int ret;

	ret = alloc_chrdev_region(&seglcd_first_devt, 0, MAX_DISPLAYS, "seglcd");
	if (ret)
		return ret;

	ret = class_register(&seglcd_class);
	if (ret)
		unregister_chrdev_region(seglcd_first_devt, MAX_DISPLAYS);

	return ret;
}

void seglcd_class_unregister(void)
{
	class_unregister(&seglcd_class);
	unregister_chrdev_region(seglcd_first_devt, MAX_DISPLAYS);
}
