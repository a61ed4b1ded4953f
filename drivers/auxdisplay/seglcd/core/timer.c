// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one timer of a display. It serves scrolling, blinking, the lapse of a
 * hold, posts, the refresh and new attempts after a failure. It is armed for
 * whichever is due first, and not at all if none is.
 *
 * Scrolling and blinking go by the motion clock. That clock stands still while
 * the glass is dark, so nothing is sent that nobody could see.
 */

#include <linux/bitmap.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "private.h"

struct workqueue_struct *seglcd_wq;

/* Returns the first time past @after that is a whole number of periods from @beat. */
ktime_t seglcd_next_beat(ktime_t beat, unsigned int period_ms, ktime_t after)
{
	u64 period = (u64)period_ms * NSEC_PER_MSEC;

	if (beat > after)
		return beat;

	return beat + (div64_u64(after - beat, period) + 1) * period;
}

ktime_t seglcd_motion_clock(const struct seglcd *lcd)
{
	return (lcd->schedule.stopped_at ?: ktime_get()) - lcd->schedule.lost;
}

/* Returns whether scrolling and blinking go on, with the settings of @draft. */
bool seglcd_moves(const struct seglcd *lcd, const struct seglcd_draft *draft)
{
	const struct seglcd_settings *settings = &draft->settings;

	return lcd->schedule.running &&
	       !settings->blank && !settings->inhibit && !settings->power_save;
}

/* Arms the timer for what is due first. The caller has the state's lock. */
void seglcd_timer_arm(struct seglcd *lcd)
{
	struct seglcd_timer *timer = &lcd->timer;
	ktime_t due = timer->schedule_due;

	lockdep_assert_held(&lcd->state_lock);

	if (!timer->posts_wait)
		due = min(due, timer->post_due);
	due = max(due, timer->not_before);
	if (due == timer->armed)
		return;

	timer->armed = due;
	if (due == KTIME_MAX)
		hrtimer_try_to_cancel(&timer->hrtimer);
	else
		hrtimer_start(&timer->hrtimer, due, HRTIMER_MODE_ABS);
}

static void seglcd_follow_motion(struct seglcd_schedule *schedule, bool moves)
{
	if (moves && schedule->stopped_at) {
		schedule->lost += ktime_get() - schedule->stopped_at;
		schedule->stopped_at = 0;
	} else if (!moves && !schedule->stopped_at) {
		schedule->stopped_at = ktime_get();
	}
}

/* Blinking starts with a whole lit phase, and needs the timer only if a lit bit blinks. */
static void seglcd_follow_blink(struct seglcd *lcd, bool moves)
{
	const struct seglcd_draft *state = lcd->state;
	struct seglcd_schedule *schedule = &lcd->schedule;
	const unsigned long *picture = state->hold_until ? lcd->held : state->ram;

	if (!moves || !bitmap_intersects(state->blink, picture, SEGLCD_MAX_SEGMENTS)) {
		schedule->dark = false;
		schedule->blink_due = KTIME_MAX;
	} else if (schedule->blink_due == KTIME_MAX || schedule->blink_ms != state->blink_ms) {
		schedule->blink_ms = state->blink_ms;
		schedule->blink_due = ktime_add_ms(seglcd_motion_clock(lcd), state->blink_ms);
	}
}

static void seglcd_follow_refresh(struct seglcd_schedule *schedule, unsigned int ms)
{
	if (schedule->refresh_ms == ms)
		return;

	schedule->refresh_ms = ms;
	schedule->refresh_due = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
}

/* Returns when something next has to move, on the monotonic clock. */
static ktime_t seglcd_motion_due(struct seglcd *lcd)
{
	ktime_t due = lcd->schedule.blink_due;
	struct seglcd_client *client;

	list_for_each_entry(client, &lcd->clients, node)
		if (client->due)
			due = min(due, client->due(client));

	return due == KTIME_MAX ? due : due + lcd->schedule.lost;
}

/* Brings the schedule and the timer in line with the state, before the lock is dropped. */
void seglcd_timer_follow(struct seglcd *lcd)
{
	struct seglcd_schedule *schedule = &lcd->schedule;
	const struct seglcd_draft *state = lcd->state;
	bool moves = seglcd_moves(lcd, state);
	ktime_t due;
	unsigned long flags;

	spin_lock_irqsave(&lcd->state_lock, flags);
	seglcd_follow_motion(schedule, moves);
	seglcd_follow_blink(lcd, moves);
	seglcd_follow_refresh(schedule, state->refresh_ms);

	due = moves ? seglcd_motion_due(lcd) : KTIME_MAX;
	if (state->hold_until)
		due = min(due, state->hold_until);
	due = min(due, lcd->link.retry_ms ? lcd->link.retry_due : schedule->refresh_due);

	lcd->timer.schedule_due = schedule->running ? due : KTIME_MAX;
	lcd->timer.posts_wait = !schedule->running || lcd->link.retry_ms;
	seglcd_timer_arm(lcd);
	spin_unlock_irqrestore(&lcd->state_lock, flags);
}

/* Makes in @draft all the changes that are due, so that they share one update. */
void seglcd_timer_advance(struct seglcd *lcd, struct seglcd_draft *draft)
{
	struct seglcd_schedule *schedule = &lcd->schedule;
	struct seglcd_client *client;
	ktime_t now = ktime_get();

	list_for_each_entry(client, &lcd->clients, node)
		if (client->tick && seglcd_moves(lcd, draft))
			client->tick(client, draft);

	if (schedule->blink_due <= draft->now) {
		schedule->dark = !schedule->dark;
		schedule->blink_due = seglcd_next_beat(schedule->blink_due, schedule->blink_ms,
						       draft->now);
	}

	if (draft->hold_until <= now)
		draft->hold_until = 0;

	if (schedule->refresh_due <= now) {
		lcd->link.grid = NULL;
		schedule->refresh_due = seglcd_next_beat(schedule->refresh_due,
							 schedule->refresh_ms, now);
	}
}

/*
 * After an update that held the wire for @busy_ns, the timer rests for a little
 * longer than that, and for twice as long for each other display on the bus. So
 * the timers together never take more than half of a bus or of a CPU.
 */
void seglcd_timer_rest(struct seglcd *lcd, u64 busy_ns)
{
	u64 rest_ns = busy_ns * (2 * lcd->tree->wiring.num_displays - 1) + busy_ns / 8;
	unsigned long flags;

	spin_lock_irqsave(&lcd->state_lock, flags);
	lcd->timer.not_before = ktime_add_ns(ktime_get(), rest_ns);
	lcd->timer.armed = 0;
	spin_unlock_irqrestore(&lcd->state_lock, flags);
}

static enum hrtimer_restart seglcd_timer_fire(struct hrtimer *hrtimer)
{
	queue_work(seglcd_wq, &container_of(hrtimer, struct seglcd_timer, hrtimer)->work);

	return HRTIMER_NORESTART;
}

void seglcd_timer_init(struct seglcd *lcd, work_func_t work)
{
	struct seglcd_timer *timer = &lcd->timer;

	lcd->schedule.stopped_at = ktime_get();
	lcd->schedule.blink_due = KTIME_MAX;
	lcd->schedule.refresh_due = KTIME_MAX;

	timer->armed = KTIME_MAX;
	timer->schedule_due = KTIME_MAX;
	timer->post_due = KTIME_MAX;
	timer->posts_wait = true;
	hrtimer_setup(&timer->hrtimer, seglcd_timer_fire, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&timer->work, work);
}
