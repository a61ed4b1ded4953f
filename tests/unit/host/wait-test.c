// SPDX-License-Identifier: GPL-2.0-only
/* The wait between edges, on a simulated clock that ticks at the rates of real boards. */

#include "../fixture.h"
#include "wire/wait.h"

#define PS_PER_NS	1000ULL

/* The true time, which the driver sees only in whole ticks of the timer */
static u64 now_ps, last_read_ps, read_costs_ps, timer_hz;

ktime_t ktime_get_raw(void)
{
	u64 ticks = now_ps * (timer_hz / 1000) / (PS_PER_NS * USEC_PER_SEC);

	last_read_ps = now_ps;
	now_ps += read_costs_ps;

	return ticks * NSEC_PER_SEC / timer_hz;
}

static const struct timer_case {
	const char *name;
	u32 hz;
} timers[] = {
	{ "1 MHz", 1000000 },
	{ "3 MHz", 3000000 },
	{ "4 MHz", 4000000 },
	{ "13 MHz", 13000000 },
	{ "19.2 MHz", 19200000 },
	{ "54 MHz", 54000000 },
	{ "1 GHz", 1000000000 },
};

KUNIT_ARRAY_PARAM_DESC(timers, timers, name);

/* Only the time from the first reading to the last counts, as nothing else is certain. */
static void wait_is_never_short_and_at_most_two_ticks_long(struct kunit *test)
{
	static const u32 usual_ns[] = { 0, 1, 160, 333, 334, 500, 1000, 1500, 1516 };
	const struct timer_case *c = test->param_value;
	u64 tick_ps = DIV_ROUND_UP(PS_PER_NS * NSEC_PER_SEC, c->hz), start_ps, waited_ps;
	struct rnd_state *rng = rng_new(test);
	unsigned int round;
	u32 ns;

	timer_hz = c->hz;
	for (round = 0; round < 3000; round++) {
		ns = round % 2 ? usual_ns[rng_below(rng, ARRAY_SIZE(usual_ns))] :
				 rng_below(rng, 2000);
		/* A processor takes from 0.3 to 150 ns to read the clock. */
		read_costs_ps = (300 + rng_below(rng, 300)) << rng_below(rng, 9);
		start_ps = rng_below(rng, NSEC_PER_SEC);
		now_ps = start_ps;

		seglcd_spin(ns);

		waited_ps = last_read_ps - start_ps;
		KUNIT_ASSERT_GE_MSG(test, waited_ps, ns * PS_PER_NS, "round %u", round);
		KUNIT_ASSERT_LE_MSG(test, waited_ps,
				    (ns + 2) * PS_PER_NS + 2 * (tick_ps + read_costs_ps),
				    "round %u", round);
	}
}

static struct kunit_case wait_cases[] = {
	KUNIT_CASE_PARAM(wait_is_never_short_and_at_most_two_ticks_long, timers_gen_params),
	{ }
};

static struct kunit_suite wait_suite = {
	.name = "seglcd-wait",
	.test_cases = wait_cases,
};

kunit_test_suite(wait_suite);
