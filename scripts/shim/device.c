// SPDX-License-Identifier: GPL-2.0-only
/* A device's log and memory; see device.h. */

#include <err.h>

#include "shim.h"

struct shim_action {
	struct shim_action *next;
	void (*undo)(void *data);
	void *data;
};

void *shim_need(void *memory)
{
	if (!memory)
		errx(2, "out of memory");

	return memory;
}

int devm_add_action(struct device *dev, void (*undo)(void *data), void *data)
{
	struct shim_action *action = shim_need(malloc(sizeof(*action)));

	*action = (struct shim_action){ dev->actions, undo, data };
	dev->actions = action;

	return 0;
}

void shim_device_release(struct device *dev)
{
	struct shim_action *action;

	while ((action = dev->actions)) {
		dev->actions = action->next;
		action->undo(action->data);
		free(action);
	}
}

static void *keep(struct device *dev, void *memory)
{
	devm_add_action(dev, free, shim_need(memory));

	return memory;
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	return keep(dev, calloc(count, size));
}

void *devm_kmemdup(struct device *dev, const void *memory, size_t size, int flags)
{
	return memcpy(devm_kzalloc(dev, size, flags), memory, size);
}

char *devm_kasprintf(struct device *dev, int flags, const char *format, ...)
{
	va_list args;
	char *text;

	va_start(args, format);
	text = shim_format(format, args);
	va_end(args);

	return keep(dev, text);
}

int dev_err_probe(struct device *dev, int error, const char *format, ...)
{
	char *message;
	va_list args;

	va_start(args, format);
	message = shim_format(format, args);
	va_end(args);

	if (dev->log)
		dev->log(dev, message);
	free(message);

	return error;
}
