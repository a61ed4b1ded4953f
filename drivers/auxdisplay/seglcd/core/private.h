/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's state. Only the files of this directory include it. */
#ifndef SEGLCD_PRIVATE_H
#define SEGLCD_PRIVATE_H

#include "lifetime.h"

#include <linux/cdev.h>
#include <linux/freezer.h>
#include <linux/hrtimer.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/sched/signal.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "chips/regs.h"

#define SEGLCD_MAX_DISPLAYS	256
/* The settings, the picture, and each field */
#define SEGLCD_MAX_GROUPS	(2 + SEGLCD_MAX_FIELDS)

/**
 * struct seglcd_power - the supplies, the clock and RES, each optional
 * @vdd: the logic supply
 * @vlcd: the supply for the glass
 * @clk: the external time base
 * @reset: the RES line
 * @off_since: when @vdd was last switched off, on the boot-time clock
 * @on: the supplies have been switched on
 * @clk_on: @clk has been started
 *
 * Only the driver core's callbacks use these, under the device's lock. The
 * display's own is not held, as a regulator may in turn depend on a port.
 */
struct seglcd_power {
	struct regulator *vdd;
	struct regulator *vlcd;
	struct clk *clk;
	struct gpio_desc *reset;
	ktime_t off_since;
	bool on;
	bool clk_on;
};

/**
 * struct seglcd_link - what the core knows of the chip
 * @wire: the way to it
 * @inh: its INH line, or NULL
 * @reachable: it has power and its bus is awake; until then commits only alter the state
 * @power_error: why the last resume could not power it; commits then fail
 * @inhibited: INH is known to be asserted
 * @inh_unknown: setting INH has failed, so it may have either level
 * @warned: the warning about assumed positions has been given
 * @loaded: how many of its display bits have been set since it was powered
 * @grid: the grid of @image, or NULL if the chip may hold anything
 * @retry_ms: the wait before the next attempt after a failure; 0 while the bus works
 * @retry_due: when that wait ends
 * @busy_ns: for how long updates have held the wire, in all
 * @last: the transfers of the last update, as a mask
 * @updates: updates that were sent
 * @transfers: transfers that were sent
 * @errors: updates that failed
 * @image: the payloads that the chip holds
 */
struct seglcd_link {
	struct seglcd_wire *wire;
	struct gpio_desc *inh;
	bool reachable;
	int power_error;
	bool inhibited;
	bool inh_unknown;
	bool warned;
	u16 loaded;
	const struct seglcd_grid *grid;
	unsigned int retry_ms;
	ktime_t retry_due;
	u64 busy_ns;
	u8 last;
	unsigned long updates;
	unsigned long transfers;
	unsigned long errors;
	u8 image[SEGLCD_MAX_BYTES];
};

/**
 * struct seglcd_schedule - what the timer is needed for. %KTIME_MAX is never.
 * @running: the timer may run; it does not while the system sleeps
 * @stopped_at: when the motion clock was stopped, or 0 while it goes
 * @lost: how far the motion clock is behind the monotonic one
 * @dark: the bits that blink are in their dark phase
 * @blink_ms: the length of the present phase
 * @blink_due: when that phase ends, on the motion clock
 * @refresh_ms: the period that @refresh_due was worked out from
 * @refresh_due: when everything is to be sent again
 */
struct seglcd_schedule {
	bool running;
	ktime_t stopped_at;
	ktime_t lost;
	bool dark;
	unsigned int blink_ms;
	ktime_t blink_due;
	unsigned int refresh_ms;
	ktime_t refresh_due;
};

/**
 * struct seglcd_timer - the one timer of a display
 * @hrtimer: queues @work
 * @work: does what is due, and commits it
 * @armed: when @hrtimer fires, or has fired for a @work that has yet to run
 * @schedule_due: when the schedule or a client next needs it
 * @post_due: when what has been posted is to be sent
 * @not_before: the end of its rest after its last update
 * @posts_wait: posts do not arm it, because it is stopped or the bus is failing
 */
