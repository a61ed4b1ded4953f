// SPDX-License-Identifier: GPL-2.0-only
/* The frame encoder: from a picture and settings to the bits on the wire. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "fixture.h"
#include "user/parse.h"

/* Transfers are in hex, the first bit most significant. */
static const struct frame_case {
	const char *name;
	const char *compatible;
	u8 duty;
	u8 num_ports;
	const char *lit;
	struct seglcd_settings settings;
	const char *transfers[4];
} frames[] = {
	{
		/* Computed from github.com/Marra3888/Arduino_LC75847_Working_3_Clock_1 */
		"LC75847 clock and three icons", "onnn,lc75847", 4, 0,
		"1 5 6 11 13-15 17 18 22 23 26 27 29 30 33 35 176 316 356", {},
		{ "8c2ec66ca00000000000000000000000", "00000000000000001000000000000001",
		  "00000000000000000000000001000002", "00000000010000000000000000000003" },
	}, {
		"LC75847 P0 and CT0 at opposite ends", "onnn,lc75847", 3, 1, "318",
		{ .contrast = 1, .ports = { SEGLCD_PORT_HIGH } },
		{ "80000000000000000000000000000620", "00000000000000000000000000000001",
		  "00000000000000000000000000800002" },
	}, {
		"LC75847 DR, FC, SC and BU", "onnn,lc75847", 3, 0, "",
		{ .bias = 2, .frame = 1, .blank = true, .power_save = true },
		{ "0000000000000000000000000000007c", "00000000000000000000000000000001",
		  "00000000000000000000000000000002" },
	}, {
		"LC75843 at 97.66 Hz with four PWMs", "onnn,lc75843", 3, 4, "13 17",
		{ .frame = 5, .pwm_period = 2, .ports = { 32, 32, 51, 2 } },
		{ "000880000000000000000004", "07c9c09cf161" },
	}, {
		"LC75844 blank keeps its RAM", "onnn,lc75844", 4, 0, "44 45", { .blank = true },
		{ "00000000001004", "80000000000001" },
	}, {
		"LC75823 DR is 1 for 1/3 bias", "onnn,lc75823", 3, 0, "1 156", {},
		{ "8000000000000000000000000000000000000018" },
	}, {
		"LC75853 sleeps by S0 and S1", "onnn,lc75853", 3, 2, "", { .power_save = true },
		{ "000000000003d0", "00000000000001", "00000000000002" },
	}, {
		"M8439 sends SEG32 first", "st,m8439", 1, 0, "1 2 32", {}, { "80000003" },
	}, {
		"M8439 blanks by its data", "st,m8439", 1, 0, "all", { .blank = true },
		{ "00000000" },
	},
};

KUNIT_ARRAY_PARAM_DESC(frames, frames, name);

static void known_frame(struct kunit *test)
{
	const struct frame_case *c = test->param_value;
	struct rig *rig = rig_new(test, c->compatible, c->duty, c->num_ports);
	const struct seglcd_grid *grid = rig->board.grids;
	char hex[2 * SEGLCD_MAX_TRANSFER_BITS / 8 + 1];
	unsigned int i;

	rig->settings = c->settings;
	rig->settings.bias = c->settings.bias ?: 3;
	KUNIT_ASSERT_EQ(test, seglcd_parse_list(c->lit, rig->ram, grid->num_segments), 0);
	rig_encode(test, rig);

	for (i = 0; i < ARRAY_SIZE(c->transfers); i++) {
		const struct seglcd_transfer *t = &grid->layout.transfers[i];

		snprintf(hex, sizeof(hex), "%*phN", t->size, rig->image + t->offset);
		KUNIT_EXPECT_STREQ(test, hex, c->transfers[i] ?: "");
	}
}

static void duty_places_every_bit(struct kunit *test, const char *compatible, unsigned int commons)
{
	struct rig *rig = rig_new(test, compatible, commons, 0);
	size_t size = rig_encode(test, rig);
	unsigned int i, dark = memweight(rig->image, size);

	for (i = 0; i < rig->board.grids->num_segments; i++) {
		__set_bit(i, rig->ram);
		rig_encode(test, rig);
		KUNIT_ASSERT_EQ_MSG(test, memweight(rig->image, size), dark + i + 1,
				    "%s at duty %u: D%u", compatible, commons, i + 1);
	}
}

static void tables_place_every_bit(struct kunit *test)
{
	const struct of_device_id *id;
	const struct seglcd_duty *duty;

	for (id = seglcd_of_ids; id->data; id++)
		for (duty = ((const struct seglcd_chip *)id->data)->duties; duty->cells; duty++)
			duty_places_every_bit(test, id->compatible, duty->commons);
}

