// SPDX-License-Identifier: GPL-2.0-only
/* Icons as LEDs. */

#include <linux/leds.h>

#include "seglcd.h"

struct seglcd_led {
	struct led_classdev cdev;
	struct seglcd *lcd;
	unsigned int bit;
};

/* Triggers call this from any context. */
static void seglcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	seglcd_post(led->lcd, led->bit, brightness);
}

static enum led_brightness seglcd_led_get(struct led_classdev *cdev)
{
	struct seglcd_led *led = container_of(cdev, struct seglcd_led, cdev);

	guard(seglcd)(led->lcd);

	return test_bit(led->bit, led->lcd->state->ram) ? LED_ON : LED_OFF;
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

int seglcd_leds_register(struct seglcd *lcd)
{
	const struct seglcd_glass *glass = &lcd->glass;
	struct seglcd_led *leds;
	char unnamed[16];
	unsigned int i;
	int ret;

	leds = devm_kcalloc(lcd->parent, glass->num_icons, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (i = 0; i < glass->num_icons; i++) {
		const struct seglcd_icon *icon = &glass->icons[i];
		struct led_init_data init = {
			.fwnode = icon->node,
			.devicename = dev_name(&lcd->dev),
			.devname_mandatory = true,
			.default_label = unnamed,
		};

		snprintf(unnamed, sizeof(unnamed), ":d%u", icon->bit + 1);
		leds[i].lcd = lcd;
		leds[i].bit = icon->bit;
		leds[i].cdev.max_brightness = LED_ON;
		leds[i].cdev.brightness_set = seglcd_led_set;
		leds[i].cdev.brightness_get = seglcd_led_get;
		/* The whole glass goes dark in one update when the driver lets go. */
		leds[i].cdev.flags = LED_RETAIN_AT_SHUTDOWN;

		ret = devm_led_classdev_register_ext(lcd->parent, &leds[i].cdev, &init);
		if (ret)
			return dev_err_probe(lcd->parent, ret, "%pfw: cannot register the LED\n",
					     icon->node);

		ret = devm_add_action_or_reset(lcd->parent, seglcd_led_close, &leds[i].cdev);
		if (ret)
			return ret;
	}

	return 0;
}
