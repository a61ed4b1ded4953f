/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's attributes. One place locks, vets the input and commits for all of them. */
#ifndef SEGLCD_ATTRIBUTE_H
#define SEGLCD_ATTRIBUTE_H

#include "core/core.h"

#include <linux/sysfs.h>

/**
 * struct seglcd_attribute - an attribute
 * @dev_attr: its name and mode
 * @present: returns whether a display has it; NULL if all do
 * @show: prints it
 * @store: changes the draft as the string asks, or returns an error
 * @flags: for the commit. With %SEGLCD_STANDS, a failing bus does not fail the write.
 */
struct seglcd_attribute {
	struct device_attribute dev_attr;
	bool (*present)(const struct seglcd_info *info);
	int (*show)(const struct seglcd_draft *draft, char *buf);
	int (*store)(struct seglcd_draft *draft, const char *buf);
	unsigned int flags;
};

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count);
umode_t seglcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n);

/*
 * Root can chmod any attribute. The driver core refuses a read or a write for
 * which there is no function, so a missing one must be missing in @dev_attr too.
 */
#define SEGLCD_ATTR_RO(_name, _present)						\
	struct seglcd_attribute seglcd_attr_##_name = {				\
		.dev_attr = __ATTR(_name, 0444, seglcd_attr_show, NULL),	\
		.present = _present,						\
		.show = _name##_show,						\
	}
#define SEGLCD_ATTR_WO(_name)							\
	struct seglcd_attribute seglcd_attr_##_name = {				\
		.dev_attr = __ATTR(_name, 0200, NULL, seglcd_attr_store),	\
		.store = _name##_store,						\
	}
#define SEGLCD_ATTR_RW(_name, _present, _flags)					\
	struct seglcd_attribute seglcd_attr_##_name = {				\
		.dev_attr = __ATTR(_name, 0644, seglcd_attr_show,		\
				   seglcd_attr_store),				\
		.present = _present,						\
		.show = _name##_show,						\
		.store = _name##_store,						\
		.flags = _flags,						\
	}

#endif
