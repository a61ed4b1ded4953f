/* SPDX-License-Identifier: GPL-2.0-only */
/* How a chip is set, as plain values that name no chip. */
#ifndef SEGLCD_SETTINGS_H
#define SEGLCD_SETTINGS_H

#include <linux/types.h>

#define SEGLCD_MAX_SEGMENTS	2048
#define SEGLCD_MAX_COMMONS	10
#define SEGLCD_MAX_DUTIES	4
#define SEGLCD_MAX_PORTS	12
#define SEGLCD_MAX_STEPS	16

/* A port's level is in steps of the pulse width: 0 is low and this is high. */
#define SEGLCD_PORT_HIGH	64
#define SEGLCD_PWM_CHANNELS	3

/* Frame frequencies are in hundredths of a hertz. */
#define SEGLCD_CENTI		100

/**
 * struct seglcd_steps - the values that a setting can take
 * @count: length of @values; 0 if the display lacks the setting
 * @lowest: the lowest request that is rounded to a step; less is a mistake
 * @highest: the highest such request
 * @values: the steps, by the index that &struct seglcd_settings holds
 */
struct seglcd_steps {
	u8 count;
	u32 lowest;
	u32 highest;
	u32 values[SEGLCD_MAX_STEPS];
};

/**
 * struct seglcd_settings - what can change in a chip, apart from the picture
 * @duty: index into the grids of &struct seglcd_board
 * @bias: 2 or 3
 * @frame: index into its frame frequencies
 * @contrast: index into its contrasts
 * @blank: all segments are off
 * @power_save: the glass is not driven
 * @inhibit: INH is asserted
 * @pwm_period: index into its PWM periods
 * @ports: each port's level, 0 to %SEGLCD_PORT_HIGH
 */
struct seglcd_settings {
	u8 duty;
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

unsigned int seglcd_nearest_step(const struct seglcd_steps *steps, u32 value);

#endif
