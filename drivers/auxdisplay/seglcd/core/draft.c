// SPDX-License-Identifier: GPL-2.0-only
/* The state of a display, and the one way to change it: begin, commit, end. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "private.h"

/* This is about one frame: the glass could not show faster changes. */
#define POST_DELAY_MS		10

static int seglcd_wait_for_lock(struct seglcd *lcd, enum seglcd_caller caller)
{
	/*
	 * The caller may have queued on a lock of the GPIO or PWM core, where no
	 * signal could reach it. It must not start an update now.
	 */
	if (seglcd_must_leave())
		return -ERESTARTSYS;
	if (!mutex_lock_interruptible(&lcd->lock))
		return 0;
	if (caller == SEGLCD_USER || seglcd_must_leave())
		return -ERESTARTSYS;

	return mutex_lock_killable(&lcd->lock) ? -ERESTARTSYS : 0;
}

/**
 * seglcd_begin() - lock a display, and get a copy of its state to read or change
 * @lcd: the display
 * @caller: who is calling
 *
 * Return: the draft, or an error if @caller allows one.
 */
struct seglcd_draft *seglcd_begin(struct seglcd *lcd, enum seglcd_caller caller)
{
	if (caller == SEGLCD_KERNEL) {
		mutex_lock(&lcd->lock);
	} else if (seglcd_wait_for_lock(lcd, caller)) {
		/* Another display's update must be finished, even if its lines are ports here. */
		if (caller == SEGLCD_USER || !seglcd_holds_a_display())
			return ERR_PTR(-ERESTARTSYS);
		mutex_lock(&lcd->lock);
	}

	if (caller == SEGLCD_USER && READ_ONCE(lcd->closed)) {
		mutex_unlock(&lcd->lock);
		return ERR_PTR(-ENODEV);
	}
	WRITE_ONCE(lcd->holder, current);
	lcd->caller = caller;

	scoped_guard(spinlock_irqsave, &lcd->state_lock) {
		memcpy(lcd->draft, lcd->state, seglcd_draft_size(lcd->info.glass));
		bitmap_zero(lcd->posted, SEGLCD_MAX_SEGMENTS);
		lcd->posted_ports = 0;
	}
	lcd->draft->now = seglcd_motion_clock(lcd);
	lcd->draft->overdrawn = 0;

	return lcd->draft;
}

/* Unlocks the display. @draft may be the error that seglcd_begin() returned. */
void seglcd_end(struct seglcd_draft *draft)
{
	if (IS_ERR(draft))
		return;

	seglcd_timer_follow(draft->lcd);
	WRITE_ONCE(draft->lcd->holder, NULL);
	mutex_unlock(&draft->lcd->lock);
}

/* Returns the picture that the glass is to have. A new duty gives a new one even in a hold. */
static const unsigned long *seglcd_picture(const struct seglcd_draft *draft)
{
	const struct seglcd *lcd = draft->lcd;
	bool held = draft->hold_until && lcd->state->hold_until &&
		    draft->settings.duty == lcd->state->settings.duty;

	return held ? lcd->held : draft->ram;
}

/* What was posted while the draft was open is newer than the draft, and stays. */
static void seglcd_keep_posts(struct seglcd *lcd, struct seglcd_draft *draft)
{
	unsigned int port;

	if (!lcd->posted_ports && bitmap_empty(lcd->posted, SEGLCD_MAX_SEGMENTS)) {
		lcd->timer.post_due = KTIME_MAX;
		return;
	}

	bitmap_replace(draft->ram, draft->ram, lcd->state->ram, lcd->posted, SEGLCD_MAX_SEGMENTS);
	for_each_set_bit(port, &lcd->posted_ports, SEGLCD_MAX_PORTS)
		draft->settings.ports[port] = lcd->state->settings.ports[port];
	lcd->timer.post_due = ktime_add_ms(ktime_get(), POST_DELAY_MS);
}

