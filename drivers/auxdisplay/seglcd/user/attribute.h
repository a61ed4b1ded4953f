/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The way to declare an attribute of a display or of a field. attribute.c vets the
 * form of each write, takes the view or the draft, and commits.
 */
#ifndef SEGLCD_ATTRIBUTE_H
#define SEGLCD_ATTRIBUTE_H

#include "core/core.h"

#include <linux/sysfs.h>

/**
 * struct seglcd_attribute - an attribute
 * @dev_attr: its name and mode
 * @present: returns whether a display has this setting; NULL if all do
 * @show: prints it
 * @store: changes the draft as the input asks, or returns an error
 * @arg: is passed to those two, so that they can serve several fields or attributes
 * @size: the input is binary and has this many bytes; 0 if it is a string
 * @is_text: the input is a line of the user's text, which may fill a page
 * @no_bus: the chip holds nothing of it, so a write does not need the bus
 */
struct seglcd_attribute {
	struct device_attribute dev_attr;
	bool (*present)(const struct seglcd_board *board);
	int (*show)(const struct seglcd_state *state, unsigned int arg, char *buf);
	int (*store)(struct seglcd_state *draft, unsigned int arg, const char *buf);
	u16 arg;
	u16 size;
	bool is_text;
	bool no_bus;
};

static inline const struct seglcd_attribute *to_seglcd_attribute(const struct attribute *attr)
{
	return container_of(attr, const struct seglcd_attribute, dev_attr.attr);
}

ssize_t seglcd_attr_show(struct device *dev, struct device_attribute *attr, char *buf);
ssize_t seglcd_attr_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count);

/*
 * Each of these is an entry for a list of attributes. Further arguments set further members.
 * Root can chmod any attribute, so what must not be read or written has no function for it.
 */
#define SEGLCD_ATTR(...)	(&((struct seglcd_attribute[]){ { __VA_ARGS__ } })->dev_attr.attr)
#define SEGLCD_ATTR_RO(_name, ...)							\
	SEGLCD_ATTR(.dev_attr = __ATTR(_name, 0444, seglcd_attr_show, NULL),		\
		    .show = _name##_show, __VA_ARGS__)
#define SEGLCD_ATTR_WO(_name, _kind, ...)						\
	SEGLCD_ATTR(.dev_attr = __ATTR(_name, 0200, NULL, seglcd_attr_store),		\
		    .store = _kind##_store, __VA_ARGS__)
#define SEGLCD_ATTR_AS(_name, _kind, ...)						\
	SEGLCD_ATTR(.dev_attr = __ATTR(_name, 0644, seglcd_attr_show, seglcd_attr_store), \
		    .show = _kind##_show, .store = _kind##_store, __VA_ARGS__)
#define SEGLCD_ATTR_RW(_name, ...)							\
	SEGLCD_ATTR(.dev_attr = __ATTR(_name, 0644, seglcd_attr_show, seglcd_attr_store), \
		    .show = _name##_show, .store = _name##_store, __VA_ARGS__)

#endif
