// SPDX-License-Identifier: GPL-2.0-only
/* Ports as GPIO outputs. Line 0 is P1. */

#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "ports.h"

static int seglcd_gpio_request(struct gpio_chip *gc, unsigned int port)
{
	return seglcd_port_claim(gpiochip_get_data(gc), port);
}

static void seglcd_gpio_free(struct gpio_chip *gc, unsigned int port)
{
	seglcd_port_release(gpiochip_get_data(gc), port);
}

static int seglcd_gpio_get_direction(struct gpio_chip *gc, unsigned int port)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int seglcd_gpio_get(struct gpio_chip *gc, unsigned int port)
{
	CLASS(seglcd_view, state)(gpiochip_get_data(gc));

	return state->settings.ports[port] == SEGLCD_PORT_HIGH;
}

/* Few consumers look for an error, so the level stands whatever happens. */
static int seglcd_gpio_output(struct gpio_chip *gc, unsigned int port, int value)
{
	CLASS(seglcd_draft, draft)(gpiochip_get_data(gc));

	draft->settings.ports[port] = value ? SEGLCD_PORT_HIGH : 0;

	return seglcd_insist(draft);
}

static seglcd_gpio_set_result seglcd_gpio_set(struct gpio_chip *gc, unsigned int port, int value)
{
	return (seglcd_gpio_set_result)seglcd_gpio_output(gc, port, value);
}

int seglcd_gpio_register(struct seglcd *lcd)
{
	struct device *dev = lcd->dev.parent;
	struct gpio_chip *gc;
	int ret;

	if (!lcd->board->num_ports)
		return 0;

	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(&lcd->dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = lcd->board->num_ports;
	gc->can_sleep = true;
	gc->request = seglcd_gpio_request;
	gc->free = seglcd_gpio_free;
	gc->get_direction = seglcd_gpio_get_direction;
	gc->direction_output = seglcd_gpio_output;
	gc->get = seglcd_gpio_get;
	gc->set = seglcd_gpio_set;

	ret = devm_gpiochip_add_data(dev, gc, lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the ports as GPIOs\n");

	return 0;
}