/* Makes the draft the state. */
static void seglcd_adopt(struct seglcd *lcd, struct seglcd_draft *draft)
{
	bool hold_ends = lcd->state->hold_until && !draft->hold_until;
	struct seglcd_client *client;

	if (draft->hold_until && seglcd_picture(draft) != lcd->held)
		bitmap_copy(lcd->held, draft->ram, SEGLCD_MAX_SEGMENTS);

	scoped_guard(spinlock_irqsave, &lcd->state_lock) {
		seglcd_keep_posts(lcd, draft);
		memcpy(lcd->state, draft, seglcd_draft_size(lcd->info.glass));
	}

	/* What is timed next, such as a scroll step, counts from the latch. */
	draft->now = seglcd_motion_clock(lcd);

	list_for_each_entry(client, &lcd->clients, node) {
		if (client->overdrawn && draft->overdrawn)
			client->overdrawn(client, draft->overdrawn);
		if (client->event && hold_ends)
			client->event(client, draft, SEGLCD_HOLD_ENDED);
	}
}

/**
 * seglcd_commit() - update the chip, and make the draft the state if that worked
 * @draft: the draft
 * @flags: %SEGLCD_STANDS, %SEGLCD_INH_SUFFICES, or 0
 *
 * After a failure of the bus, the core keeps trying to send the state.
 *
 * Return: 0, the error of the bus, -EBUSY if the ports need more PWM channels
 * than there are, or -ERESTARTSYS if a signal ended the wait for a shared bus.
 */
int seglcd_commit(struct seglcd_draft *draft, unsigned int flags)
{
	const unsigned long *picture = seglcd_picture(draft);
	DECLARE_BITMAP(blinked, SEGLCD_MAX_SEGMENTS);
	struct seglcd *lcd = draft->lcd;
	int ret;

	if (lcd->schedule.dark && seglcd_moves(lcd, draft)) {
		bitmap_andnot(blinked, picture, draft->blink, SEGLCD_MAX_SEGMENTS);
		picture = blinked;
	}

	/* A commit that may outlast a failure cannot be restarted, so it is not interrupted. */
	ret = seglcd_link_update(lcd, draft, picture, lcd->caller == SEGLCD_USER && !flags);
	if ((flags & SEGLCD_INH_SUFFICES) && draft->settings.inhibit && lcd->link.inhibited)
		ret = 0;
	if (!ret || (flags & SEGLCD_STANDS))
		seglcd_adopt(lcd, draft);

	return ret;
}

static void seglcd_timer_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, timer.work);
	struct seglcd_link *link = &lcd->link;
	u64 busy_before;

	CLASS(seglcd_draft, draft)(lcd, SEGLCD_KERNEL);

	/* A post may have queued this again while it was running. */
	if (!lcd->schedule.running || READ_ONCE(lcd->closed) ||
	    ktime_get() < lcd->timer.not_before)
		return;

	busy_before = link->busy_ns;
	seglcd_timer_advance(lcd, draft);

	/* Nobody waits for this update, so a failing bus is left alone until its next attempt. */
	if (link->retry_ms && ktime_get() < link->retry_due)
		seglcd_adopt(lcd, draft);
	else
		seglcd_commit(draft, SEGLCD_STANDS);

	seglcd_timer_rest(lcd, link->busy_ns - busy_before);
}

static void seglcd_send_soon(struct seglcd *lcd)
{
	if (lcd->timer.post_due != KTIME_MAX)
		return;

	/* The clock cannot be read in the depths of a suspend, and no time is needed then. */
	lcd->timer.post_due = lcd->timer.posts_wait ? 0 : ktime_add_ms(ktime_get(), POST_DELAY_MS);
	seglcd_timer_arm(lcd);
}

