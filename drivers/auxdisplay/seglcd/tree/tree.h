/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Reading a display's device tree. Nothing here touches hardware, so
 * seglcd-check runs the same code on the host.
 */
#ifndef SEGLCD_TREE_H
#define SEGLCD_TREE_H

#include <linux/types.h>

#include "chips/regs.h"
#include "wire/wire.h"
#include "panel.h"

/**
 * struct seglcd_power_plan - which power lines there are, and when power stays on
 * @has_vdd: there is a vdd-supply
 * @has_vlcd: there is a vlcd-supply
 * @has_inh: INH is on a GPIO
 * @has_reset: RES is on a GPIO
 * @retain_suspended: system sleep leaves the chip as it is
 * @retain_shutdown: reboot and power-off do
 * @discharge_ms: the wait before the supplies are switched off
 */
struct seglcd_power_plan {
	bool has_vdd;
	bool has_vlcd;
	bool has_inh;
	bool has_reset;
	bool retain_suspended;
	bool retain_shutdown;
	u32 discharge_ms;
};

/**
 * struct seglcd_tree - all that the device tree says of a display
 * @label: its name, or NULL
 * @clock_name: the name of P1's clock, or NULL
 * @board: the chip, and how its pins are used
 * @caps: what it can do with them
 * @settings: the settings to start with
 * @wiring: the way to the chip
 * @power: its supplies
 * @glass: the glass
 * @keymap: the keys, or NULL if DO is not wired
 */
struct seglcd_tree {
	const char *label;
	const char *clock_name;
	struct seglcd_board board;
	struct seglcd_caps caps;
	struct seglcd_settings settings;
	struct seglcd_wiring wiring;
	struct seglcd_power_plan power;
	struct seglcd_glass glass;
	struct seglcd_keymap *keymap;
};

int seglcd_tree_read(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus,
		     unsigned long clock_hz, struct seglcd_tree *tree);
void seglcd_tree_warn(struct device *dev, const struct seglcd_chip *chip);

/* The names that mean something. NULL ends each list. */
extern const char *const seglcd_display_properties[];
extern const char *const seglcd_digit_properties[];

#endif
