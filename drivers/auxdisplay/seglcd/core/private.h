/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's own structures. Only the files of this directory include this header. */
#ifndef SEGLCD_PRIVATE_H
#define SEGLCD_PRIVATE_H

#include "lifetime.h"

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/hrtimer.h>
#include <linux/lockdep.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#define SEGLCD_MAX_DISPLAYS	256
/* The settings, the picture, and each field */
#define SEGLCD_MAX_GROUPS	(2 + SEGLCD_MAX_FIELDS)

/* This is about one frame: the glass could not show faster changes. */
#define SEGLCD_FRAME_MS		10

struct seglcd_turns;

/**
 * struct seglcd_power - the supplies, the clock and RES, each optional
 * @vdd: the logic supply
 * @vlcd: the supply for the glass
 * @clk: the external time base
 * @reset: the RES line
 * @off_since: when @vdd was last switched off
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
 * @turns: how the displays on that bus take turns
 * @inh: its INH line, which has no GPIO and stays 0 if it is not wired
 * @reachable: it has power and its bus is awake; until then commits only alter the state
 * @warned: the warning about assumed positions has been given
 * @behind: it may lack a part of the state, which the timer is to send
 * @loaded: how many of its display bits have been set since it was powered
 * @power_error: why the last resume could not power it; commits then fail
 * @retry_ms: the wait before the next attempt after a failure; 0 while the bus works
 * @retry_due: when that wait ends; 0 while the bus works
 * @whole_at: when all transfers were last sent
 * @busy_ns: for how long its transfers have held the bus since the timer last began
 * @traffic: what it has been sent
 */
struct seglcd_link {
	struct seglcd_wire *wire;
	struct seglcd_turns *turns;
	struct seglcd_output inh;
	bool reachable;
	bool warned;
	bool behind;
	u16 loaded;
	int power_error;
	unsigned int retry_ms;
	ktime_t retry_due;
	ktime_t whole_at;
	u64 busy_ns;
	struct seglcd_traffic traffic;
};

/**
 * struct seglcd_timer - the one timer of a display
 * @hrtimer: queues @work when something is due
 * @work: does what is due, and commits it. A post queues it too.
 * @running: it may run; it does not while the system sleeps
 * @dark: the bits that blink are in their dark phase
 * @blink_ms: the length of the present phase
 * @blink_due: when that phase ends, or 0 while nothing blinks
 * @not_before: the end of its rest after its last run
 */
struct seglcd_timer {
	struct hrtimer hrtimer;
	struct delayed_work work;
	bool running;
	bool dark;
	unsigned int blink_ms;
	ktime_t blink_due;
	ktime_t not_before;
};

/**
 * struct seglcd - a display
 * @dev: its class device, which counts the references to this structure
 * @groups: the attributes that front ends have added
 * @cdev: its device node
 * @node_open: bit 0 is set while that node is open
 * @id: its minor number
 * @closed: user space is turned away, since an unbind or a shutdown has begun
 * @board: its description
 * @power: its supplies
 * @posts: for each icon, the last post that no draft has taken yet, or 0
 * @lock: protects all from @draft to @held. It is taken before a turn on the bus.
 * @lock_key: a lock class of its own, since its lines may be another display's ports
 * @draft: the copy of @state that the holder of @lock works on
 * @for_user: that holder is a system call, so a signal ends its wait for the bus
 * @link: what the chip holds
 * @timer: the timer
 * @held: the picture that the glass keeps during a hold
 * @state_lock: protects @state. It is taken last, and never held for an update.
 *	Without it, the holder of @lock may read all but the two bitmaps.
 * @state: the draft that was last committed
 * @arrays: the room for @posts, and for the arrays of @state and @draft
 *
 * All times are on the boot-time clock, so that a reading ages while the system sleeps.
 * An open device node outlives the unbind. By then, only @lock and @closed are used.
 */
struct seglcd {
	struct device dev;
	const struct attribute_group *groups[SEGLCD_MAX_GROUPS + 1];
	struct cdev cdev;
	unsigned long node_open;
	u32 id;
	bool closed;
	const struct seglcd_board *board;
	struct seglcd_power power;
	atomic_t *posts;

	struct mutex lock; /* see above */
	struct lock_class_key lock_key;
	struct seglcd_state draft;
	bool for_user;
	struct seglcd_link link;
	struct seglcd_timer timer;
	DECLARE_BITMAP(held, SEGLCD_MAX_SEGMENTS);

	struct mutex state_lock; /* see above */
	struct seglcd_state state;

	u64 arrays[];
};

/* After a failure to set it, INH may have either level. */
static inline bool seglcd_inhibited(const struct seglcd_link *link)
{
	return link->inh.level == 1;
}

/* names.c */
int seglcd_name_claim(struct seglcd *lcd);
void seglcd_name_release(struct seglcd *lcd);

/* state.c */
extern struct workqueue_struct *seglcd_wq;
size_t seglcd_arrays_size(const struct seglcd_glass *glass);
int seglcd_state_init(struct seglcd *lcd);
void seglcd_state_copy(struct seglcd_state *to, const struct seglcd_state *from);
void seglcd_state_drop(struct seglcd_state *state, const struct seglcd_state *kept);
bool seglcd_apply_posts(struct seglcd *lcd, bool take);

/* draft.c */
int seglcd_show(struct seglcd_state *draft);

/* message.c */
ktime_t seglcd_messages_follow(struct seglcd_state *state, bool moves, ktime_t now);
void seglcd_messages_expire(struct seglcd_state *draft, ktime_t time);
void seglcd_messages_scroll(struct seglcd_state *draft, ktime_t now);

/* timer.c */
void seglcd_timer_init(struct seglcd *lcd);
void seglcd_timer_cancel(struct seglcd *lcd);

/* schedule.c */
bool seglcd_moves(const struct seglcd_state *state);
ktime_t seglcd_next_run(struct seglcd *lcd);
void seglcd_advance(struct seglcd_state *draft, ktime_t now);

/* link.c */
int seglcd_link_update(struct seglcd_state *draft, const unsigned long *picture);
bool seglcd_link_darken(struct seglcd_state *draft);
void seglcd_link_cut(struct seglcd_link *link, bool park);

/* power.c */
void seglcd_power_exit(void);

/* turns.c */
struct seglcd_turns *seglcd_turns_get(const struct device *bus);
void seglcd_turns_put(struct seglcd_turns *turns);
int seglcd_take_turn(struct seglcd_link *link, bool interruptible);
void seglcd_end_turn(struct seglcd_link *link);
void seglcd_take_lines(struct seglcd_link *link);
void seglcd_give_lines(struct seglcd_link *link);
ktime_t seglcd_charge_bus(struct seglcd_turns *turns, ktime_t start, u64 ns);

/* Returns the first time past @after that is a whole number of periods from @beat. */
static inline ktime_t seglcd_next_beat(ktime_t beat, unsigned int period_ms, ktime_t after)
{
	u64 period = (u64)period_ms * NSEC_PER_MSEC;

	if (beat > after)
		return beat;

	return beat + (div64_u64(after - beat, period) + 1) * period;
}

#endif
