/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's clock. A program that waits defines the functions, and so sets the pace. */
#ifndef SHIM_CLOCK_H
#define SHIM_CLOCK_H

#include "base.h"

#define MSEC_PER_SEC	1000L
#define USEC_PER_MSEC	1000L
#define USEC_PER_SEC	1000000L
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#define ktime_t			s64
#define ktime_to_ns(time)	(time)
#define ktime_add_ns(time, ns)	((time) + (s64)(ns))
#define ktime_sub(a, b)		((a) - (b))
#define ktime_before(a, b)	((a) < (b))
#define ktime_after(a, b)	((a) > (b))
#define ktime_get_raw_ns()	((u64)ktime_get_raw())
#define cpu_relax()		((void)0)

ktime_t ktime_get_raw(void);
void fsleep(unsigned long us);

#endif
