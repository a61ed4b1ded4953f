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
static void list_suspects(const struct session *session, const struct numbers *usable,
			  struct numbers *suspects)
{
	bool is_usable[MAX_NUMBER + 1] = {};
	struct numbers seen;

	for (unsigned int i = 0; i < usable->count; i++)
		is_usable[usable->number[i]] = true;
	expand(session->seen_group, &seen);
	suspects->count = 0;
	for (unsigned int i = 0; i < seen.count; i++) {
		unsigned int d = seen.number[i];

		if (session->answer[d] && !is_dark(session->answer[d])) {
			suspects->count = 0;
			return;
		}
		if (!session->answer[d] && is_usable[d])
			suspects->number[suspects->count++] = d;
	}
}

/* Sets @group to the bits to light. It is empty when every usable bit has an answer. */
void plan_group(const struct session *session, const struct numbers *usable,
		struct numbers *group)
{
	unsigned int i, dark = 0;

	list_suspects(session, usable, group);
	if (group->count) {
		group->count = group->count <= 3 ? 1 : group->count / 2;
		return;
	}

	for (i = 0; i < usable->count && session->answer[usable->number[i]]; i++)
		dark = is_dark(session->answer[usable->number[i]]) ? dark + 1 : 0;
	for (; i < usable->count && !session->answer[usable->number[i]]; i++) {
		group->number[group->count++] = usable->number[i];
		if (dark < DARK_RUN || group->count == GROWTH * dark)
			break;
	}
}
