/* SPDX-License-Identifier: GPL-2.0-only */
/* The glass as the device tree describes it: its text fields and its icons. */
#ifndef SEGLCD_GLASS_H
#define SEGLCD_GLASS_H

#include <linux/types.h>

#include "icon.h"
#include "text.h"

#define SEGLCD_MAX_NAME			32
#define SEGLCD_MAX_DEFAULT_MESSAGE	4095

/**
 * struct seglcd_glass - the glass
 * @fields: the text fields, top row first
 * @num_fields: how many of @fields there are
 * @num_slots: digits in all of them
 * @icons: the icons
 * @num_icons: length of @icons
 * @last_pin: the highest S pin that a digit or an icon uses, or 0
 */
struct seglcd_glass {
	struct seglcd_field *fields;
	unsigned int num_fields;
	unsigned int num_slots;
	struct seglcd_icon *icons;
	unsigned int num_icons;
	unsigned int last_pin;
};

#endif
