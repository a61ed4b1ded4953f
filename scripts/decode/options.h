/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "../model/state.h"

struct options {
	const char *capture;
	const struct chip *chip;
	const char *dtb, *display, *svg;
	const char *channel[NUM_SIGNALS];
	bool qemu, list, state, draw, live, cold;
	bool survey;	/* no layout is known */
	unsigned int waived;
	__u64 min_pulse, sample_rate;
};

void parse_options(struct options *options, int argc, char **argv);

#endif
