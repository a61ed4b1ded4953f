// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chooses what to light next: one bit at a time while things light up; after
 * two dark ones, ever larger groups; and half of any group that showed something.
 */

#include "session.h"

#define DARK_RUN	2	/* single dark bits are common inside a glass */
#define GROWTH		3

static bool is_dark(const struct answer *answer)
{
	return answer->element.kind == KIND_NOTHING;
}

/* Lists the bits of the last seen group that could still be what lit. */
static void list_suspects(const struct session *session, const bool *usable,
			  struct numbers *suspects)
{
	struct numbers seen;

	expand(session->seen_group, &seen);
	suspects->count = 0;
	for (unsigned int i = 0; i < seen.count; i++) {
		unsigned int d = seen.number[i];

		if (session->answer[d] && !is_dark(session->answer[d])) {
			suspects->count = 0;
			return;
		}
		if (!session->answer[d] && usable[d])
			suspects->number[suspects->count++] = d;
	}
}

/* Sets @group to the bits to light. It is empty when every usable bit has an answer. */
void plan_group(const struct session *session, const bool *usable, struct numbers *group)
{
	unsigned int dark = 0;

	list_suspects(session, usable, group);
	if (group->count) {
		group->count = group->count <= 3 ? 1 : group->count / 2;
		return;
	}

	for (unsigned int d = 1; d <= session->grid.segments; d++) {
		const struct answer *answer = session->answer[d];

		if (!usable[d])
			continue;
		if (group->count && (answer || dark < DARK_RUN || group->count == GROWTH * dark))
			break;
		if (answer)
			dark = is_dark(answer) ? dark + 1 : 0;
		else
			group->number[group->count++] = d;
	}
}
