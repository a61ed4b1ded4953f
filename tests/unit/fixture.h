/* SPDX-License-Identifier: GPL-2.0-only */
/* What all suites share: tables, seeded random numbers, and a chip on a board. */
#ifndef SEGLCD_TEST_FIXTURE_H
#define SEGLCD_TEST_FIXTURE_H

#include <kunit/test.h>
#include <linux/prandom.h>

#include "chips/regs.h"

/**
 * struct rig - a chip on a board, with all pins wired
 * @board: the board
 * @settings: its settings, at first all off
 * @ram: its picture
 * @regs: the registers, after rig_encode()
 * @frame: their frame, after rig_encode()
 */
struct rig {
	struct seglcd_board board;
	struct seglcd_settings settings;
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	struct seglcd_regs regs;
	u8 image[SEGLCD_MAX_BYTES];
};

void *test_alloc(struct kunit *test, size_t size);
struct rnd_state *rng_new(struct kunit *test);
u32 rng_below(struct rnd_state *rng, u32 limit);

struct rig *rig_new(struct kunit *test, const char *compatible, unsigned int commons,
		    unsigned int num_ports);
size_t rig_encode(struct kunit *test, struct rig *rig);

#endif