/* All segments of the icon change in one update, which a burst of posts shares. */
void seglcd_post_icon(struct seglcd *lcd, const struct seglcd_icon *icon, unsigned int level)
{
	unsigned int i;
	unsigned long flags;

	spin_lock_irqsave(&lcd->state_lock, flags);
	for (i = 0; i < icon->num_bits; i++) {
		__assign_bit(icon->bits[i], lcd->state->ram, seglcd_icon_lights(icon, level, i));
		__set_bit(icon->bits[i], lcd->posted);
	}
	seglcd_send_soon(lcd);
	spin_unlock_irqrestore(&lcd->state_lock, flags);
}

/* Another writer may have lit any of the segments. The last lit one gives the level. */
unsigned int seglcd_icon_level(struct seglcd *lcd, const struct seglcd_icon *icon)
{
	unsigned int level = icon->num_bits;
	unsigned long flags;

	spin_lock_irqsave(&lcd->state_lock, flags);
	while (level && !test_bit(icon->bits[level - 1], lcd->state->ram))
		level--;
	spin_unlock_irqrestore(&lcd->state_lock, flags);

	return min(level, seglcd_icon_max_level(icon));
}

/* @level is steady, so that the post cannot run short of PWM channels. */
void seglcd_post_port(struct seglcd *lcd, unsigned int port, u8 level)
{
	unsigned long flags;

	spin_lock_irqsave(&lcd->state_lock, flags);
	lcd->state->settings.ports[port] = level;
	__set_bit(port, &lcd->posted_ports);
	seglcd_send_soon(lcd);
	spin_unlock_irqrestore(&lcd->state_lock, flags);
}

u8 seglcd_port_level(struct seglcd *lcd, unsigned int port)
{
	unsigned long flags;
	u8 level;

	spin_lock_irqsave(&lcd->state_lock, flags);
	level = lcd->state->settings.ports[port];
	spin_unlock_irqrestore(&lcd->state_lock, flags);

	return level;
}

static void seglcd_remove_client(void *data)
{
	struct seglcd_client *client = data;

	CLASS(seglcd_draft, draft)(client->lcd, SEGLCD_KERNEL);
	list_del(&client->node);
}

int devm_seglcd_add_client(struct seglcd *lcd, struct seglcd_client *client)
{
	struct seglcd_draft *draft = seglcd_begin(lcd, SEGLCD_KERNEL);

	client->lcd = lcd;
	list_add_tail(&client->node, &lcd->clients);
	seglcd_end(draft);

	return devm_add_action_or_reset(lcd->info.dev, seglcd_remove_client, client);
}

/* Turns user space away and stops the timer. Returns when the last update has ended. */
void seglcd_close(struct seglcd *lcd)
{
	struct seglcd_draft *draft;

	WRITE_ONCE(lcd->closed, true);

	draft = seglcd_begin(lcd, SEGLCD_KERNEL);
	lcd->schedule.running = false;
	seglcd_end(draft);
}

static void seglcd_state_release(void *data)
{
	struct seglcd *lcd = data;

	seglcd_close(lcd);
	hrtimer_cancel(&lcd->timer.hrtimer);
	cancel_work_sync(&lcd->timer.work);
}

/* Sets up the first state, from the device tree. */
int seglcd_state_init(struct seglcd *lcd)
{
	const struct seglcd_glass *glass = lcd->info.glass;
	struct device *dev = lcd->info.dev;
	unsigned int i;

	lcd->state = (void *)lcd->drafts;
	lcd->draft = (void *)lcd->drafts + seglcd_draft_size(glass);

	lcd->state->lcd = lcd;
	lcd->state->info = &lcd->info;
	lcd->state->settings = lcd->tree->settings;
	lcd->state->blink_ms = lcd->tree->blink_ms;

	INIT_LIST_HEAD(&lcd->clients);
	spin_lock_init(&lcd->state_lock);
	seglcd_timer_init(lcd, seglcd_timer_work);

	for (i = 0; i < glass->num_icons; i++)
		if (glass->icons[i].lit)
			seglcd_post_icon(lcd, &glass->icons[i], UINT_MAX);

	return devm_add_action_or_reset(dev, seglcd_state_release, lcd);
}
