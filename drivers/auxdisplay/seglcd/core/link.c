// SPDX-License-Identifier: GPL-2.0-only
/* Keeping the chip equal to a draft. All but the key read runs under the display's lock. */

#include <linux/bitmap.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "chips/regs.h"
#include "private.h"
#include "wire/line.h"

#define INH_RELEASE_NS	10000
#define RETRY_MIN_MS	20U
#define RETRY_MAX_MS	2000U

/* A chip takes this long to scan its keys, with its oscillator at the typical rate. */
#define KEY_SCAN_NS	(16 * NSEC_PER_MSEC)

static int seglcd_send(struct seglcd *lcd, const u8 *payload, size_t size)
{
	const struct seglcd_board *board = lcd->board;
	int ret;

	ret = board->chip->family->send(lcd->wire, board->address, payload, size);

	/* An expander's driver may give up for a signal, but by now that is a failure. */
	return ret == -ERESTARTSYS ? -EINTR : ret;
}

/* Returns the transfers that take the chip to @image, as a mask. */
static unsigned long seglcd_transfers_due(const struct seglcd_state *draft, const u8 *image)
{
	const struct seglcd_traffic *sent = &draft->lcd->traffic;
	const struct seglcd_grid *grid = seglcd_grid_of(draft);
	unsigned long changed = 0;
	unsigned int i;

	if (sent->grid != grid)
		return BIT(grid->layout.num_transfers) - 1;

	for (i = 0; i < grid->layout.num_transfers; i++) {
		const struct seglcd_transfer *t = &grid->layout.transfers[i];

		if (memcmp(image + t->offset, sent->image + t->offset, t->size))
			changed |= BIT(i);
	}

	return changed && !draft->partial_updates ? grid->in_use : changed;
}

/* Sends the transfers of @image that are in the mask @due, in one turn on the bus. */
static int seglcd_send_image(struct seglcd *lcd, const struct seglcd_layout *layout,
			     const u8 *image, unsigned long due)
{
	unsigned int i;
	u64 took_ns = 0;
	int ret;

	ret = seglcd_take_turn(lcd, lcd->for_user);
	if (ret)
		return ret;

	/* The change has begun to reach the chip, so the system call can no longer start again. */
	lcd->for_user = false;

	for_each_set_bit(i, &due, SEGLCD_MAX_TRANSFERS) {
		const struct seglcd_transfer *t = &layout->transfers[i];
		u64 start;

		/* A key read that waited for the whole of a slow update could miss a tap. */
		if (took_ns * hweight8(due) > KEY_SCAN_NS) {
			seglcd_give_lines(lcd);
			seglcd_take_lines(lcd);
		}

		start = ktime_get_ns();
		ret = seglcd_send(lcd, image + t->offset, t->size);
		took_ns = ktime_get_ns() - start;
		lcd->link.busy_ns += took_ns;
		if (ret)
			break;

		memcpy(lcd->traffic.image + t->offset, image + t->offset, t->size);
		lcd->traffic.transfers++;
	}
	seglcd_end_turn(lcd);

	return ret;
}

static int seglcd_load(struct seglcd_state *draft, const struct seglcd_settings *settings,
		       const unsigned long *picture)
{
	const struct seglcd_grid *grid = seglcd_grid_of(draft);
	struct seglcd *lcd = draft->lcd;
	u8 image[SEGLCD_MAX_BYTES];
	struct seglcd_regs regs;
	unsigned long due;
	int ret;

	ret = seglcd_regs_fill(&regs, draft->board, settings, picture);
	if (ret)
		return ret;

	if (!lcd->link.warned && seglcd_regs_assumed(&regs, grid)) {
		lcd->link.warned = true;
		dev_warn(lcd->dev.parent,
			 "%s: sending bits whose positions are only assumed; check them against the datasheet and give onnn,transfers\n",
			 draft->board->chip->name);
	}

	seglcd_layout_encode(&grid->layout, &regs, image);
	due = seglcd_transfers_due(draft, image);
	if (!due)
		return 0;

	ret = seglcd_send_image(lcd, &grid->layout, image, due);
	if (ret)
		return ret;

	if (hweight8(due) == grid->layout.num_transfers)
		lcd->link.whole_at = ktime_get_boottime();
	lcd->link.loaded = max(lcd->link.loaded, grid->layout.num_bits);
	lcd->traffic.grid = grid;
	lcd->traffic.last = due;
	lcd->traffic.updates++;

	return 0;
}

static int seglcd_set_inh(struct seglcd_link *link, bool inhibit)
{
	if (!link->inh.desc)
		return 0;

	if (!inhibit && link->inh.level)
		seglcd_wait_coarsely(INH_RELEASE_NS);

	return seglcd_output_set(&link->inh, inhibit);
}

/* INH is asserted before the bus is tried, and released only once the chip is loaded. */
static int seglcd_load_cleanly(struct seglcd_state *draft, const unsigned long *picture)
{
	const struct seglcd_layout *layout = &seglcd_grid_of(draft)->layout;
	struct seglcd_link *link = &draft->lcd->link;
	int ret;

	if (draft->settings.inhibit) {
		ret = seglcd_set_inh(link, true);
		if (ret)
			return ret;
	}

	/* RAM that has never been loaded is random, and would show after the first transfer. */
	if (!seglcd_inhibited(link) && link->loaded < layout->num_bits &&
	    layout->num_transfers > 1) {
		struct seglcd_settings blank = draft->settings;

		blank.blank = true;
		ret = seglcd_load(draft, &blank, picture);
		if (ret)
			return ret;
	}

	ret = seglcd_load(draft, &draft->settings, picture);
	if (ret)
		return ret;

	return seglcd_set_inh(link, draft->settings.inhibit);
}

