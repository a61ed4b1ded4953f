// SPDX-License-Identifier: GPL-2.0-only
/* Ghost keys, judged against a simulated matrix without diodes. */

#include <linux/bitops.h>

#include "chips/keypad.h"
#include "fixture.h"

#define KEY(ks, ki)	BIT(((ks) - 1) * 5 + (ki) - 1)

/* Returns what the chip reads: three corners of a rectangle connect the fourth. */
static u32 scan(u32 pressed)
{
	unsigned int a, b;
	u32 before;

	do {
		before = pressed;
		for (a = 0; a < 30; a += 5)
			for (b = 0; b < 30; b += 5)
				if ((pressed >> a) & (pressed >> b) & 0x1f)
					pressed |= (pressed >> a & 0x1f) << b;
	} while (pressed != before);

	return pressed;
}

static void every_three_keys(struct kunit *test)
{
	unsigned int a, b, c, ghosts = 0;

	for (a = 0; a < 30; a++) {
		for (b = a; b < 30; b++) {
			for (c = b; c < 30; c++) {
				u32 pressed = BIT(a) | BIT(b) | BIT(c), seen = scan(pressed);

				KUNIT_ASSERT_EQ_MSG(test, seglcd_keys_have_ghost(seen),
						    seen != pressed, "keys %#x", pressed);
				ghosts += seen != pressed;
			}
		}
	}
	/* There are 15 pairs of rows and 10 of columns, and a rectangle has four corners. */
	KUNIT_EXPECT_EQ(test, ghosts, 15 * 10 * 4);
}

static void no_ghost_gets_through(struct kunit *test)
{
	struct rnd_state *rng = rng_new(test);
	unsigned int round, n;
	u32 pressed;

	for (round = 0; round < 5000; round++) {
		for (pressed = 0, n = rng_below(rng, 9); n; n--)
			pressed |= BIT(rng_below(rng, 30));
		if (!seglcd_keys_have_ghost(scan(pressed)))
			KUNIT_ASSERT_EQ(test, scan(pressed), pressed);
	}
}

static void keys_in_a_line_are_no_ghost(struct kunit *test)
{
	u32 column = KEY(1, 5) | KEY(2, 5) | KEY(3, 5) | KEY(4, 5) | KEY(5, 5) | KEY(6, 5);

	KUNIT_EXPECT_FALSE(test, seglcd_keys_have_ghost(0));
	KUNIT_EXPECT_FALSE(test, seglcd_keys_have_ghost(column));
	KUNIT_EXPECT_FALSE(test, seglcd_keys_have_ghost(0x1f << 10));
	/* These four are neighbours in the report, but not in the matrix. */
	KUNIT_EXPECT_FALSE(test, seglcd_keys_have_ghost(KEY(1, 5) | KEY(2, 1) | KEY(3, 5) |
							KEY(4, 1)));
}

static struct kunit_case keypad_cases[] = {
	KUNIT_CASE(every_three_keys),
	KUNIT_CASE(no_ghost_gets_through),
	KUNIT_CASE(keys_in_a_line_are_no_ghost),
	{ }
};

static struct kunit_suite keypad_suite = {
	.name = "seglcd-keypad",
	.test_cases = keypad_cases,
};

kunit_test_suite(keypad_suite);
