/* SPDX-License-Identifier: GPL-2.0-only */
/* The form of a chip's table. */
#ifndef SEGLCD_CHIP_H
#define SEGLCD_CHIP_H

#include <linux/bits.h>
#include <linux/mod_devicetable.h>
#include <linux/types.h>

#include "family.h"
#include "settings.h"

#define SEGLCD_MAX_SWITCHES	2

/**
 * struct seglcd_duty - a chip at one duty
 * @commons: number of commons
 * @dt: value of the DT control that selects it
 * @bias: 2 or 3 where the duty fixes the bias, else 0
 * @commons_reversed: a pin's first display bit is on its last common
 * @gap_pin: first of the S pins that have no display bits at this duty
 * @gap_size: how many of those there are
 * @num_cells: length of @cells
 * @cells: the transfers, or NULL if the board has to give them
 * @evidence: how well @cells is known
 * @assumed: the controls in @cells whose position is a guess, as a mask
 */
struct seglcd_duty {
	u8 commons;
	u8 dt;
	u8 bias;
	bool commons_reversed;
	u8 gap_pin;
	u8 gap_size;
	u16 num_cells;
	const u32 *cells;
	const char *evidence;
	u32 assumed;
};

/**
 * struct seglcd_pin_switch - an S pin that a control must turn on
 * @pin: the switch applies once the glass reaches this pin
 * @control: the control
 * @value: its value from then on
 */
struct seglcd_pin_switch {
	u8 pin;
	u8 control;
	u8 value;
};

/**
 * struct seglcd_oscillator - a chip's own time base
 * @typical_hz: its rate unless the board knows better
 * @min_hz: lowest rate that a board may state
 * @max_hz: highest rate that a board may state
 */
struct seglcd_oscillator {
	u32 typical_hz;
	u32 min_hz;
	u32 max_hz;
};

/**
 * struct seglcd_clock_input - a chip's input for an external time base
 * @min_hz: lowest rate
 * @max_hz: highest rate; 0 if there is no such input
 * @slow_below_hz: a clock below this rate bypasses the prescaler
 * @prescaler: the part of each frame divider that is then left out
 * @lost_pin: the last S pin, if an external clock disables it
 */
struct seglcd_clock_input {
	u32 min_hz;
	u32 max_hz;
	u32 slow_below_hz;
	u16 prescaler;
	u8 lost_pin;
};

/**
 * struct seglcd_chip - all that the driver knows of a chip
 * @name: as shown in sysfs
 * @family: how it takes a transfer
 * @address: its CCB address
 * @duties: its duties, lowest first; one with no commons ends the list
 * @max_chain: how many may be daisy-chained; 0 if they cannot be
 * @port_counts: bit n is set if n ports can be had; the P control numbers the
 *	set bits in order, with 0 for no ports
 * @switches: S pins that must be turned on, lowest first
 * @dr_is_third: DR=1 selects 1/3 bias, where it usually selects 1/2
 * @contrast_steps: number of values of the CT control
 * @no_inh: it lacks the INH pin
 * @no_vlcd: it drives the glass from VDD
 * @has_reset: it has, or may have, a RES pin
 * @has_keys: it scans keys, or may. Its K switches are the pins of the first key rows.
 * @rise_ms: how long VDD may take to rise, where the chip needs a slow rise to reset
 * @off_ms: how long VDD must stay off for the chip to reset
 * @oscillator: its own time base
 * @clock_input: its input for an external one
 * @frame_dividers: of the time base, by the value of FC, largest first; 0 where unknown
 * @pwm_dividers: likewise by the value of PF
 */
struct seglcd_chip {
	const char *name;
	const struct seglcd_family *family;
	u8 address;
	const struct seglcd_duty *duties;
	u8 max_chain;
	u16 port_counts;
	struct seglcd_pin_switch switches[SEGLCD_MAX_SWITCHES];
	bool dr_is_third;
	u8 contrast_steps;
	bool no_inh;
	bool no_vlcd;
	bool has_reset;
	bool has_keys;
	u16 rise_ms;
	u16 off_ms;
	struct seglcd_oscillator oscillator;
	struct seglcd_clock_input clock_input;
	u16 frame_dividers[SEGLCD_MAX_STEPS];
	u16 pwm_dividers[SEGLCD_MAX_STEPS];
};

/* A chip that is not listed has no layout, and has whichever pins its board wires. */
static inline bool seglcd_chip_listed(const struct seglcd_chip *chip)
{
	return chip->duties->cells;
}

/* Returns a mask in which bit n is set if the chip can drive n commons. */
static inline unsigned long seglcd_chip_commons(const struct seglcd_chip *chip)
{
	const struct seglcd_duty *duty;
	unsigned long commons = 0;

	for (duty = chip->duties; duty->commons; duty++)
		commons |= BIT(duty->commons);

	return commons;
}

extern const struct of_device_id seglcd_of_ids[];
extern const struct spi_device_id seglcd_spi_ids[];

#endif
