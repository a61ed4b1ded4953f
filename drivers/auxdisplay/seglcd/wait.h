/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Waits between edges. ndelay() rounds down to whole ticks of a timer and starts
 * anywhere within one: at 19.2 MHz, 160 ns can come out as 104. These never
 * come out short.
 */
#ifndef SEGLCD_WAIT_H
#define SEGLCD_WAIT_H

#include <linux/processor.h>
#include <linux/timex.h>
#include <linux/types.h>

/**
 * struct seglcd_wait - a wait, worked out beforehand
 * @ticks: its length on the cycle counter, or 0 if that is not to be used
 * @ns: its length otherwise
 */
struct seglcd_wait {
	u32 ticks;
	u32 ns;
};

struct seglcd_wait seglcd_wait_for(u32 ns);
void seglcd_wait_ns(u32 ns);

static inline void seglcd_wait(struct seglcd_wait wait)
{
	cycles_t start;

	if (!wait.ticks) {
		seglcd_wait_ns(wait.ns);
		return;
	}

	start = get_cycles();
	while (get_cycles() - start < wait.ticks)
		cpu_relax();
}

#endif
