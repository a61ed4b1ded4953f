/* SPDX-License-Identifier: GPL-2.0-only */
/* Attributes that take the display's lock and vet their input in one place. */
#ifndef SEGLCD_SYSFS_H
#define SEGLCD_SYSFS_H

#include <linux/sysfs.h>

#include "seglcd.h"

/**
 * struct seglcd_attribute - an attribute; its callbacks run under the lock
 * @dev_attr: name and mode
 * @present: whether a display has it; NULL if all do
 * @show: prints it
 * @store: changes the display as the string asks, or changes nothing
 */
struct seglcd_attribute {
	struct device_attribute dev_attr;
	bool (*present)(const struct seglcd *lcd);
	int (*show)(const struct seglcd *lcd, char *buf);
	int (*store)(struct seglcd *lcd, const char *buf);
};

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count);

#define SEGLCD_ATTR(_name, _mode, _present, _show, _store)			\
	struct seglcd_attribute seglcd_attr_##_name = {				\
		.dev_attr = __ATTR(_name, _mode, seglcd_attr_show,		\
				   seglcd_attr_store),				\
		.present = _present,						\
		.show = _show,							\
		.store = _store,						\
	}
#define SEGLCD_ATTR_RW(name, present)	SEGLCD_ATTR(name, 0644, present, name##_show, name##_store)
#define SEGLCD_ATTR_RO(name, present)	SEGLCD_ATTR(name, 0444, present, name##_show, NULL)
#define SEGLCD_ATTR_WO(name, present)	SEGLCD_ATTR(name, 0200, present, NULL, name##_store)

static inline const struct seglcd_grid *seglcd_grid(const struct seglcd *lcd)
{
	return lcd->state->settings.grid;
}

extern const struct attribute_group seglcd_ram_group;

#endif
