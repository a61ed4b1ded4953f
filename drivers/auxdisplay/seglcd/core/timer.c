// SPDX-License-Identifier: GPL-2.0-only
/* The one timer of a display, which commits what schedule.c says is due. */

#include <linux/minmax.h>

#include "private.h"

static void seglcd_timer_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, timer.work.work);
	struct seglcd_link *link = &lcd->link;
	ktime_t now, rested;

	CLASS(seglcd_draft, draft)(lcd);

	/* A post may have made this run too early, or for nothing. */
	now = ktime_get_boottime();
	if (now < seglcd_next_run(lcd))
		return;

	link->busy_ns = 0;
	seglcd_advance(draft, now);

	/* Nobody waits for this update, so a failing bus is left alone until its next attempt. */
	if (now < link->retry_due)
		seglcd_commit_later(draft);
	else
		seglcd_insist(draft);

	/* The timer runs at most once in a frame, even if it sends nothing. */
	rested = link->busy_ns ? seglcd_charge_bus(lcd->turns, now, link->busy_ns) : 0;
	lcd->timer.not_before = max(rested, ktime_add_ms(now, SEGLCD_FRAME_MS));
}

static enum hrtimer_restart seglcd_timer_fire(struct hrtimer *hrtimer)
{
	mod_delayed_work(seglcd_wq, &container_of(hrtimer, struct seglcd_timer, hrtimer)->work, 0);

	return HRTIMER_NORESTART;
}

void seglcd_timer_init(struct seglcd *lcd)
{
	hrtimer_setup(&lcd->timer.hrtimer, seglcd_timer_fire, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	INIT_DELAYED_WORK(&lcd->timer.work, seglcd_timer_work);
}

/* The timer must have been stopped, or it would arm itself again. */
void seglcd_timer_cancel(struct seglcd *lcd)
{
	hrtimer_cancel(&lcd->timer.hrtimer);
	cancel_delayed_work_sync(&lcd->timer.work);
}
