// SPDX-License-Identifier: GPL-2.0-only
/* Reading a display's state, and the one way to change it: begin, commit, end. */

#include <linux/bitmap.h>

#include "private.h"

const struct seglcd_state *seglcd_begin_view(struct seglcd *lcd)
{
	mutex_lock(&lcd->state_lock);
	seglcd_apply_posts(lcd, false);

	return &lcd->state;
}

void seglcd_end_view(const struct seglcd_state *state)
{
	mutex_unlock(&state->lcd->state_lock);
}

static struct seglcd_state *seglcd_make_draft(struct seglcd *lcd, bool for_user)
{
	guard(mutex)(&lcd->state_lock);

	if (seglcd_apply_posts(lcd, true))
		lcd->link.behind = true;
	seglcd_state_copy(&lcd->draft, &lcd->state);
	lcd->for_user = for_user;

	return &lcd->draft;
}

/* Locks the display, and returns a copy of its state. */
struct seglcd_state *seglcd_begin(struct seglcd *lcd)
{
	mutex_lock(&lcd->lock);

	return seglcd_make_draft(lcd, false);
}

/* Does the same for a system call, which gets -ERESTARTSYS on a signal and -ENODEV on an unbind. */
struct seglcd_state *seglcd_begin_user(struct seglcd *lcd)
{
	if (mutex_lock_interruptible(&lcd->lock))
		return ERR_PTR(-ERESTARTSYS);

	if (READ_ONCE(lcd->closed)) {
		mutex_unlock(&lcd->lock);
		return ERR_PTR(-ENODEV);
	}

	return seglcd_make_draft(lcd, true);
}

/* Arms the timer and unlocks the display. @draft may be the error of seglcd_begin_user(). */
void seglcd_end(struct seglcd_state *draft)
{
	struct seglcd *lcd;
	ktime_t due;

	if (IS_ERR(draft))
		return;

	lcd = draft->lcd;
	seglcd_state_drop(draft, &lcd->state);

	due = seglcd_next_run(lcd);
	if (due == KTIME_MAX)
		hrtimer_try_to_cancel(&lcd->timer.hrtimer);
	else
		hrtimer_start(&lcd->timer.hrtimer, due, HRTIMER_MODE_ABS);

	mutex_unlock(&lcd->lock);
}

/* A new duty gives a new picture even in a hold. */
static bool seglcd_stays_held(const struct seglcd_state *draft)
{
	const struct seglcd_state *state = &draft->lcd->state;

	return draft->hold_until && state->hold_until &&
	       draft->settings.duty == state->settings.duty;
}

/* Works out what the glass is to show, and gives the chip that and the settings. */
int seglcd_show(struct seglcd_state *draft)
{
	const struct seglcd_grid *grid = seglcd_grid_of(draft);
	DECLARE_BITMAP(picture, SEGLCD_MAX_SEGMENTS);
	struct seglcd *lcd = draft->lcd;

	bitmap_copy(picture, seglcd_stays_held(draft) ? lcd->held : draft->ram,
		    SEGLCD_MAX_SEGMENTS);
	if (lcd->timer.dark)
		bitmap_andnot(picture, picture, draft->blink, SEGLCD_MAX_SEGMENTS);
	if (draft->lamp_test)
		bitmap_set(picture, grid->glass_start, grid->glass_end - grid->glass_start);

	return seglcd_link_update(draft, picture);
}

static void seglcd_adopt(struct seglcd_state *draft)
{
	struct seglcd *lcd = draft->lcd;

	if (draft->hold_until && !seglcd_stays_held(draft))
		bitmap_copy(lcd->held, draft->ram, SEGLCD_MAX_SEGMENTS);

	guard(mutex)(&lcd->state_lock);
	seglcd_state_drop(&lcd->state, draft);
	seglcd_state_copy(&lcd->state, draft);
}

/* Makes the draft the state without the bus. The timer sends what the chip then lacks. */
void seglcd_commit_later(struct seglcd_state *draft)
{
	draft->lcd->link.behind = true;
	seglcd_adopt(draft);
}

/**
 * seglcd_commit() - update the chip, and make the draft the state if that worked
 * @draft: the draft
 *
 * After a failure of the bus, the timer keeps trying to send the state.
 *
 * Return: 0, the error of the bus, or -ERESTARTSYS if a signal ended a system
 * call's wait for a shared bus.
 */
int seglcd_commit(struct seglcd_state *draft)
{
	struct seglcd *lcd = draft->lcd;
	int ret = seglcd_show(draft);

	if (!ret) {
		seglcd_adopt(draft);
		return 0;
	}

	/* A system call that has changed nothing yet can start again. */
	if (ret == -ERESTARTSYS && draft->settings.inhibit == lcd->state.settings.inhibit)
		return ret;
	if (!draft->settings.inhibit || !seglcd_inhibited(&lcd->link))
		return ret;

	/* While INH hides the glass, nothing can be seen to be missing from the chip. */
	seglcd_commit_later(draft);

	return 0;
}
