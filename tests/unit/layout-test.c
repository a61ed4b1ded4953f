// SPDX-License-Identifier: GPL-2.0-only
/* The layout parser, which stands between a device tree and the encoder. */

#include <linux/errno.h>
#include <linux/string.h>

#include "fixture.h"

#define CELLS(...)	.cells = { __VA_ARGS__ }, .num_cells = COUNT_ARGS(__VA_ARGS__)
#define BYTE		SEGLCD_D(1, 8)

/* A chip with D1 to D8, SC, and FC0 and FC1 */
static const struct seglcd_layout small_chip = {
	.num_bits = 8,
	.control_bits = { [SEGLCD_CONTROL_SC] = 0x1, [SEGLCD_CONTROL_FC] = 0x3 },
};

/* @reason is a part of the refusal, or NULL if the layout is good. */
static const struct layout_case {
	const char *name;
	u32 cells[8];
	size_t num_cells;
	const char *reason;
} layouts[] = {
	{ "data alone", CELLS(BYTE, SEGLCD_END) },
	{ "data in any order", CELLS(SEGLCD_D(8, 5), SEGLCD_D(1, 4), SEGLCD_END) },
	{ "repeated control bit",
	  CELLS(BYTE, SEGLCD_SC, SEGLCD_SC, SEGLCD_FIXED(6, 63), SEGLCD_END) },
	{ "256 bits", CELLS(BYTE, SEGLCD_FIXED(248, 0xffff), SEGLCD_END) },
	{ "264 bits", CELLS(BYTE, SEGLCD_FIXED(256, 0), SEGLCD_END), "264 bits" },
	{ "one bit too many", CELLS(BYTE, SEGLCD_SC, SEGLCD_END), "9 bits" },
	{ "empty transfer", CELLS(BYTE, SEGLCD_END, SEGLCD_END), "transfer 2 has 0 bits" },
	{ "no end", CELLS(BYTE), "SEGLCD_END" },
	{ "no second end", CELLS(BYTE, SEGLCD_END, SEGLCD_SC), "transfer 2 lacks SEGLCD_END" },
	{ "no cells", { }, 0, "D1 is missing" },
	{ "no data", CELLS(SEGLCD_FIXED(8, 0), SEGLCD_END), "D1 is missing" },
	{ "repeated data", CELLS(SEGLCD_D(1, 4), SEGLCD_D(4, 7), SEGLCD_END), "D4 is repeated" },
	{ "hole in the data",
	  CELLS(SEGLCD_D(1, 4), SEGLCD_SC, SEGLCD_D(6, 8), SEGLCD_END), "D5 is missing" },
	{ "data stops short", CELLS(SEGLCD_D(1, 7), SEGLCD_SC, SEGLCD_END), "D8 is missing" },
	{ "data past the chip", CELLS(SEGLCD_D(1, 16), SEGLCD_END), "lacks D16" },
	{ "foreign control bit", CELLS(BYTE, SEGLCD_BU), "lacks SEGLCD_BU" },
	{ "foreign bit of a control", CELLS(BYTE, SEGLCD_FC2), "lacks SEGLCD_FC2" },
	{ "part of a control",
	  CELLS(BYTE, SEGLCD_FC0, SEGLCD_FIXED(7, 0), SEGLCD_END), "SEGLCD_FC1 is missing" },
	{ "D0", CELLS(SEGLCD_D(0, 7), SEGLCD_END), "cell 1" },
	{ "D2049", CELLS(BYTE, SEGLCD_D(2049, 2049)), "cell 2" },
	{ "D4097 is not D1", CELLS(SEGLCD_D(4097, 8), SEGLCD_END), "cell 1" },
	{ "constant of no width", CELLS(BYTE, SEGLCD_FIXED(0, 0), SEGLCD_END), "cell 2" },
	{ "constant too large", CELLS(BYTE, SEGLCD_FIXED(8, 256), SEGLCD_END), "cell 2" },
	{ "control 0", CELLS(BYTE, SEGLCD_CONTROL(0, 0)), "cell 2" },
	{ "control past the last", CELLS(BYTE, SEGLCD_CONTROL(SEGLCD_NUM_CONTROLS, 0)), "cell 2" },
	{ "plain number", CELLS(BYTE, 8), "cell 2" },
	{ "end with stray bits", CELLS(BYTE, SEGLCD_END | 1), "cell 2" },
};

KUNIT_ARRAY_PARAM_DESC(layouts, layouts, name);

static void expect_verdict(struct kunit *test, const u32 *cells, size_t num_cells,
			   const struct seglcd_layout *chip, const char *expected)
{
	char reason[SEGLCD_REASON_SIZE] = "";
	struct seglcd_layout layout;
	int ret = seglcd_layout_parse(&layout, cells, num_cells, chip, reason);

	KUNIT_EXPECT_EQ_MSG(test, ret, expected ? -EINVAL : 0, "reason: %s", reason);
	if (expected)
		KUNIT_EXPECT_NOT_NULL_MSG(test, strstr(reason, expected), "reason: %s", reason);
}

