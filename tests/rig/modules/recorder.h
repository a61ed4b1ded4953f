/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_TEST_RECORDER_H
#define SEGLCD_TEST_RECORDER_H

#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/spinlock.h>
#include <linux/wait.h>

#define RECORDER_MAX_LINES	256

#define EDGE_LEVEL		BIT_ULL(0)
#define EDGE_LINE		GENMASK_ULL(8, 1)
#define EDGE_NS			GENMASK_ULL(63, 9)

/* A point in the recording: how many edges lie before it, its time, and the levels there. */
struct recorder_point {
	u64 edges;
	u64 ns;
	DECLARE_BITMAP(levels, RECORDER_MAX_LINES);
};

struct recorder {
	struct gpio_chip gc;
	struct dentry *dir;
	u32 phandle;
	u32 sleep_us;
	atomic_t fail_request;
	atomic_t fail_set;
	/* Taps wait here for a mark or a filling ring, and marks for their tap. */
	wait_queue_head_t wait;
	u32 ring_size;

	/* Protects all that follows, and the marks of the taps */
	raw_spinlock_t lock;
	u64 *ring;
	struct recorder_point start;
	struct recorder_point now;
	u64 calls;
	u64 atomic_calls;
	struct {
		u64 calls;
		u64 edges;
	} line[RECORDER_MAX_LINES];
};

/* A reader that is woken at each quarter of the ring has the rest of it to catch up. */
static inline u32 recorder_batch(const struct recorder *rec)
{
	return rec->ring_size / 4;
}

void recorder_vcd_init(struct recorder *rec);

#endif
