// SPDX-License-Identifier: GPL-2.0-only
/* Waits between edges; see wait.h. */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "wait.h"

#define SLEEP_FROM_NS	(10 * NSEC_PER_USEC)

/* Two ticks of a 13 MHz timer, to cover what ndelay() can lose */
#define NDELAY_MARGIN_NS	154

struct seglcd_wait seglcd_wait_for(u32 ns)
{
	struct seglcd_wait wait = { .ns = ns + NDELAY_MARGIN_NS };

	/*
	 * On arm64 the counter has one fixed rate for all CPUs, and that is the
	 * rate of the delay loop. The first tick may be nearly over.
	 */
	if (IS_ENABLED(CONFIG_ARM64) && ns < SLEEP_FROM_NS)
		wait.ticks = DIV_ROUND_UP_ULL((u64)ns * loops_per_jiffy * HZ, NSEC_PER_SEC) + 1;

	return wait;
}

void seglcd_wait_ns(u32 ns)
{
	if (ns < SLEEP_FROM_NS)
		ndelay(ns);
	else
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
}