static void layout_is_judged(struct kunit *test)
{
	const struct layout_case *c = test->param_value;

	expect_verdict(test, c->cells, c->num_cells, &small_chip, c->reason);
}

static void largest_layout_and_one_more(struct kunit *test)
{
	u32 *cells = test_alloc(test, (SEGLCD_MAX_LAYOUT_CELLS + 1) * sizeof(*cells));
	unsigned int d, n = 0;

	for (d = 1; d <= 2048; d++) {
		cells[n++] = SEGLCD_D(d, d);
		if (d % 256 == 0)
			cells[n++] = SEGLCD_END;
	}
	expect_verdict(test, cells, n, NULL, NULL);
	KUNIT_EXPECT_EQ(test, n, SEGLCD_MAX_LAYOUT_CELLS);
	cells[n++] = SEGLCD_SC;
	expect_verdict(test, cells, n, NULL, "transfer 9 lacks SEGLCD_END");

	for (n = 0, d = 1; d <= 9 * 8; d += 8) {
		cells[n++] = SEGLCD_D(d, d + 7);
		cells[n++] = SEGLCD_END;
	}
	expect_verdict(test, cells, n - 2, NULL, NULL);
	expect_verdict(test, cells, n, NULL, "more than 8 transfers");
}

/* The values are in compiled device trees, so they must never change. */
static const struct cell_case {
	const char *name;
	u32 macro;
	u32 value;
} cell_values[] = {
#define CELL(macro, value)	{ #macro, macro, value }
	CELL(SEGLCD_D(2048, 1793), 0x10800701),
	CELL(SEGLCD_FIXED(256, 65535), 0x2100ffff),
	CELL(SEGLCD_P3, 0x30000103),
	CELL(SEGLCD_SC, 0x30000600),
	CELL(SEGLCD_EXF, 0x30000a00),
	CELL(SEGLCD_W25, 0x30000f05),
	CELL(SEGLCD_PS41, 0x30001401),
	CELL(SEGLCD_END, 0xf0000000),
};

KUNIT_ARRAY_PARAM_DESC(cell_values, cell_values, name);

static void cell_has_its_value_and_name(struct kunit *test)
{
	const struct cell_case *c = test->param_value;
	char name[SEGLCD_CELL_NAME_SIZE];

	KUNIT_EXPECT_EQ(test, c->macro, c->value);
	KUNIT_EXPECT_STREQ(test, seglcd_cell_name(c->value, name), c->name);
}

/* Whatever is let through must encode to just the bytes that its transfers claim. */
static void damaged_layouts_are_refused_or_safe(struct kunit *test)
{
	struct rig *rig = rig_new(test, "onnn,lc75843", 3, 0);
	const struct seglcd_duty *duty = rig->board.grids->duty;
	u32 *cells = test_alloc(test, duty->num_cells * sizeof(*cells));
	struct seglcd_layout *layout = &rig->board.grids[0].layout;
	struct rnd_state *rng = rng_new(test);
	char reason[SEGLCD_REASON_SIZE];
	unsigned int round, n, taken = 0;
	size_t size;

	for (round = 0; round < 5000; round++) {
		memcpy(cells, duty->cells, duty->num_cells * sizeof(*cells));
		for (n = 1 + rng_below(rng, 2); n; n--)
			cells[rng_below(rng, duty->num_cells)] ^= BIT(rng_below(rng, 32));

		reason[0] = '\0';
		if (seglcd_layout_parse(layout, cells, duty->num_cells, NULL, reason)) {
			KUNIT_ASSERT_NE_MSG(test, reason[0], 0, "round %u", round);
			continue;
		}

		taken++;
		memset(rig->image, 0xa5, sizeof(rig->image));
		size = rig_encode(test, rig);
		KUNIT_ASSERT_LE(test, size, sizeof(rig->image));
		KUNIT_ASSERT_NULL_MSG(test,
				      memchr_inv(rig->image + size, 0xa5, SEGLCD_MAX_BYTES - size),
				      "round %u", round);
	}
	KUNIT_EXPECT_GT(test, taken, 0);
	KUNIT_EXPECT_LT(test, taken, round);
}

static struct kunit_case layout_cases[] = {
	KUNIT_CASE_PARAM(layout_is_judged, layouts_gen_params),
	KUNIT_CASE(largest_layout_and_one_more),
	KUNIT_CASE_PARAM(cell_has_its_value_and_name, cell_values_gen_params),
	KUNIT_CASE(damaged_layouts_are_refused_or_safe),
	{ }
};

static struct kunit_suite layout_suite = {
	.name = "seglcd-layout",
	.test_cases = layout_cases,
};

kunit_test_suite(layout_suite);
