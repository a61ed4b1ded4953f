/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHIPS_H
#define CHIPS_H

#include "../toolkit/glass.h"

#define MAX_DUTY	10
#define MAX_BLOCKS	8
#define MAX_PORTS	12
#define MAX_CHAIN	32
#define SHIFT_BITS	32	/* of one M8439 */

/* chips.txt explains the members. */
struct chip {
	const char *name;
	const char *compatible[4];	/* its own, then those of its clones */
	bool shift_register;		/* no CCB chip: the M8439's kind */
	unsigned char address;
	unsigned char key_address;	/* 0 if it scans no keys, and so has no DO */
	bool has_inh, has_res, has_vlcd;

	const struct span *figure[MAX_DUTY + 1][MAX_BLOCKS];	/* by duty, then transfer */
	unsigned char duty_of_dt[4];
	struct {
		unsigned char first, count;
	} skipped_pins[MAX_DUTY + 1];		/* pins without D bits, by duty */
	bool commons_reversed;
	bool no_vlcd_pin;
	bool takes_short_transfers;
	bool waits_for_all_blocks;

	unsigned char bias_of_dr[2];		/* the denominators */
	unsigned char bias_of_duty[MAX_DUTY + 1];
	unsigned char contrast_steps;

	unsigned char num_ports;
	unsigned char num_p_values;
	unsigned char ports_of_p[MAX_PORTS + 1];
	bool excess_p_is_zero;

	unsigned char dn_pin;		/* this pin and the later ones need DN */
	unsigned char oc_pin;		/* lost to an external clock */
	unsigned char key_pin;		/* this pin and the next need K */

	unsigned int oscillator_hz;	/* typical */
	unsigned short frame_divider[16];	/* by FC */
	unsigned short pwm_divider[16];		/* by PF */
};

/* The table ends with a chip that has no name. */
extern const struct chip chips[];

const struct chip *chip_find(const char *name);
bool chip_is_listed(const struct chip *chip);
struct pair chip_pair(const struct chip *chip, unsigned int duty, unsigned int d);
unsigned int chip_d(const struct chip *chip, unsigned int duty, struct pair pair);

#endif
