/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files that read the device tree share. */
#ifndef SEGLCD_READ_H
#define SEGLCD_READ_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>

#include "tree.h"

#define SEGLCD_DIGITS_NODE	"digits"
#define SEGLCD_ICONS_NODE	"leds"

/* property.c */
bool seglcd_read_cell(struct fwnode_handle *node, const char *name, u32 *value);
bool seglcd_read_string(struct fwnode_handle *node, const char *name, const char **value);
int seglcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int seglcd_read_choice(struct device *dev, const char *name, unsigned long choices, u32 *value);
int seglcd_forbid(struct device *dev, const char *name, const char *reason);
bool seglcd_has_reference(struct device *dev, const char *name);
bool seglcd_has_line(struct fwnode_handle *node, const char *name);
struct fwnode_handle *seglcd_line_provider(struct fwnode_handle *node, const char *name);
unsigned int seglcd_count_children(struct fwnode_handle *parent);
bool seglcd_is_field(struct fwnode_handle *node);
bool seglcd_name_valid(const char *name);

/* Each of these fills in a part of @board, and needs those before it. */
int seglcd_board_read(struct device *dev, unsigned long clock_hz, struct seglcd_board *board);
int seglcd_glass_read(struct device *dev, struct seglcd_board *board);
int seglcd_wiring_read(struct device *dev, enum seglcd_bus bus, struct seglcd_board *board);
int seglcd_keymap_read(struct device *dev, struct seglcd_board *board);

#endif
