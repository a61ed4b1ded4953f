/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waits between edges that are never short.
 *
 * ndelay() cannot promise that. Where it counts the ticks of a timer, it rounds
 * down to whole ticks and starts anywhere within one, so with a timer of 3 MHz
 * or less, a wait of 160 ns is no wait at all. The rule here is to round up to
 * whole ticks and to add one, since the first may be nearly over.
 */
#ifndef SEGLCD_WAIT_H
#define SEGLCD_WAIT_H

#include <linux/math.h>
#include <linux/processor.h>
#include <linux/time64.h>
#include <linux/timex.h>
#include <linux/types.h>

static inline u32 seglcd_ticks_for(u32 ns, u32 counter_khz)
{
	return DIV_ROUND_UP_ULL((u64)ns * counter_khz, NSEC_PER_MSEC) + 1;
}

/*
 * Returns the rate of a counter that made @ticks in @ns, rounded up. The two
 * nanoseconds are what the clock's two readings may have lost, and allowing for
 * them keeps a round rate round.
 */
static inline u32 seglcd_counter_khz(u32 ticks, u32 ns)
{
	return DIV_ROUND_UP_ULL((u64)ticks * NSEC_PER_MSEC, ns + 2);
}

/* Waits until @ticks have passed since the counter read @start. */
static inline void seglcd_spin(u32 start, u32 ticks)
{
	while ((u32)get_cycles() - start < ticks)
		cpu_relax();
}

#endif
