// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follows a read of the keys. While CE is high, each fall of CL moves DO on to
 * the next bit: KD1 to KD30, then SA. Counting the falls serves both resting
 * levels of CL, and any number of clocks.
 */

#include "private.h"

#define SA_POSITION	(NUM_KEYS + 1)

static bool do_is_known(const struct model *m)
{
	return m->captured[SIG_DO] && !m->floating[SIG_DO];
}

/* Call at each edge of CL. */
void keys_clock(struct model *m)
{
	struct key_read *read = &m->core.read;
	__u64 delay = model_since(m, m->changed[SIG_CL]);

	if (!m->pin[SIG_CE]) {
		/* DO lifts as CE rises, so the last address bit is the time to look. */
		if (m->pin[SIG_CL])
			*read = (struct key_read){
				.unasked = do_is_known(m) && m->pin[SIG_DO],
				.keys = { .known = do_is_known(m), .sa = UNDEFINED },
				.delay = NEVER,
			};
		return;
	}
	if (!m->pin[SIG_CL]) {
		read->position += read->position <= SA_POSITION;
		return;
	}
	if (!read->position || read->position > SA_POSITION)
		return;

	if (delay < read->delay) {
		read->delay = delay;
		read->hurried_at = m->now;
	}
	read->keys.known &= do_is_known(m);
	if (read->position == SA_POSITION)
		read->keys.sa = m->pin[SIG_DO];
	else
		read->keys.kd[read->position] = m->pin[SIG_DO];
}

/* Call when CE ends a transfer to the chip's key address. */
void keys_read(struct model *m, struct transfer *t)
{
	const struct key_read *read = &m->core.read;

	judge_time(m, V_DO_DELAY, read->hurried_at, read->delay);
	if (read->unasked)
		violate(m, V_UNASKED, "the keys were read while DO was high, so they are invalid");

	m->keys = read->keys;
	m->keys.known &= !read->unasked;
	m->reads++;
	t->verdict = "read";
	t->keys = &m->keys;
}
