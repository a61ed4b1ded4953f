// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each word goes to the first place where it costs least and leaves room for the
 * words after it. Those are therefore planned first, which lets each word be
 * tried just once on each digit.
 */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "arrange.h"

/**
 * struct seglcd_plan - where the words of a text go, counted from the last
 * @num_words: how many have been planned; each takes at least one digit
 * @stops: for each word, the digits where it starts if the pen gets that far
 * @costs: for each digit, the cost of those words if the pen is there before them
 */
struct seglcd_plan {
	unsigned int num_words;
	DECLARE_BITMAP(stops[SEGLCD_MAX_DIGITS], SEGLCD_MAX_DIGITS);
	u8 costs[SEGLCD_MAX_DIGITS + 1];
};

/* A word includes the spaces before it. */
static unsigned int seglcd_word_len(const u8 *word)
{
	unsigned int spaces = strspn(word, " ");

	return spaces + strcspn(word + spaces, " ");
}

/* No mark joins the digit before a word. */
static struct seglcd_pen seglcd_pen_at(unsigned int x, enum seglcd_hand hand)
{
	return (struct seglcd_pen){ .x = x, .hand = hand, .marks = SEGLCD_POINT | SEGLCD_COLON };
}

/* Adds the word before those of @plan. */
static noinline_for_stack void
seglcd_plan_word(struct seglcd_plan *plan, const struct seglcd_field *field, enum seglcd_hand hand,
		 const u8 *word, unsigned int len)
{
	unsigned int least = SEGLCD_NO_FIT, total = SEGLCD_NO_FIT;
	u8 own[SEGLCD_MAX_DIGITS], end[SEGLCD_MAX_DIGITS];
	unsigned long *stops = plan->stops[plan->num_words++];
	u8 later[ARRAY_SIZE(plan->costs)];
	unsigned int x;

	memcpy(later, plan->costs, sizeof(later));
	memset(plan->costs, SEGLCD_NO_FIT, sizeof(later));
	bitmap_zero(stops, SEGLCD_MAX_DIGITS);

	for (x = 0; x < field->num_digits; x++) {
		struct seglcd_pen pen = seglcd_pen_at(x, hand);

		own[x] = seglcd_pen_write(field, NULL, &pen, word, len);
		end[x] = pen.x;
		if (own[x] == SEGLCD_NO_FIT || later[end[x]] == SEGLCD_NO_FIT)
			break;
	}

	while (x--) {
		if (own[x] <= least) {
			least = own[x];
			total = least + later[end[x]];
			__set_bit(x, stops);
		}
		plan->costs[x] = total;
	}
}

/* Plans a text that fits. Returns its cost, and the digit where it starts in @indent. */
static unsigned int seglcd_plan_text(struct seglcd_plan *plan, const struct seglcd_field *field,
				     enum seglcd_hand hand, const u8 *text, unsigned int *indent)
{
	unsigned int x, from, to;

	plan->num_words = 0;
	memset(plan->costs, 0, sizeof(plan->costs));

	for (to = strlen(text); to; to = from) {
		for (from = to; from && text[from - 1] != ' ';)
			from--;
		while (from && text[from - 1] == ' ')
			from--;
		seglcd_plan_word(plan, field, hand, text + from, to - from);
	}

	*indent = 0;
	for (x = 1; field->align == SEGLCD_ALIGN_RIGHT && x < field->num_digits; x++)
		if (plan->costs[x] <= plan->costs[*indent])
			*indent = x;

	return plan->costs[*indent];
}

static void seglcd_follow_plan(const struct seglcd_plan *plan, const struct seglcd_field *field,
			       struct seglcd_slot *slots, struct seglcd_pen pen, const u8 *text)
{
	unsigned int x, len, word = plan->num_words;

	seglcd_slots_fill(field, slots, 0, field->num_digits, ' ');

	for (; word--; text += len) {
		x = find_next_bit(plan->stops[word], field->num_digits, pen.x);
		pen = seglcd_pen_at(x, pen.hand);
		len = seglcd_word_len(text);
		seglcd_pen_write(field, slots, &pen, text, len);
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
noinline_for_stack unsigned int seglcd_arrange(const struct seglcd_field *field,
					       struct seglcd_slot *slots, const u8 *text)
{
	unsigned int cost, indent, least = SEGLCD_NO_FIT;
	unsigned int hand, hands = field->has_odd_digit ? SEGLCD_NUM_HANDS : 1;
	struct seglcd_plan plan;

	for (hand = 0; hand < hands && least >= SEGLCD_COST_GAP; hand++) {
		struct seglcd_pen pen = seglcd_pen_at(0, hand);

		if (seglcd_pen_write(field, NULL, &pen, text, strlen(text)) == SEGLCD_NO_FIT)
			continue;

		cost = seglcd_plan_text(&plan, field, hand, text, &indent);
		if (cost >= least)
			continue;

		least = cost;
		if (slots)
			seglcd_follow_plan(&plan, field, slots, seglcd_pen_at(indent, hand), text);
	}

	return least;
}
