/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_TEST_RECORDER_H
#define SEGLCD_TEST_RECORDER_H

#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/irq_work.h>
#include <linux/list.h>
#include <linux/sched/clock.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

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
	bool posts;
	bool own_clock;
	atomic_t fail_request;
	atomic_t fail_set;
	atomic_t fail_get;
	/* Taps wait here for a mark or a filling ring, and marks for their tap. */
	wait_queue_head_t wait;
	u32 ring_size;
	/* Another controller's lines, which repeat the first lines of this one */
	struct gpio_descs *mirror;
	struct list_head scanners;
	struct irq_work irq_work;
	struct work_struct nested_work;

	/* Protects all that follows, the marks of the taps, and the scanners */
	raw_spinlock_t lock;
	u64 *ring;
	struct recorder_point start;
	struct recorder_point now;
	u64 calls;
	u64 atomic_calls;
	u64 gets;
	u64 interrupts;
	bool wake_taps;
	/* The write that a recorder which posts has yet to carry out */
	bool has_posted;
	unsigned int posted_line;
	bool posted_level;
	DECLARE_BITMAP(inputs, RECORDER_MAX_LINES);
	DECLARE_BITMAP(unmasked, RECORDER_MAX_LINES);
	struct {
		u64 calls;
		u64 edges;
		u8 irq_type;
		bool edge_seen;
	} line[RECORDER_MAX_LINES];
};

/* The scheduler's clock stays fine when the kernel's own falls back to jiffies. */
static inline u64 recorder_ns(const struct recorder *rec)
{
	return rec->own_clock ? local_clock() : ktime_get_ns();
}

/* A reader that is woken at each quarter of the ring has the rest of it to catch up. */
static inline u32 recorder_batch(const struct recorder *rec)
{
	return rec->ring_size / 4;
}

void recorder_unlock(struct recorder *rec, unsigned long flags) __releases(&rec->lock);
void recorder_irq_init(struct recorder *rec);
void recorder_vcd_init(struct recorder *rec);

/* The callers of these hold the lock. */
bool recorder_record(struct recorder *rec, unsigned int line, bool level, u64 ns);
void recorder_irq_edge(struct recorder *rec, unsigned int line, bool level);

#endif
