// SPDX-License-Identifier: GPL-2.0-only
/* Icons, bars and spinners as LEDs. */

#include <linux/leds.h>
#include <uapi/linux/uleds.h>

#include "user.h"

struct seglcd_led {
	struct led_classdev cdev;
	struct seglcd *lcd;
	unsigned int icon;
	bool blinks;
};

/* Triggers call this from any context. As the LED class asks, only 0 ends blinking. */
static void seglcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	if (!brightness)
		led->blinks = false;
	seglcd_post_icon(led->lcd, led->icon, min_t(u32, brightness, cdev->max_brightness),
			 led->blinks);
}

/* The display has one rhythm. The LED core's timer serves any other, if this refuses it. */
static int seglcd_led_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);
	unsigned int blink_ms = seglcd_blink_ms(led->lcd);

	led->blinks = *on_ms == *off_ms && (!*on_ms || *on_ms == blink_ms);
	if (led->blinks) {
		*on_ms = blink_ms;
		*off_ms = blink_ms;

		/* That timer may have left the icon dark, and then it kept the level. */
		if (!cdev->brightness)
			cdev->brightness = cdev->blink_brightness ?: cdev->max_brightness;
	}
	seglcd_led_set(cdev, cdev->brightness);

	return led->blinks ? 0 : -EINVAL;
}

static enum led_brightness seglcd_led_get(struct led_classdev *cdev)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	CLASS(seglcd_view, state)(led->lcd);

	return seglcd_icon_level(&state->board->glass.icons[led->icon], state->ram);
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

static int seglcd_led_register(struct seglcd *lcd, struct seglcd_led *led, unsigned int index)
{
	const struct seglcd_icon *icon = &lcd->board->glass.icons[index];
	struct device *dev = lcd->dev.parent;
	char unnamed[16];
	struct led_init_data init = {
		.fwnode = icon->node,
		.devicename = dev_name(&lcd->dev),
		.devname_mandatory = true,
		.default_label = unnamed,
	};
	int ret;

	snprintf(unnamed, sizeof(unnamed), ":d%u", icon->bits[0] + 1);
	led->lcd = lcd;
	led->icon = index;
	led->cdev.max_brightness = seglcd_icon_max_level(icon);
	led->cdev.brightness_set = seglcd_led_set;
	led->cdev.brightness_get = seglcd_led_get;
	led->cdev.blink_set = seglcd_led_blink;
	/* The whole glass goes dark in one update when the driver lets go. */
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;

	/* The LED core also answers -ENOMEM if a name is taken and too long to be numbered. */
	ret = devm_led_classdev_register_ext(dev, &led->cdev, &init);
	if (ret) {
		dev_err(dev,
			"%pfw: cannot register the LED (%pe): its label or function must give a unique name of under %u characters\n",
			icon->node, ERR_PTR(ret), LED_MAX_NAME_SIZE);
		return ret;
	}

	return devm_add_action_or_reset(dev, seglcd_led_close, &led->cdev);
}

int seglcd_leds_register(struct seglcd *lcd)
{
	unsigned int count = lcd->board->glass.num_icons;
	struct seglcd_led *leds;
	unsigned int i;
	int ret = 0;

	leds = devm_kcalloc(lcd->dev.parent, count, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (i = 0; i < count && !ret; i++)
		ret = seglcd_led_register(lcd, &leds[i], i);

	return ret;
}
