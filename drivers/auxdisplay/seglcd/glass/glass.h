/* SPDX-License-Identifier: GPL-2.0-only */
/* The glass as the device tree describes it: its text fields and its icons. */
#ifndef SEGLCD_GLASS_H
#define SEGLCD_GLASS_H

#include <linux/types.h>

#include "text.h"

#define SEGLCD_MAX_NAME			32
#define SEGLCD_MAX_ICON_SEGMENTS	64
#define SEGLCD_MAX_DEFAULT_MESSAGE	4095

struct fwnode_handle;

/**
 * enum seglcd_level_style - which segments of an icon a brightness n lights
 * @SEGLCD_WHOLE: all of them; n is 0 or 1
 * @SEGLCD_BAR: the first n
 * @SEGLCD_DOT: only the nth
 */
enum seglcd_level_style {
	SEGLCD_WHOLE,
	SEGLCD_BAR,
	SEGLCD_DOT,
};

/**
 * struct seglcd_icon - segments that the tree describes as one LED
 * @node: its node, to which a reference is held
 * @bits: the RAM bits of its segments, in the order of reg
 * @num_bits: length of @bits
 * @style: an &enum seglcd_level_style
 * @lit: it has its highest brightness from the start
 */
struct seglcd_icon {
	struct fwnode_handle *node;
	u16 *bits;
	u8 num_bits;
	u8 style;
	bool lit;
};

static inline unsigned int seglcd_icon_max_level(const struct seglcd_icon *icon)
{
	return icon->style == SEGLCD_WHOLE ? 1 : icon->num_bits;
}

static inline bool seglcd_icon_lights(const struct seglcd_icon *icon, unsigned int level,
				      unsigned int index)
{
	if (level > seglcd_icon_max_level(icon))
		level = seglcd_icon_max_level(icon);
	if (icon->style == SEGLCD_WHOLE)
		return level;

	return icon->style == SEGLCD_BAR ? index < level : index + 1 == level;
}

/**
 * struct seglcd_glass - the glass
 * @fields: the text fields, top row first
 * @default_messages: each field's first text, or NULL
 * @num_fields: how many of @fields there are
 * @num_slots: digits in all of them
 * @icons: the icons
 * @num_icons: length of @icons
 * @last_pin: the highest S pin that a digit or an icon uses, or 0
 */
struct seglcd_glass {
	struct seglcd_field fields[SEGLCD_MAX_FIELDS];
	const char *default_messages[SEGLCD_MAX_FIELDS];
	unsigned int num_fields;
	unsigned int num_slots;
	struct seglcd_icon *icons;
	unsigned int num_icons;
	unsigned int last_pin;
};

#endif
