// SPDX-License-Identifier: GPL-2.0-only
/* Icons, bars and spinners as LEDs. */

#include <linux/leds.h>
#include <uapi/linux/uleds.h>

#include "core/core.h"
#include "user.h"

struct seglcd_led {
	struct led_classdev cdev;
	struct seglcd *lcd;
	const struct seglcd_icon *icon;
};

/* Triggers call this from any context. */
static void seglcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	seglcd_post_icon(led->lcd, led->icon, brightness);
}

static enum led_brightness seglcd_led_get(struct led_classdev *cdev)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	return seglcd_icon_level(led->lcd, led->icon);
}

/*
 * led_classdev_unregister() removes the trigger while user space can still set
 * another, whose timer would then outlive the LED.
 */
static void seglcd_led_close(void *data)
{
	struct led_classdev *cdev = data;

	guard(mutex)(&cdev->led_access);
	led_sysfs_disable(cdev);
}

static int seglcd_led_register(struct seglcd *lcd, struct seglcd_led *led,
			       const struct seglcd_icon *icon)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	char unnamed[16];
	struct led_init_data init = {
		.fwnode = icon->node,
		.devicename = info->name,
		.devname_mandatory = true,
		.default_label = unnamed,
	};
	int ret;

	snprintf(unnamed, sizeof(unnamed), ":d%u", icon->bits[0] + 1);
	led->lcd = lcd;
	led->icon = icon;
	led->cdev.max_brightness = seglcd_icon_max_level(icon);
	led->cdev.brightness_set = seglcd_led_set;
	led->cdev.brightness_get = seglcd_led_get;
	/* The whole glass goes dark in one update when the driver lets go. */
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;

	/* The LED core also answers -ENOMEM if a name is taken and too long to be numbered. */
	ret = devm_led_classdev_register_ext(info->dev, &led->cdev, &init);
	if (ret) {
		dev_err(info->dev,
			"%pfw: cannot register the LED (%pe): its label or function must give a unique name of under %u characters\n",
			icon->node, ERR_PTR(ret), LED_MAX_NAME_SIZE);
		return ret;
	}

	return devm_add_action_or_reset(info->dev, seglcd_led_close, &led->cdev);
}

int seglcd_leds_register(struct seglcd *lcd)
{
	const struct seglcd_info *info = seglcd_info(lcd);
	struct seglcd_led *leds;
	unsigned int i;
	int ret = 0;

	leds = devm_kcalloc(info->dev, info->glass->num_icons, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (i = 0; i < info->glass->num_icons && !ret; i++)
		ret = seglcd_led_register(lcd, &leds[i], &info->glass->icons[i]);

	return ret;
}
