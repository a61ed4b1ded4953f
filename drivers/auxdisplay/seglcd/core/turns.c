// SPDX-License-Identifier: GPL-2.0-only
/*
 * How displays take turns on a bus.
 *
 * An update has the bus from its first transfer to its last, and other updates
 * queue for their turn. A key read does not join that queue. It waits only for
 * the lines, which a slow update gives up between its transfers.
 */

#include <linux/minmax.h>
#include <linux/semaphore.h>
#include <linux/slab.h>

#include "private.h"

/**
 * struct seglcd_turns - what the displays on one bus share
 * @turn: is held for a whole update
 * @turn_key: a lock class of its own, since CE may be a port on another bus
 * @lines: is held while the lines are in use. Unlike a mutex, a semaphore goes
 *	to whoever has waited longest, even if its last holder wants it back at once.
 * @paid_at: when the bus will have rested enough for what the timers have used
 */
struct seglcd_turns {
	struct mutex turn; /* see above */
	struct lock_class_key turn_key;
	struct semaphore lines;
	ktime_t paid_at;
};

/* This lock protects paid_at of each bus. */
static DEFINE_MUTEX(seglcd_paid_lock);

struct seglcd_turns *seglcd_turns_alloc(void)
{
	struct seglcd_turns *turns = kzalloc(sizeof(*turns), GFP_KERNEL);

	if (!turns)
		return NULL;

	lockdep_register_key(&turns->turn_key);
	mutex_init(&turns->turn);
	lockdep_set_class(&turns->turn, &turns->turn_key);
	sema_init(&turns->lines, 1);

	return turns;
}

void seglcd_turns_free(struct seglcd_turns *turns)
{
	lockdep_unregister_key(&turns->turn_key);
	kfree(turns);
}

void seglcd_take_lines(struct seglcd *lcd)
{
	down(&lcd->turns->lines);
	if (lcd->wire->ops->lock)
		lcd->wire->ops->lock(lcd->wire);
}

void seglcd_give_lines(struct seglcd *lcd)
{
	lcd->wire->ops->unlock(lcd->wire);
	up(&lcd->turns->lines);
}

/* Waits for the updates that came earlier, and then takes the lines. */
int seglcd_take_turn(struct seglcd *lcd, bool interruptible)
{
	if (!interruptible)
		mutex_lock(&lcd->turns->turn);
	else if (mutex_lock_interruptible(&lcd->turns->turn))
		return -ERESTARTSYS;

	seglcd_take_lines(lcd);

	return 0;
}

void seglcd_end_turn(struct seglcd *lcd)
{
	seglcd_give_lines(lcd);
	mutex_unlock(&lcd->turns->turn);
}

/*
 * A timer that began at @start has used the bus for @ns. That costs a little more than
 * twice the time, after what other timers still owe. Returns when all of it is paid.
 * So the timers on a bus never take half of its time, and idle ones take nothing.
 */
ktime_t seglcd_charge_bus(struct seglcd_turns *turns, ktime_t start, u64 ns)
{
	guard(mutex)(&seglcd_paid_lock);

	turns->paid_at = ktime_add_ns(max(turns->paid_at, start), 2 * ns + ns / 8);

	return turns->paid_at;
}
