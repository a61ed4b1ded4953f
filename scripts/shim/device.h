/* SPDX-License-Identifier: GPL-2.0-only */
/* A device: its node, its log, and memory that lasts as long as it does. */
#ifndef SHIM_DEVICE_H
#define SHIM_DEVICE_H

#include "base.h"

#define GFP_KERNEL	0

/**
 * struct device - a device, which the program fills in
 * @fwnode: its node
 * @parent: the device of its bus, if that is shared
 * @log: takes each message, which ends in a line feed; may be NULL
 * @actions: what shim_device_release() has to undo, latest first
 */
struct device {
	struct fwnode_handle *fwnode;
	struct device *parent;
	void (*log)(struct device *dev, const char *message);
	struct shim_action *actions;
};

struct of_device_id {
	char compatible[128];
	const void *data;
};

#define kernel_ulong_t	unsigned long

struct spi_device_id {
	char name[32];
	kernel_ulong_t driver_data;
};

/* Returns @memory, or ends the program if that is NULL. */
void *shim_need(void *memory) __attribute__((returns_nonnull));

void shim_device_release(struct device *dev);
int devm_add_action(struct device *dev, void (*undo)(void *data), void *data);
void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags);
void *devm_kmemdup(struct device *dev, const void *memory, size_t size, int flags);
char *devm_kasprintf(struct device *dev, int flags, const char *format, ...) __printf(3, 4);

#define kcalloc(count, size, flags)		calloc(count, size)
#define kfree					free
#define devm_add_action_or_reset		devm_add_action
#define devm_kzalloc(dev, size, flags)		devm_kcalloc(dev, 1, size, flags)
#define devm_kstrdup(dev, text, flags)		devm_kmemdup(dev, text, strlen(text) + 1, flags)

int dev_err_probe(struct device *dev, int error, const char *format, ...) __printf(3, 4);

#endif
