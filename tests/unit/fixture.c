// SPDX-License-Identifier: GPL-2.0-only
/* What all suites share. */

#include <linux/module.h>
#include <linux/string.h>

#include "fixture.h"

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed of the property tests");

/* Returns zeroed memory that lasts as long as the case. */
void *test_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);

	return memory;
}

/* Each case has its own generator, so it fails the same way when run alone. */
struct rnd_state *rng_new(struct kunit *test)
{
	struct rnd_state *rng = test_alloc(test, sizeof(*rng));

	prandom_seed_state(rng, seed);

	return rng;
}

u32 rng_below(struct rnd_state *rng, u32 limit)
{
	return prandom_u32_state(rng) % limit;
}

struct rig *rig_new(struct kunit *test, const char *compatible, unsigned int commons,
		    unsigned int num_ports)
{
	struct rig *rig = test_alloc(test, sizeof(*rig));
	struct seglcd_grid *grid = rig->board.grids;
	const struct of_device_id *id = seglcd_of_ids;
	char reason[SEGLCD_REASON_SIZE] = "";
	const struct seglcd_chip *chip;
	const struct seglcd_duty *duty;
	int ret;

	while (id->data && strcmp(id->compatible, compatible))
		id++;
	chip = id->data;
	KUNIT_ASSERT_NOT_NULL_MSG(test, chip, "%s is not listed", compatible);

	for (duty = chip->duties; duty->commons != commons; duty++)
		KUNIT_ASSERT_NE_MSG(test, duty->commons, 0, "%s lacks 1/%u", compatible, commons);

	ret = seglcd_layout_parse(&grid->layout, duty->cells, duty->num_cells, NULL, reason);
	KUNIT_ASSERT_EQ_MSG(test, ret, 0, "%s: %s", compatible, reason);
	grid->duty = duty;
	seglcd_grid_wire(grid, num_ports, U16_MAX, 0);

	rig->board.chip = chip;
	rig->board.num_grids = 1;
	rig->board.num_ports = num_ports;
	rig->board.clock_hz = chip->oscillator.typical_hz;
	rig->settings.bias = 3;

	return rig;
}

/* Returns the size of the image in bytes. */
size_t rig_encode(struct kunit *test, struct rig *rig)
{
	const struct seglcd_layout *layout = &rig->board.grids->layout;
	const struct seglcd_transfer *last = &layout->transfers[layout->num_transfers - 1];
	int ret = seglcd_regs_fill(&rig->regs, &rig->board, &rig->settings, rig->ram);

	KUNIT_ASSERT_EQ(test, ret, 0);
	seglcd_layout_encode(layout, &rig->regs, rig->image);

	return last->offset + last->size;
}

MODULE_DESCRIPTION("KUnit suites for the pure parts of the segment LCD driver");
MODULE_LICENSE("GPL");
