// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display does by itself, and when. Every such job is a deadline that
 * follows from the state: a scroll step, a stale field, a blink's phase, the
 * lapse of a hold, the refresh, and sending what the chip lacks.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "private.h"

/* Scrolling and blinking stop while the glass is dark, since nobody could see them. */
static bool seglcd_moves(const struct seglcd_state *state)
{
	const struct seglcd_settings *settings = &state->settings;

	return state->lcd->link.reachable &&
	       !settings->blank && !settings->inhibit && !settings->power_save;
}

/* Blinking starts with a whole lit phase, and needs the timer only if a lit bit blinks. */
static ktime_t seglcd_follow_blink(struct seglcd *lcd, ktime_t now)
{
	const struct seglcd_state *state = &lcd->state;
	const unsigned long *picture = state->hold_until ? lcd->held : state->ram;
	struct seglcd_timer *timer = &lcd->timer;

	if (!seglcd_moves(state) ||
	    !bitmap_intersects(state->blink, picture, SEGLCD_MAX_SEGMENTS)) {
		timer->dark = false;
		timer->blink_due = 0;
		return KTIME_MAX;
	}

	if (!timer->blink_due || timer->blink_ms != state->blink_ms) {
		timer->blink_ms = state->blink_ms;
		timer->blink_due = ktime_add_ms(now, state->blink_ms);
	}

	return timer->blink_due;
}

static ktime_t seglcd_refresh_due(const struct seglcd_state *state)
{
	if (!state->refresh_ms)
		return KTIME_MAX;

	return ktime_add_ms(state->lcd->link.whole_at, state->refresh_ms);
}

/* Starts or stops what moves, as the state now asks, and returns when the timer is to run. */
ktime_t seglcd_next_run(struct seglcd *lcd)
{
	struct seglcd_state *state = &lcd->state;
	ktime_t now = ktime_get_boottime(), due;

	guard(mutex)(&lcd->state_lock);

	due = seglcd_follow_blink(lcd, now);
	if (IS_ENABLED(CONFIG_SEGLCD_TEXT))
		due = min(due, seglcd_messages_follow(state, seglcd_moves(state), now));
	if (state->hold_until)
		due = min(due, state->hold_until);
	due = min(due, lcd->link.behind ? lcd->link.retry_due : seglcd_refresh_due(state));

	if (!lcd->link.reachable || READ_ONCE(lcd->closed))
		return KTIME_MAX;

	return max(due, lcd->timer.not_before);
}

/* Makes in @draft all the changes that are due, so that they share one update. */
void seglcd_advance(struct seglcd_state *draft, ktime_t now)
{
	struct seglcd_timer *timer = &draft->lcd->timer;

	if (IS_ENABLED(CONFIG_SEGLCD_TEXT)) {
		seglcd_messages_expire(draft, now);
		seglcd_messages_scroll(draft, now);
	}

	if (timer->blink_due && timer->blink_due <= now) {
		timer->dark = !timer->dark;
		timer->blink_due = seglcd_next_beat(timer->blink_due, timer->blink_ms, now);
	}

	if (draft->hold_until <= now)
		draft->hold_until = 0;

	if (seglcd_refresh_due(draft) <= now)
		seglcd_forget_chip(draft);
}
