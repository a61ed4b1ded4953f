/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_TEST_FAULT_H
#define SEGLCD_TEST_FAULT_H

#include <linux/atomic.h>

/* A fault is a number in debugfs: 0 for never, N for the Nth call from now, -1 for all. */
static inline bool fault_strikes(atomic_t *fault)
{
	return atomic_read(fault) < 0 || atomic_dec_if_positive(fault) == 0;
}

#endif
