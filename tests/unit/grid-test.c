// SPDX-License-Identifier: GPL-2.0-only
/* Which display bit a pin and a common have, and which transfers a glass needs. */

#include <linux/errno.h>

#include "fixture.h"

/* @d is 0 where the chip has no such pair. */
static const struct pair_case {
	const char *name;
	const char *compatible;
	u8 duty, pin, com;
	u16 d;
} pairs[] = {
	{ "LC75847 S44 COM4", "onnn,lc75847", 4, 44, 4, 176 },
	{ "LC75847 has S106 at 1/3", "onnn,lc75847", 3, 106, 3, 318 },
	{ "LC75847 lacks S106 at 1/4", "onnn,lc75847", 4, 106, 1, 0 },
	{ "there is no S0", "onnn,lc75847", 4, 0, 1, 0 },
	{ "there is no COM0", "onnn,lc75847", 4, 1, 0, 0 },
	{ "there is no COM4 at 1/3", "onnn,lc75847", 3, 1, 4, 0 },
	{ "LC75843 S6 COM2", "onnn,lc75843", 3, 6, 2, 17 },
	{ "LC75843 S25 at 1/3", "onnn,lc75843", 3, 25, 1, 73 },
	{ "LC75843 lacks S26 at 1/3", "onnn,lc75843", 3, 26, 1, 0 },
	{ "LC75843 lacks S27 at 1/2", "onnn,lc75843", 2, 27, 1, 0 },
	{ "LC75843 S28 static", "onnn,lc75843", 1, 28, 1, 28 },
	{ "LC75843 S28 at 1/2", "onnn,lc75843", 2, 28, 1, 53 },
	{ "LC75843 S28 at 1/3", "onnn,lc75843", 3, 28, 1, 76 },
	{ "LC75843 S28 at 1/4", "onnn,lc75843", 4, 28, 4, 100 },
	{ "LC450029 lacks S51 at 1/4", "onnn,lc450029", 4, 51, 1, 0 },
	{ "LC450029 S52 at 1/4", "onnn,lc450029", 4, 52, 1, 201 },
	{ "LC75823 S1 COM3", "onnn,lc75823", 3, 1, 3, 1 },
	{ "LC75823 S52 COM1", "onnn,lc75823", 3, 52, 1, 156 },
};

KUNIT_ARRAY_PARAM_DESC(pairs, pairs, name);

static void pair_has_its_bit(struct kunit *test)
{
	const struct pair_case *c = test->param_value;
	struct rig *rig = rig_new(test, c->compatible, c->duty, 0);

	KUNIT_EXPECT_EQ(test, seglcd_grid_bit(rig->board.grids, c->pin, c->com),
			c->d ? c->d - 1 : -EINVAL);
}

static const struct glass_case {
	const char *name;
	const char *compatible;
	u8 last_pin;
	u16 num_segments;
	u8 transfers;
} glasses[] = {
	{ "LC75847 up to S27", "onnn,lc75847", 27, 108, 0x1 },
	{ "LC75847 up to S28", "onnn,lc75847", 28, 112, 0x3 },
	{ "LC75847 up to S80", "onnn,lc75847", 80, 320, 0xf },
	{ "LC75844 up to S11", "onnn,lc75844", 11, 44, 0x1 },
	{ "LC75843 always needs its control transfer", "onnn,lc75843", 1, 4, 0x3 },
};

KUNIT_ARRAY_PARAM_DESC(glasses, glasses, name);

static void small_glass_needs_few_transfers(struct kunit *test)
{
	const struct glass_case *c = test->param_value;
	struct seglcd_grid *grid = rig_new(test, c->compatible, 4, 0)->board.grids;

	seglcd_grid_wire(grid, 0, c->last_pin, 0);

	KUNIT_EXPECT_EQ(test, grid->num_segments, c->num_segments);
	KUNIT_EXPECT_EQ(test, grid->in_use, c->transfers);
	KUNIT_EXPECT_EQ(test, seglcd_grid_bit(grid, c->last_pin + 1, 1), -EINVAL);
}

static struct kunit_case grid_cases[] = {
	KUNIT_CASE_PARAM(pair_has_its_bit, pairs_gen_params),
	KUNIT_CASE_PARAM(small_glass_needs_few_transfers, glasses_gen_params),
	{ }
};

static struct kunit_suite grid_suite = {
	.name = "seglcd-grid",
	.test_cases = grid_cases,
};

kunit_test_suite(grid_suite);
