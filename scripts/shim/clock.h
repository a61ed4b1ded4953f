/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's cycle counter. A program that waits defines the function, and so sets the pace. */
#ifndef SHIM_CLOCK_H
#define SHIM_CLOCK_H

#include "base.h"

#define USEC_PER_SEC	1000000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#define cpu_relax()		((void)0)

u64 get_cycles(void);

#endif
