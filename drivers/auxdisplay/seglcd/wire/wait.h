/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waits between edges that are never short.
 *
 * ndelay() cannot promise that. Where it counts the ticks of a timer, it rounds
 * down to whole ticks and starts anywhere within one, so with a timer of 3 MHz
 * or less, a wait of 160 ns is no wait at all.
 */
#ifndef SEGLCD_WAIT_H
#define SEGLCD_WAIT_H

#include <linux/timekeeping.h>
#include <linux/types.h>

/*
 * The clock may have been standing at its first reading for almost a tick, so
 * the count starts at its next one. That holds for a clock of any rate.
 */
static inline void seglcd_spin(u32 ns)
{
	ktime_t first = ktime_get_raw();
	ktime_t start;

	do {
		start = ktime_get_raw();
	} while (start == first);

	/* Readings are cut to whole nanoseconds, so reaching @ns is not enough. */
	while (ktime_get_raw() - start <= ns)
		;
}

#endif
