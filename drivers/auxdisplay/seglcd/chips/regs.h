/* SPDX-License-Identifier: GPL-2.0-only */
/* What the board and the user ask for, and the registers that give it. */
#ifndef SEGLCD_REGS_H
#define SEGLCD_REGS_H

#include <linux/types.h>

#include "grid.h"

/* A port's level, in steps of the PWM duty: 0 is low and this is high. */
#define SEGLCD_PORT_HIGH	64
#define SEGLCD_PWM_CHANNELS	3

/* Frame frequencies are in hundredths of a hertz. */
#define SEGLCD_CENTI		100

/**
 * struct seglcd_board - what is fixed by the wiring
 * @chip: the chip
 * @grids: the duties on offer, lowest first
 * @num_grids: length of @grids
 * @own_layout: the board gave the layout
 * @address: the CCB address
 * @num_ports: leading S pins that are ports
 * @p1_divider: P1 puts out the time base divided by this; 0 if it does not
 * @clock_hz: rate of the time base
 * @external_clock: the time base is the board's, not the chip's oscillator
 * @slow_clock: and it bypasses the chip's prescaler
 */
struct seglcd_board {
	const struct seglcd_chip *chip;
	struct seglcd_grid grids[SEGLCD_MAX_DUTY];
	u8 num_grids;
	bool own_layout;
	u8 address;
	u8 num_ports;
	u8 p1_divider;
	u32 clock_hz;
	bool external_clock;
	bool slow_clock;
};

/**
 * struct seglcd_settings - what can change, apart from the picture
 * @grid: the duty
 * @bias: 2 or 3
 * @frame: index into the chip's frame dividers
 * @contrast: steps below full contrast
 * @blank: all segments are off
 * @power_save: the glass is not driven
 * @inhibit: INH is asserted
 * @pwm_period: index into the chip's PWM dividers
 * @ports: each port's level, 0 to %SEGLCD_PORT_HIGH
 */
struct seglcd_settings {
	const struct seglcd_grid *grid;
	u8 bias;
	u8 frame;
	u8 contrast;
	bool blank;
	bool power_save;
	bool inhibit;
	u8 pwm_period;
	u8 ports[SEGLCD_MAX_PORTS];
};

static inline bool seglcd_modulates(u8 level)
{
	return level && level < SEGLCD_PORT_HIGH;
}

unsigned long seglcd_modulating(const struct seglcd_settings *settings);
int seglcd_regs_fill(struct seglcd_regs *regs, const struct seglcd_board *board,
		     const struct seglcd_settings *settings, const unsigned long *ram);
bool seglcd_regs_assumed(const struct seglcd_regs *regs, const struct seglcd_grid *grid);
bool seglcd_has_pwm(const struct seglcd_board *board);
unsigned int seglcd_frame_count(const struct seglcd_board *board);
u32 seglcd_frame_rate(const struct seglcd_board *board, unsigned int index);
unsigned int seglcd_frame_nearest(const struct seglcd_board *board, u32 rate);
void seglcd_frame_reach(const struct seglcd_board *board, u32 *lowest, u32 *highest);
unsigned int seglcd_contrast_percent(unsigned int step);
unsigned int seglcd_contrast_nearest(const struct seglcd_board *board, unsigned int percent);

#endif