/* The chip may hold anything, so the next update is to send everything. */
void seglcd_forget_chip(struct seglcd_state *draft)
{
	draft->lcd->traffic.grid = NULL;
}

/* Only the first failure in a row is logged. */
static void seglcd_link_failed(struct seglcd_state *draft, int error)
{
	struct seglcd_link *link = &draft->lcd->link;

	if (!link->retry_ms)
		dev_err_ratelimited(draft->lcd->dev.parent, "update failed: %pe\n",
				    ERR_PTR(error));

	seglcd_forget_chip(draft);
	draft->lcd->traffic.errors++;
	link->behind = true;
	link->retry_ms = clamp(link->retry_ms * 2, RETRY_MIN_MS, RETRY_MAX_MS);
	link->retry_due = ktime_add_ms(ktime_get_boottime(), link->retry_ms);
}

/* Gives the chip the settings of @draft, and @picture in place of its RAM. */
int seglcd_link_update(struct seglcd_state *draft, const unsigned long *picture)
{
	struct seglcd_link *link = &draft->lcd->link;
	int ret;

	lockdep_assert_held(&draft->lcd->lock);

	if (!link->reachable)
		return link->power_error;

	ret = seglcd_load_cleanly(draft, picture);
	if (ret && ret != -ERESTARTSYS)
		seglcd_link_failed(draft, ret);
	if (ret)
		return ret;

	link->behind = false;
	link->retry_ms = 0;
	link->retry_due = 0;

	return 0;
}

/*
 * Darkens the glass and lowers the ports. @draft is used up. Returns false if
 * the glass may still be driven, and so needs its clock.
 */
bool seglcd_link_darken(struct seglcd_state *draft)
{
	struct seglcd_link *link = &draft->lcd->link;
	bool at_rest;

	bitmap_zero(draft->ram, SEGLCD_MAX_SEGMENTS);
	memset(draft->settings.ports, 0, sizeof(draft->settings.ports));
	draft->settings.blank = true;
	draft->settings.inhibit = seglcd_inhibited(link);

	/* These zeros park the data line of a chip without an address, so they always go out. */
	if (!draft->board->chip->family->has_address)
		seglcd_forget_chip(draft);
	seglcd_link_update(draft, draft->ram);

	/* This is a separate update, so that the glass is dark even if the layout has BU wrong. */
	draft->settings.power_save = true;
	at_rest = !seglcd_link_update(draft, draft->ram);

	/* Only static drive puts no voltage across a dark segment. */
	if (!seglcd_has_power_save(draft->board) && seglcd_grid_of(draft)->duty->commons > 1)
		at_rest = false;

	seglcd_set_inh(link, true);

	return at_rest || seglcd_inhibited(link);
}

/*
 * Ends all use of the bus, key reads too. With @park, its lines are left low, so that none
 * feeds a chip without power. Most SPI controllers leave the data line at the last bit.
 * A chip without an address would take a further byte of zeros as data.
 */
void seglcd_link_cut(struct seglcd *lcd, bool park)
{
	const u8 zero = 0;

	seglcd_take_turn(lcd, false);
	WRITE_ONCE(lcd->link.reachable, false);
	if (park && !lcd->wire->ops->strobe(lcd->wire, 0) && lcd->board->chip->family->has_address)
		lcd->wire->ops->shift(lcd->wire, &zero, 1);
	seglcd_end_turn(lcd);
}

/**
 * seglcd_read_keys() - read the keys, if the chip asks for that
 * @lcd: a display that has keys
 * @keys: the keys that are down; bit 0 is KD1
 *
 * This needs no draft, so it never queues behind a writer.
 *
 * Return: 1 if the keys were read, 0 if the chip does not ask, or an error.
 */
int seglcd_read_keys(struct seglcd *lcd, u32 *keys)
{
	const struct seglcd_board *board = lcd->board;
	int ret = 0;

	seglcd_take_lines(lcd);

	/* DO means nothing until the chip has been loaded. */
	if (READ_ONCE(lcd->link.reachable) && READ_ONCE(lcd->link.loaded))
		ret = board->chip->family->read_keys(lcd->wire, board->key_address, keys);
	seglcd_give_lines(lcd);

	return ret;
}

/* Sends one transfer past the state. The next update sends everything again. */
int seglcd_send_raw(struct seglcd_state *draft, const u8 *payload, size_t size)
{
	struct seglcd *lcd = draft->lcd;
	int ret;

	if (!lcd->link.reachable)
		return -EHOSTDOWN;

	ret = seglcd_take_turn(lcd, true);
	if (ret)
		return ret;

	seglcd_forget_chip(draft);
	ret = seglcd_send(lcd, payload, size);
	seglcd_end_turn(lcd);
	if (ret)
		seglcd_link_failed(draft, ret);

	return ret;
}