struct seglcd_timer {
	struct hrtimer hrtimer;
	struct work_struct work;
	ktime_t armed;
	ktime_t schedule_due;
	ktime_t post_due;
	ktime_t not_before;
	bool posts_wait;
};

/**
 * struct seglcd - a display
 * @dev: its class device, which counts the references to this structure
 * @groups: the attributes that front ends have added
 * @cdev: its device node
 * @node_data: the state of that node's front end, which is freed with the display
 * @id: its minor number
 * @info: what front ends are told of it
 * @tree: what the device tree says of it
 * @power: its supplies
 * @closed: user space is turned away, since an unbind or a shutdown has begun
 * @lock: protects all from @holder to @held, and the front ends' states. It is
 *	taken before the lock of the wire.
 * @lock_key: a lock class of its own, since its lines may be another display's ports
 * @holder: the task that has @lock
 * @caller: what kind of caller that is
 * @draft: the copy of @state that @holder works on
 * @clients: the front ends that the core calls
 * @link: what the chip holds
 * @schedule: what is due, and when
 * @held: the picture that the glass keeps during a hold
 * @state_lock: protects all from @state on, in any context. Only posts change
 *	@state without @lock, and they touch only its RAM and its ports.
 * @state: the draft that was last committed, with what has been posted since
 * @posted: the RAM bits that were posted since the draft was made
 * @posted_ports: the same for the ports
 * @timer: the timer
 * @drafts: the room that @state and @draft point into
 *
 * An open device node outlives the unbind. By then, only @lock and @closed are used.
 */
struct seglcd {
	struct device dev;
	const struct attribute_group *groups[SEGLCD_MAX_GROUPS + 1];
	struct cdev cdev;
	void *node_data;
	u32 id;
	struct seglcd_info info;
	const struct seglcd_board *tree;
	struct seglcd_power power;
	bool closed;

	struct mutex lock; /* see above */
	struct lock_class_key lock_key;
	struct task_struct *holder;
	enum seglcd_caller caller;
	struct seglcd_draft *draft;
	struct list_head clients;
	struct seglcd_link link;
	struct seglcd_schedule schedule;
	DECLARE_BITMAP(held, SEGLCD_MAX_SEGMENTS);

	spinlock_t state_lock; /* see above */
	struct seglcd_draft *state;
	DECLARE_BITMAP(posted, SEGLCD_MAX_SEGMENTS);
	unsigned long posted_ports;
	struct seglcd_timer timer;

	u64 drafts[];
};

static inline size_t seglcd_draft_size(const struct seglcd_glass *glass)
{
	return ALIGN(struct_size((struct seglcd_draft *)NULL, slots, glass->num_slots),
		     sizeof(u64));
}

/*
 * Returns whether the task is being killed or frozen. The freezer sends its signal
 * only after it has begun, and without a signal nothing would restart the call.
 */
static inline bool seglcd_must_leave(void)
{
	return fatal_signal_pending(current) || (signal_pending(current) && freezing(current));
}

/* names.c */
int seglcd_name_claim(struct seglcd *lcd);
void seglcd_name_release(struct seglcd *lcd);
bool seglcd_holds_a_display(void);

/* link.c */
int seglcd_link_update(struct seglcd *lcd, const struct seglcd_draft *draft,
		       const unsigned long *picture, bool interruptible);
bool seglcd_link_darken(struct seglcd *lcd, struct seglcd_draft *draft);

/* timer.c */
extern struct workqueue_struct *seglcd_wq;
void seglcd_timer_init(struct seglcd *lcd, work_func_t work);
void seglcd_timer_arm(struct seglcd *lcd);
void seglcd_timer_follow(struct seglcd *lcd);
void seglcd_timer_advance(struct seglcd *lcd, struct seglcd_draft *draft);
void seglcd_timer_rest(struct seglcd *lcd, u64 busy_ns);
ktime_t seglcd_motion_clock(const struct seglcd *lcd);
bool seglcd_moves(const struct seglcd *lcd, const struct seglcd_draft *draft);

/* draft.c */
int seglcd_state_init(struct seglcd *lcd);
void seglcd_close(struct seglcd *lcd);

#endif
