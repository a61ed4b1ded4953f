/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHIPS_H
#define CHIPS_H

#include "../toolkit/glass.h"

#define MAX_DUTY	4
#define MAX_PORTS	12
#define MAX_CHAIN	32
#define SHIFT_BITS	32	/* of one M8439 */

struct chip {
	const char *name;
	const char *compatible[3];
	bool shift_register;		/* no CCB chip: the M8439's kind */
	unsigned char address;
	unsigned char key_address;

	const char *figure[MAX_DUTY + 1][4];	/* by duty, then transfer */
	unsigned char duty_of_dt[4];
	struct {
		unsigned char first, count;
	} skipped_pins[MAX_DUTY + 1];		/* pins without D bits, by duty */
	bool commons_reversed;
	bool waits_for_all_blocks;

	unsigned char bias_of_dr[2];		/* the denominators */
	unsigned char bias_of_duty[MAX_DUTY + 1];

	unsigned char num_ports;
	unsigned char ports_of_p[4];		/* if P is not the count itself */
	bool excess_p_is_zero;

	unsigned char dn_pin;		/* this pin and the later ones need DN */
	unsigned char oc_pin;		/* lost to an external clock */
	unsigned char key_pin;		/* this pin and the next need K */

	unsigned int oscillator_hz;	/* typical */
	unsigned short frame_divider[16];	/* by FC */
	unsigned short pwm_divider[16];		/* by PF */
};

extern const struct chip chips[];

const struct chip *chip_find(const char *name);
struct pair chip_pair(const struct chip *chip, unsigned int duty, unsigned int d);
unsigned int chip_d(const struct chip *chip, unsigned int duty, struct pair pair);

#endif
