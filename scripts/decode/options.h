/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "../model/model.h"

struct options {
	const char *capture;
	const struct chip *chip;
	const char *dtb, *display, *svg;
	const char *channel[NUM_SIGNALS];
	int list, state, draw, live, cold;	/* getopt_long() sets these flags */
	bool qemu;
	bool survey;	/* no layout is known */
	unsigned int waived;
	__u64 min_pulse, sample_rate;
};

extern struct options options;

void parse_options(int argc, char **argv);

#endif
