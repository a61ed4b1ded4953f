// SPDX-License-Identifier: GPL-2.0-only
/* Ports as GPIO outputs. Line 0 is P1. */

#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "compat.h"
#include "seglcd.h"

static int seglcd_port_request(struct gpio_chip *gc, unsigned int port)
{
	return seglcd_port_claim(gpiochip_get_data(gc), port);
}

static void seglcd_port_free(struct gpio_chip *gc, unsigned int port)
{
	seglcd_port_release(gpiochip_get_data(gc), port);
}

static int seglcd_port_get_direction(struct gpio_chip *gc, unsigned int port)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int seglcd_port_get(struct gpio_chip *gc, unsigned int port)
{
	struct seglcd *lcd = gpiochip_get_data(gc);

	guard(seglcd)(lcd);

	return lcd->state->settings.ports[port] == SEGLCD_PORT_HIGH;
}

/* Few consumers look for an error, so the level stands even if the bus fails. */
static int seglcd_port_output(struct gpio_chip *gc, unsigned int port, int value)
{
	struct seglcd *lcd = gpiochip_get_data(gc);

	guard(seglcd)(lcd);

	lcd->state->settings.ports[port] = value ? SEGLCD_PORT_HIGH : 0;
	seglcd_sync(lcd);

	return 0;
}

static seglcd_gpio_set_result seglcd_port_set(struct gpio_chip *gc, unsigned int port, int value)
{
	return (seglcd_gpio_set_result)seglcd_port_output(gc, port, value);
}

int seglcd_gpio_register(struct seglcd *lcd)
{
	struct gpio_chip *gc;
	int ret;

	if (!lcd->board.num_ports)
		return 0;

	gc = devm_kzalloc(lcd->parent, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(&lcd->dev);
	gc->parent = lcd->parent;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = lcd->board.num_ports;
	gc->can_sleep = true;
	gc->request = seglcd_port_request;
	gc->free = seglcd_port_free;
	gc->get_direction = seglcd_port_get_direction;
	gc->direction_output = seglcd_port_output;
	gc->get = seglcd_port_get;
	gc->set = seglcd_port_set;

	ret = devm_gpiochip_add_data(lcd->parent, gc, lcd);
	if (ret)
		return dev_err_probe(lcd->parent, ret, "cannot register the ports as GPIOs\n");

	return 0;
}
