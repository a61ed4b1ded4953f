// SPDX-License-Identifier: GPL-2.0-only
/* Matches the channels of a capture to the chip's signals. */

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture.h"

#define NUM_COMMON	5

const char *const signal_options[NUM_SIGNALS] = {
	"cl", "di", "ce", "inh", "vdd", "vlcd", "osc", "res", "do",
};

/* The likeliest first. */
static const char *const common_names[NUM_SIGNALS][NUM_COMMON] = {
	[SIG_CL] = { "CL", "CLK", "CLOCK", "SCK", "SCLK" },
	[SIG_DI] = { "DI", "DIN", "DATA", "MOSI" },
	[SIG_CE] = { "CE", "EL", "LOAD", "CS" },
	[SIG_INH] = { "INH", "/INH", "nINH", "INH_N" },
	[SIG_VDD] = { "VDD" },
	[SIG_VLCD] = { "VLCD" },
	[SIG_OSC] = { "OSC_EN" },
	[SIG_RES] = { "RES", "/RES", "nRES", "RESET", "RST" },
	[SIG_DO] = { "DO", "DOUT", "MISO" },
};

struct offer {
	const char *path;	/* scopes and name, joined by dots */
	const char *name;	/* the end of @path */
	const char *id;
	long left, right;	/* the indices of its bits */
};

/* Which bit of the offer, from the right, goes by the name @wanted; or -1. */
static long match(const struct offer *offer, const char *wanted)
{
	const char *bracket = strrchr(wanted, '[');
	size_t length = bracket ? (size_t)(bracket - wanted) : strlen(wanted);
	size_t total = strlen(offer->path);
	const char *tail;
	long index;
	char *end;

	if (offer->left == offer->right && !strcasecmp(offer->name, wanted))
		return 0;
	if (length > total)
		return -1;
	tail = offer->path + total - length;
	if (tail > offer->name || (tail > offer->path && tail[-1] != '.') ||
	    strncasecmp(tail, wanted, length))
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
		channel->ambiguous |= strcmp(channel->id, offer->id) != 0;
		return;
	}
	channel->rank = rank;
	channel->ambiguous = false;
	channel->inverted = inverted;
	channel->bit = bit;
	copy_text(channel->name, sizeof(channel->name), wanted);
	snprintf(channel->id, sizeof(channel->id), "%s", offer->id);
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

/* @range is the text of @left and @right, or empty for a plain wire. */
void channel_offer(struct capture *c, const char *scope, const char *name, const char *range,
		   const char *id, long left, long right)
{
	const struct board *board = c->model->board;
	size_t used = strlen(c->names);
	char path[2 * MAX_TOKEN + 1], gpio[32];
	struct offer offer = { path, path + strlen(scope), id, left, right };

	snprintf(path, sizeof(path), "%s%s", scope, name);
	snprintf(c->names + used, sizeof(c->names) - used, "%s%s%s", used ? ", " : "", name, range);

	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct wire *wire = &board->wire[signal];
		struct channel *channel = &c->channel[signal];

		if (channel->option) {
			consider(channel, &offer, channel->option, 1, false);
			continue;
		}
		if (!has_pin(board, signal))
			continue;
		if (wire->in_tree) {
			snprintf(gpio, sizeof(gpio), "gpio%u", wire->line);
			consider(channel, &offer, gpio, 1, wire->inverted);
		}
		for (unsigned int i = 0; i < NUM_COMMON && common_names[signal][i]; i++)
			consider(channel, &offer, common_names[signal][i], 2 + i, false);
	}
}

/* For a format whose channels are numbered from 0. */
void channel_offer_column(struct capture *c, const char *name, unsigned int column)
{
	char id[MAX_ID];

	snprintf(id, sizeof(id), "%u", column);
	channel_offer(c, "", name, "", id, 0, 0);
}

/* Returns the number of the channel that carries @signal, or -1. */
int channel_column(const struct capture *c, enum signal_id signal)
{
	return c->channel[signal].rank ? (int)strtol(c->channel[signal].id, NULL, 10) : -1;
}

static bool is_needed(const struct capture *c, enum signal_id signal)
{
	const struct board *board = c->model->board;

	if (c->channel[signal].option || signal == SIG_CL || signal == SIG_DI)
		return true;
	return signal == SIG_CE && (!board->chip->shift_register || board->wire[signal].in_tree);
}

/* One of a swapped pair was named, say, and the other still goes by its common name. */
static bool check_bus_lines(struct capture *c)
{
	for (enum signal_id one = SIG_CL; one <= SIG_CE; one++) {
		enum signal_id other = one == SIG_CE ? SIG_CL : one + 1;
		const struct channel *a = &c->channel[one], *b = &c->channel[other];

		if (!strcmp(a->id, b->id) && a->bit == b->bit)
			return input_error(c,
					   "%s and %s are both on the channel %s; give --%s and --%s",
					   common_names[one][0], common_names[other][0], a->name,
					   signal_options[one], signal_options[other]);
	}
	return true;
}

/* Call once every channel has been offered. */
bool channels_connect(struct capture *c)
{
	for (enum signal_id signal = 0; signal < NUM_SIGNALS; signal++) {
		const struct channel *channel = &c->channel[signal];

		if (channel->ambiguous)
			return input_error(c,
					   "two channels are called %s; give --%s SCOPE.NAME, or rename one",
					   channel->name, signal_options[signal]);
		if (!channel->rank && is_needed(c, signal))
			return input_error(c, "no channel for %s%s%s; give --%s one of: %s",
					   common_names[signal][0],
					   channel->option ? " is called " : "",
					   channel->option ?: "", signal_options[signal], c->names);
		c->model->captured[signal] = channel->rank;
	}
	model_init(c->model);
	return check_bus_lines(c);
}
