// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each word goes to the first place where it costs least and leaves room for the
 * words after it. Those are therefore planned first, which lets each word be
 * tried just once on each digit. A word includes the spaces before it.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "pen.h"

/**
 * struct seglcd_plan - where the last words of a text go, for each digit that the pen may be on
 * @starts: a mask of the digits on which they start; each word takes at least one
 * @costs: what they cost
 */
struct seglcd_plan {
	u64 starts[SEGLCD_MAX_DIGITS + 1];
	u8 costs[SEGLCD_MAX_DIGITS + 1];
};

/* No mark joins the digit before a word. */
static struct seglcd_pen seglcd_pen_at(unsigned int x, enum seglcd_hand hand)
{
	return (struct seglcd_pen){ .x = x, .hand = hand, .marks = SEGLCD_ALL_MARKS };
}

/* Adds the word before those of @plan. */
static void seglcd_plan_word(struct seglcd_plan *plan, const struct seglcd_field *field,
			     enum seglcd_hand hand, const u8 *word, unsigned int len)
{
	u8 own[SEGLCD_MAX_DIGITS];
	unsigned int x, best;

	for (x = 0; x < field->num_digits; x++) {
		struct seglcd_pen pen = seglcd_pen_at(x, hand);

		own[x] = seglcd_pen_write(field, NULL, &pen, word, len);
		if (own[x] == SEGLCD_NO_FIT || plan->costs[pen.x] == SEGLCD_NO_FIT)
			break;

		plan->starts[x] = BIT_ULL(x) | plan->starts[pen.x];
		plan->costs[x] = own[x] + plan->costs[pen.x];
	}
	memset(plan->costs + x, SEGLCD_NO_FIT, sizeof(plan->costs) - x);

	for (best = x - 1; x--;) {
		if (own[x] <= own[best])
			best = x;
		plan->starts[x] = plan->starts[best];
		plan->costs[x] = plan->costs[best];
	}
}

/* Plans a text that fits. Returns its cost, and where its words start in @starts. */
static noinline_for_stack unsigned int
seglcd_plan_text(const struct seglcd_field *field, enum seglcd_hand hand, const u8 *text,
		 u64 *starts)
{
	unsigned int x, from, to, indent = 0;
	struct seglcd_plan plan = {};

	for (to = strlen(text); to; to = from) {
		for (from = to; from && text[from - 1] != ' ';)
			from--;
		while (from && text[from - 1] == ' ')
			from--;
		seglcd_plan_word(&plan, field, hand, text + from, to - from);
	}

	for (x = 1; field->align == SEGLCD_ALIGN_RIGHT && x < field->num_digits; x++)
		if (plan.costs[x] <= plan.costs[indent])
			indent = x;
	*starts = plan.starts[indent];

	return plan.costs[indent];
}

static void seglcd_follow_plan(const struct seglcd_field *field, struct seglcd_slot *slots,
			       enum seglcd_hand hand, const u8 *text, u64 starts)
{
	unsigned int x, len;

	seglcd_slots_fill(field, slots, 0, field->num_digits, ' ');

	for (x = 0; x < field->num_digits; x++) {
		struct seglcd_pen pen = seglcd_pen_at(x, hand);

		if (!(starts & BIT_ULL(x)))
			continue;

		len = strspn(text, " ");
		len += strcspn(text + len, " ");
		seglcd_pen_write(field, slots, &pen, text, len);
		text += len;
	}
}

/**
 * seglcd_arrange() - put a text where it costs least
 * @field: the text field
 * @slots: the display's slots, or NULL to only try
 * @text: the characters, and then a 0
 *
 * Return: the cost, or %SEGLCD_NO_FIT, in which case the slots stay as they were.
 */
unsigned int seglcd_arrange(const struct seglcd_field *field, struct seglcd_slot *slots,
			    const u8 *text)
{
	unsigned int hand, hands = field->has_odd_digit ? SEGLCD_NUM_HANDS : 1;
	unsigned int cost, least = SEGLCD_NO_FIT;
	u64 starts;

	for (hand = 0; hand < hands && least > SEGLCD_IN_ONE_PIECE; hand++) {
		struct seglcd_pen pen = seglcd_pen_at(0, hand);

		if (seglcd_pen_write(field, NULL, &pen, text, strlen(text)) == SEGLCD_NO_FIT)
			continue;

		cost = seglcd_plan_text(field, hand, text, &starts);
		if (cost >= least)
			continue;

		least = cost;
		if (slots)
			seglcd_follow_plan(field, slots, hand, text, starts);
	}

	return least;
}