/* The LC75854's datasheet reads S0 S1 and K0 K1 from the left. They are bits 47 to 50. */
static void s0_and_k0_are_the_high_bits(struct kunit *test)
{
	static const u8 expected[] = { 0, 0, 0, 0, 0, 0x01, 0x40 };
	struct rig *rig = rig_new(test, "onnn,lc75854", 4, 0);

	rig->regs.controls[SEGLCD_CONTROL_S] = 1;
	rig->regs.controls[SEGLCD_CONTROL_K] = 1;
	seglcd_layout_encode(&rig->board.grids->layout, &rig->regs, rig->image);

	KUNIT_EXPECT_MEMEQ(test, rig->image, expected, sizeof(expected));
}

static void chain_sends_the_farthest_chip_first(struct kunit *test)
{
	static const u8 expected[] = { 0x80, 0, 0, 0, 0, 0, 0, 0x01, 0, 0, 0, 0x02 };
	struct rig *rig = rig_new(test, "st,m8439", 1, 0);

	seglcd_layout_chain(&rig->board.grids[0].layout, 3);
	__set_bit(2 - 1, rig->ram);
	__set_bit(33 - 1, rig->ram);
	__set_bit(96 - 1, rig->ram);

	KUNIT_ASSERT_EQ(test, rig_encode(test, rig), sizeof(expected));
	KUNIT_EXPECT_MEMEQ(test, rig->image, expected, sizeof(expected));
}

/* A layout that is made up cell by cell, along with the frame that it must give */
struct draft {
	struct seglcd_regs regs;
	u32 cells[SEGLCD_MAX_LAYOUT_CELLS];
	u8 image[SEGLCD_MAX_BYTES];
	unsigned int num_cells, num_bits, last_d;
};

static void draft_bit(struct draft *d, bool bit)
{
	d->image[d->num_bits / 8] |= bit << (7 - d->num_bits % 8);
	d->num_bits++;
}

static void draft_data(struct draft *d, unsigned int width, bool falling)
{
	unsigned int i, low = d->last_d + 1, high = d->last_d + width;

	d->cells[d->num_cells++] = falling ? SEGLCD_D(high, low) : SEGLCD_D(low, high);
	for (i = 0; i < width; i++)
		draft_bit(d, test_bit((falling ? high - i : low + i) - 1, d->regs.ram));
	d->last_d = high;
}

static void draft_constant(struct draft *d, unsigned int width, u16 value)
{
	value &= GENMASK(min(width, 16U) - 1, 0);
	d->cells[d->num_cells++] = SEGLCD_FIXED(width, value);
	while (width--)
		draft_bit(d, width < 16 && (value >> width & 1));
}

static void draft_transfer(struct draft *d, struct rnd_state *rng)
{
	unsigned int end = d->num_bits + 8 * (1 + rng_below(rng, SEGLCD_MAX_TRANSFER_BITS / 8));

	while (d->num_bits < end) {
		unsigned int width = 1 + rng_below(rng, min(end - d->num_bits, 80U));
		unsigned int kind = d->last_d ? rng_below(rng, 4) : 0, bit = rng_below(rng, 6);

		if (kind < 2) {
			draft_data(d, width, kind);
		} else if (kind == 2) {
			draft_constant(d, width, prandom_u32_state(rng));
		} else {
			d->cells[d->num_cells++] = SEGLCD_CONTROL(SEGLCD_CONTROL_W2, bit);
			draft_bit(d, d->regs.controls[SEGLCD_CONTROL_W2] & BIT(bit));
		}
	}
	d->cells[d->num_cells++] = SEGLCD_END;
}

static void random_layouts_encode_bit_for_bit(struct kunit *test)
{
	struct draft *d = test_alloc(test, sizeof(*d));
	u8 *frame = test_alloc(test, SEGLCD_MAX_BYTES);
	struct rnd_state *rng = rng_new(test);
	char reason[SEGLCD_REASON_SIZE] = "";
	struct seglcd_layout layout;
	unsigned int round, n;
	int ret;

	for (round = 0; round < 500; round++) {
		memset(d, 0, sizeof(*d));
		prandom_bytes_state(rng, &d->regs, sizeof(d->regs));
		for (n = 1 + rng_below(rng, SEGLCD_MAX_TRANSFERS); n; n--)
			draft_transfer(d, rng);

		ret = seglcd_layout_parse(&layout, d->cells, d->num_cells, NULL, reason);
		KUNIT_ASSERT_EQ_MSG(test, ret, 0, "round %u: %s", round, reason);

		/* The buffer holds the last frame, of which nothing may show through. */
		seglcd_layout_encode(&layout, &d->regs, frame);
		KUNIT_ASSERT_MEMEQ_MSG(test, frame, d->image, d->num_bits / 8, "round %u", round);
	}
}

static struct kunit_case encoder_cases[] = {
	KUNIT_CASE_PARAM(known_frame, frames_gen_params),
	KUNIT_CASE(tables_place_every_bit),
	KUNIT_CASE(s0_and_k0_are_the_high_bits),
	KUNIT_CASE(chain_sends_the_farthest_chip_first),
	KUNIT_CASE(random_layouts_encode_bit_for_bit),
	{ }
};

static struct kunit_suite encoder_suite = {
	.name = "seglcd-encoder",
	.test_cases = encoder_cases,
};

kunit_test_suite(encoder_suite);
