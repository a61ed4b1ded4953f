// SPDX-License-Identifier: GPL-2.0-only
/* The wait between edges, on a simulated counter that ticks at the rates of real boards. */

#include "../fixture.h"
#include "wire/wait.h"

#define PS_PER_NS	1000ULL

/* The true time, which the driver sees only in whole ticks of the timer */
static u64 now_ps, last_read_ps, read_costs_ps, timer_hz;

static u64 ticks_at(u64 ps)
{
	return ps * (timer_hz / 1000) / (PS_PER_NS * USEC_PER_SEC);
}

/* The count starts a little short of where its low 32 bits wrap. */
u64 get_cycles(void)
{
	last_read_ps = now_ps;
	now_ps += read_costs_ps;

	return U32_MAX - 500 + ticks_at(last_read_ps);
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
		/* A processor takes from 0.3 to 150 ns to read the counter. */
		read_costs_ps = (300 + rng_below(rng, 300)) << rng_below(rng, 9);
		start_ps = rng_below(rng, NSEC_PER_SEC);
		now_ps = start_ps;

		seglcd_spin(get_cycles(), seglcd_ticks_for(ns, c->hz / 1000));

		waited_ps = last_read_ps - start_ps;
		KUNIT_ASSERT_GE_MSG(test, waited_ps, ns * PS_PER_NS, "round %u", round);
		KUNIT_ASSERT_LE_MSG(test, waited_ps,
				    ns * PS_PER_NS + 2 * tick_ps + read_costs_ps,
				    "round %u", round);
	}
}

/* The kernel's clock gives the time of a tick in whole nanoseconds. */
static void rate_is_measured(struct kunit *test)
{
	const struct timer_case *c = test->param_value;
	struct rnd_state *rng = rng_new(test);
	unsigned int round;

	for (round = 0; round < 1000; round++) {
		u64 first = rng_below(rng, U32_MAX);
		u32 ticks = c->hz / 1000 + rng_below(rng, c->hz / 10);
		u32 ns = (first + ticks) * NSEC_PER_SEC / c->hz - first * NSEC_PER_SEC / c->hz;
		u32 khz = seglcd_counter_khz(ticks, ns);

		/* Three parts in a million are far less than a crystal is off. */
		KUNIT_ASSERT_LE(test, khz, c->hz / 1000);
		KUNIT_ASSERT_GE(test, khz, c->hz / 1000 - c->hz / 1000 * 3 / 1000000);
	}
}

static struct kunit_case wait_cases[] = {
	KUNIT_CASE_PARAM(wait_is_never_short_and_at_most_two_ticks_long, timers_gen_params),
	KUNIT_CASE_PARAM(rate_is_measured, timers_gen_params),
	{ }
};

static struct kunit_suite wait_suite = {
	.name = "seglcd-wait",
	.test_cases = wait_cases,
};

kunit_test_suite(wait_suite);
