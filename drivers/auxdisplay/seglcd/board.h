/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The one description of a display. The probe fills it, from the chip's
 * table and the device tree. After that every layer reads it, and none writes it.
 */
#ifndef SEGLCD_BOARD_H
#define SEGLCD_BOARD_H

#include <linux/types.h>

#include "chips/grid.h"
#include "chips/keypad.h"
#include "chips/settings.h"
#include "glass/glass.h"
#include "wire/wire.h"

#define SEGLCD_MIN_BLINK_MS	50
#define SEGLCD_MAX_BLINK_MS	60000
#define SEGLCD_MIN_REFRESH_MS	10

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
 * struct seglcd_board - what a display is, and what it can do
 * @chip: the chip's table
 * @label: the display's name, or NULL
 * @clock_name: the name of P1's clock, or NULL
 * @grids: the duties on offer, lowest first
 * @num_grids: length of @grids
 * @own_layout: the board gave the layout
 * @address: the CCB address
 * @key_address: the CCB address at which the keys are read
 * @num_ports: leading S pins that are ports
 * @p1_divider: P1 puts out the time base divided by this; 0 if it does not
 * @external_clock: the time base is the board's, not the chip's oscillator
 * @slow_clock: the external clock bypasses the chip's prescaler
 * @clock_hz: rate of the time base
 * @frame: frame frequencies, lowest first
 * @contrast: contrasts in percent, highest first
 * @pwm: PWM periods in nanoseconds, longest first
 * @settings: the settings to start with
 * @blink_ms: the length of a blink's phase, to start with
 * @refresh_ms: the period of the refresh to start with, or 0
 * @wiring: the way to the chip
 * @power: its supplies
 * @glass: the glass
 * @keymap: the keys, or NULL if DO is not wired
 */
struct seglcd_board {
	const struct seglcd_chip *chip;
	const char *label;
	const char *clock_name;
	struct seglcd_grid grids[SEGLCD_MAX_DUTIES];
	u8 num_grids;
	bool own_layout;
	u8 address;
	u8 key_address;
	u8 num_ports;
	u8 p1_divider;
	bool external_clock;
	bool slow_clock;
	u32 clock_hz;
	struct seglcd_steps frame;
	struct seglcd_steps contrast;
	struct seglcd_steps pwm;
	struct seglcd_settings settings;
	u32 blink_ms;
	u32 refresh_ms;
	struct seglcd_wiring wiring;
	struct seglcd_power_plan power;
	struct seglcd_glass glass;
	struct seglcd_keymap *keymap;
};

/* A chip has the same controls at every duty, so the first grid stands for all. */
static inline bool seglcd_has_bias(const struct seglcd_board *board)
{
	return seglcd_has_control(board->grids, SEGLCD_CONTROL_DR);
}

static inline bool seglcd_has_power_save(const struct seglcd_board *board)
{
	return seglcd_has_control(board->grids, SEGLCD_CONTROL_BU) ||
	       seglcd_has_control(board->grids, SEGLCD_CONTROL_S);
}

#endif
