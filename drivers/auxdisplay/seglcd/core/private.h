/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core's files share. Only they include this header. */
#ifndef SEGLCD_PRIVATE_H
#define SEGLCD_PRIVATE_H

#include "core.h"

#include <linux/math64.h>

#define SEGLCD_MAX_DISPLAYS	256

/* This is about one frame: the glass could not show faster changes. */
#define SEGLCD_FRAME_MS		10

/* After a failure to set it, INH may have either level. */
static inline bool seglcd_inhibited(const struct seglcd_link *link)
{
	return link->inh.level == 1;
}

/* displays.c */
int seglcd_enlist(struct seglcd *lcd);
void seglcd_delist(struct seglcd *lcd);

/* state.c */
extern struct workqueue_struct *seglcd_wq;
size_t seglcd_arrays_size(const struct seglcd_glass *glass);
void seglcd_state_init(struct seglcd *lcd);
void seglcd_state_copy(struct seglcd_state *to, const struct seglcd_state *from);
void seglcd_state_drop(struct seglcd_state *state, const struct seglcd_state *kept);
bool seglcd_apply_posts(struct seglcd *lcd, bool take);

/* draft.c */
int seglcd_show(struct seglcd_state *draft);

/* message.c */
int seglcd_messages_init(struct seglcd_state *state);
ktime_t seglcd_messages_follow(struct seglcd_state *state, bool moves, ktime_t now);
void seglcd_messages_expire(struct seglcd_state *draft, ktime_t time);
void seglcd_messages_scroll(struct seglcd_state *draft, ktime_t now);

/* timer.c */
void seglcd_timer_init(struct seglcd *lcd);
void seglcd_timer_cancel(struct seglcd *lcd);

/* schedule.c */
ktime_t seglcd_next_run(struct seglcd *lcd);
void seglcd_advance(struct seglcd_state *draft, ktime_t now);

/* link.c */
int seglcd_link_update(struct seglcd_state *draft, const unsigned long *picture);
bool seglcd_link_darken(struct seglcd_state *draft);
void seglcd_link_cut(struct seglcd *lcd, bool park);

/* power.c */
void seglcd_power_exit(void);

/* turns.c */
struct seglcd_turns *seglcd_turns_alloc(void);
void seglcd_turns_free(struct seglcd_turns *turns);
int seglcd_take_turn(struct seglcd *lcd, bool interruptible);
void seglcd_end_turn(struct seglcd *lcd);
void seglcd_take_lines(struct seglcd *lcd);
void seglcd_give_lines(struct seglcd *lcd);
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
