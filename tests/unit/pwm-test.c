// SPDX-License-Identifier: GPL-2.0-only
/* The assignment of the LC75843's three PWM channels to its four ports. */

#include <linux/bitmap.h>
#include <linux/errno.h>

#include "fixture.h"

#define NUM_PORTS	4
#define DUTY		3

/* What a pin can put out, besides 0 to 64 sixty-fourths */
enum { CLOCK_BY_2 = 100, CLOCK_BY_8, UNDEFINED };

/* Reads a port's output from the registers, by the application note's tables. */
static unsigned int output(const struct seglcd_regs *regs, unsigned int port)
{
	unsigned int function = regs->controls[SEGLCD_CONTROL_PS1 + port];

	if (!function)
		return test_bit(port * DUTY, regs->ram) ? 64 : 0;
	if (regs->controls[SEGLCD_CONTROL_BU] || function > 3)
		return UNDEFINED;
	if (!port && function < 3)
		return function == 1 ? CLOCK_BY_2 : CLOCK_BY_8;

	return regs->controls[SEGLCD_CONTROL_W1 + (port ? function - 1 : 0)] % 64 + 1;
}

static void check_assignment(struct kunit *test, struct rig *rig)
{
	const u8 *levels = rig->settings.ports;
	unsigned int port, expected;
	u64 partial = 0;
	int ret;

	for (port = 0; port < NUM_PORTS; port++)
		if (levels[port] % 64)
			partial |= BIT_ULL(levels[port]);

	ret = seglcd_regs_fill(&rig->regs, &rig->board, &rig->settings, rig->ram);
	KUNIT_ASSERT_EQ_MSG(test, ret, hweight64(partial) > 3 ? -EBUSY : 0, "levels %4ph", levels);

	for (port = 0; !ret && port < NUM_PORTS; port++) {
		expected = levels[port];
		if (!port && rig->board.p1_divider)
			expected = rig->board.p1_divider == 2 ? CLOCK_BY_2 : CLOCK_BY_8;
		if (rig->settings.power_save && expected != 64)
			expected = 0;

		KUNIT_ASSERT_EQ_MSG(test, output(&rig->regs, port), expected, "P%u of levels %4ph",
				    port + 1, levels);
	}
}

static const struct ports_case {
	const char *name;
	u8 num_ports;
	u8 p1_divider;
	bool power_save;
} boards[] = {
	{ "four ports", 4 },
	{ "four ports in power save", 4, 0, true },
	{ "three ports", 3 },
	{ "one port", 1 },
	{ "P1 a clock divided by 2", 4, 2 },
	{ "P1 a clock divided by 8", 4, 8 },
	{ "P1 a clock in power save", 4, 8, true },
};

KUNIT_ARRAY_PARAM_DESC(boards, boards, name);

/* Five partial duties give every way in which four ports can be equal or differ. */
static void every_pattern_of_duties(struct kunit *test)
{
	static const u8 levels[] = { 0, 1, 2, 32, 51, 63, 64 };
	const struct ports_case *c = test->param_value;
	struct rig *rig = rig_new(test, "onnn,lc75843", DUTY, c->num_ports);
	unsigned int pattern = 0, rest, port;

	rig->board.p1_divider = c->p1_divider;
	rig->settings.power_save = c->power_save;

	do {
		rest = pattern++;
		for (port = !!c->p1_divider; port < c->num_ports; port++) {
			rig->settings.ports[port] = levels[rest % ARRAY_SIZE(levels)];
			rest /= ARRAY_SIZE(levels);
		}
		check_assignment(test, rig);
	} while (!rest);
}

static void every_two_duties_on_every_two_ports(struct kunit *test)
{
	static const u8 others[NUM_PORTS] = { 10, 20, 30, 40 };
	struct rig *rig = rig_new(test, "onnn,lc75843", DUTY, NUM_PORTS);
	u8 *ports = rig->settings.ports;
	unsigned int a, b;

	for (a = 0; a < NUM_PORTS; a++) {
		for (b = 0; b < a; b++) {
			memcpy(ports, others, NUM_PORTS);
			for (ports[a] = 0; ports[a] <= 64; ports[a]++)
				for (ports[b] = 0; ports[b] <= 64; ports[b]++)
					check_assignment(test, rig);
		}
	}
}

static bool has_pwm(struct seglcd_board *board)
{
	struct seglcd_steps *pwm = &board->pwm;

	pwm->count = 0;
	seglcd_steps_fill(board);

	return pwm->count;
}

static void pwm_needs_ports_and_a_fast_clock(struct kunit *test)
{
	struct rig *rig = rig_new(test, "onnn,lc75843", DUTY, 1);

	KUNIT_EXPECT_TRUE(test, has_pwm(&rig->board));
	rig->board.slow_clock = true;
	KUNIT_EXPECT_FALSE(test, has_pwm(&rig->board));
	KUNIT_EXPECT_FALSE(test, has_pwm(&rig_new(test, "onnn,lc75843", DUTY, 0)->board));
	KUNIT_EXPECT_FALSE(test, has_pwm(&rig_new(test, "onnn,lc75847", DUTY, 4)->board));
}

static struct kunit_case pwm_cases[] = {
	KUNIT_CASE_PARAM(every_pattern_of_duties, boards_gen_params),
	KUNIT_CASE(every_two_duties_on_every_two_ports),
	KUNIT_CASE(pwm_needs_ports_and_a_fast_clock),
	{ }
};

static struct kunit_suite pwm_suite = {
	.name = "seglcd-pwm",
	.test_cases = pwm_cases,
};

kunit_test_suite(pwm_suite);
