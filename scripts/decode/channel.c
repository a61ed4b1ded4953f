// SPDX-License-Identifier: GPL-2.0-only
/* Matches the channels of a capture to the chip's signals. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture.h"

#define NUM_COMMON	5

static const struct {
	const char *option;
	const char *names[NUM_COMMON];	/* the common ones, with the likeliest first */
} signals[NUM_SIGNALS] = {
	[SIG_CL] = { "cl", { "CL", "CLK", "CLOCK", "SCK", "SCLK" } },
	[SIG_DI] = { "di", { "DI", "DIN", "DATA", "MOSI" } },
	[SIG_CE] = { "ce", { "CE", "EL", "LOAD", "CS" } },
	[SIG_INH] = { "inh", { "INH", "/INH", "nINH", "INH_N" } },
	[SIG_VDD] = { "vdd", { "VDD" } },
	[SIG_VLCD] = { "vlcd", { "VLCD" } },
	[SIG_OSC] = { "osc", { "OSC_EN" } },
	[SIG_RES] = { "res", { "RES", "/RES", "nRES", "RESET", "RST" } },
	[SIG_DO] = { "do", { "DO", "DOUT", "MISO" } },
};

/* Which bit of the offer, from the right, goes by the name @wanted; or -1. */
static long match(const struct offer *offer, const char *wanted)
{
	char path[2 * MAX_TOKEN + 1], *end;
	const char *bracket = strrchr(wanted, '[');
	size_t length = bracket ? (size_t)(bracket - wanted) : strlen(wanted);
	size_t start;
	long index;

	if (offer->left == offer->right && !strcasecmp(offer->name, wanted))
		return 0;
	/* What is wanted must be the name, with any number of the scopes around it. */
	snprintf(path, sizeof(path), "%s%s", offer->scope, offer->name);
	if (length > strlen(path))
		return -1;
	start = strlen(path) - length;
	if (start > strlen(offer->scope) || (start && path[start - 1] != '.') ||
	    strncasecmp(path + start, wanted, length))
		return -1;
	if (!bracket)
		return offer->left == offer->right ? 0 : -1;

	index = strtol(bracket + 1, &end, 10);
	if (end == bracket + 1 || strcmp(end, "]") ||
	    (index < offer->left && index < offer->right) ||
	    (index > offer->left && index > offer->right))
		return -1;
	return labs(index - offer->right);
}

static void consider(struct channel *channel, const struct offer *offer, const char *wanted,
		     unsigned int rank, bool inverted)
{
	long bit = match(offer, wanted);

	if (bit < 0 || (channel->rank && channel->rank < rank))
		return;
	if (channel->rank == rank) {
		channel->ambiguous |= strcmp(channel->id, offer->id) != 0 ||
				      channel->column != offer->column;
		return;
	}
	channel->rank = rank;
	channel->ambiguous = false;
	channel->inverted = inverted;
	channel->column = offer->column;
	channel->bit = bit;
	copy_text(channel->name, sizeof(channel->name), wanted);
	memcpy(channel->id, offer->id, sizeof(channel->id));
}

static bool has_pin(const struct board *board, enum signal_id signal)
{
	const struct chip *chip = board->chip;

	switch (signal) {
	case SIG_INH:
		return chip->has_inh;
	case SIG_VLCD:
		return chip->has_vlcd;
	case SIG_RES:
		return chip->has_res;
	case SIG_DO:
		return board->key_address != UNDEFINED;
	default:
		return true;
	}
}

void channel_offer(struct capture *c, const struct offer *offer)
{
	const struct board *board = c->model->board;
	size_t used = strlen(c->names);
	char gpio[32];

	snprintf(c->names + used, sizeof(c->names) - used, "%s%s%s", used ? ", " : "", offer->name,
		 offer->range);

	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct wire *wire = &board->wire[signal];
		struct channel *channel = &c->channel[signal];

		if (channel->option) {
			consider(channel, offer, channel->option, 1, false);
			continue;
		}
		if (!has_pin(board, signal))
			continue;
		if (wire->in_tree) {
			snprintf(gpio, sizeof(gpio), "gpio%u", wire->line);
			consider(channel, offer, gpio, 1, wire->inverted);
		}
		for (unsigned int i = 0; i < NUM_COMMON && signals[signal].names[i]; i++)
			consider(channel, offer, signals[signal].names[i], 2 + i, false);
	}
}

static bool is_needed(const struct capture *c, enum signal_id signal)
{
	const struct board *board = c->model->board;

	if (c->channel[signal].option || signal == SIG_CL || signal == SIG_DI)
		return true;
	return signal == SIG_CE && (!board->chip->shift_register || board->wire[signal].in_tree);
}

/* One of a swapped pair was named, say, and the other still goes by its common name. */
static void check_bus_lines(struct capture *c)
{
	for (enum signal_id one = SIG_CL; one <= SIG_CE; one++) {
		enum signal_id other = one == SIG_CE ? SIG_CL : one + 1;
		const struct channel *a = &c->channel[one], *b = &c->channel[other];

		if (a->rank && b->rank && !strcmp(a->id, b->id) && a->column == b->column &&
		    a->bit == b->bit)
			refuse(c, "%s and %s are both on the channel %s; give --%s and --%s",
			       signals[one].names[0], signals[other].names[0], a->name,
			       signals[one].option, signals[other].option);
	}
}

/* Call once every channel has been offered. */
void channels_connect(struct capture *c)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct channel *channel = &c->channel[signal];

		if (channel->ambiguous)
			refuse(c, "two channels are called %s; give --%s SCOPE.NAME, or rename one",
			       channel->name, signals[signal].option);
		if (!channel->rank && is_needed(c, signal))
			refuse(c, "no channel for %s%s%s; give --%s one of: %s",
			       signals[signal].names[0], channel->option ? " is called " : "",
			       channel->option ?: "", signals[signal].option, c->names);
		c->model->captured[signal] = channel->rank;
	}
	check_bus_lines(c);
	model_init(c->model);
}
