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
#define SEGLCD_NO_CONTROL	"the chip, or onnn,transfers, has no bits for it"

/* property.c */
unsigned int seglcd_read_cells(struct fwnode_handle *node, const char *name, u32 *cells,
			       unsigned int most);
bool seglcd_read_string(struct fwnode_handle *node, const char *name, const char **value);
int seglcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int seglcd_read_choice(struct device *dev, const char *name, unsigned long choices, u32 *value);
int seglcd_forbid(struct device *dev, const char *name, const char *reason);
bool seglcd_has_reference(struct device *dev, const char *name);
bool seglcd_has_line(struct device *dev, const char *name);
struct fwnode_handle *seglcd_line_provider(struct fwnode_handle *node, const char *name);
unsigned int seglcd_count_children(struct fwnode_handle *parent);
bool seglcd_is_field(struct fwnode_handle *node);
bool seglcd_name_valid(const char *name);

/* Returns false unless the property is there and is exactly one cell. */
static inline bool seglcd_read_cell(struct fwnode_handle *node, const char *name, u32 *value)
{
	return seglcd_read_cells(node, name, value, 1);
}

/* Each of these fills in a part of @board. tree.c calls them in the order that they need. */
int seglcd_grids_read(struct device *dev, struct seglcd_board *board);
int seglcd_ports_read(struct device *dev, struct seglcd_board *board);
int seglcd_last_pin_read(struct device *dev, struct seglcd_board *board);
int seglcd_clock_read(struct device *dev, struct seglcd_board *board);
int seglcd_drive_read(struct device *dev, struct seglcd_board *board);
int seglcd_glass_read(struct device *dev, struct seglcd_board *board);
int seglcd_wiring_read(struct device *dev, struct seglcd_board *board);
int seglcd_keymap_read(struct device *dev, struct seglcd_board *board);

void seglcd_wire_grids(struct seglcd_board *board, unsigned int last_pin);

#endif
