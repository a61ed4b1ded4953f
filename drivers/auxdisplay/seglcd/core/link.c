// SPDX-License-Identifier: GPL-2.0-only
/* Keeping the chip equal to a draft. Everything here runs under the display's lock. */

#include <linux/bitmap.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "wire/line.h"
#include "private.h"

#define INH_RELEASE_NS	10000
#define RETRY_MIN_MS	20U
#define RETRY_MAX_MS	2000U

static const struct seglcd_grid *seglcd_grid(const struct seglcd_draft *draft)
{
	return &draft->lcd->tree->grids[draft->settings.duty];
}

static int seglcd_send(struct seglcd *lcd, const u8 *payload, size_t size)
{
	const struct seglcd_board *board = lcd->tree;

	return board->chip->family->send(lcd->link.wire, board->address, payload, size);
}

static int seglcd_lock_wire(struct seglcd_wire *wire, bool interruptible)
{
	if (interruptible && wire->ops->lock_interruptible)
		return wire->ops->lock_interruptible(wire);

	/* No signal ends this wait, but a task that must leave need not write after it. */
	wire->ops->lock(wire);
	if (!interruptible || !seglcd_must_leave())
		return 0;
	wire->ops->unlock(wire);

	return -ERESTARTSYS;
}

/* Returns the transfers that take the chip to @image, as a mask. */
static unsigned long seglcd_transfers_due(const struct seglcd_draft *draft, const u8 *image)
{
	const struct seglcd_link *link = &draft->lcd->link;
	const struct seglcd_grid *grid = seglcd_grid(draft);
	unsigned long changed = 0;
	unsigned int i;

	if (link->grid != grid)
		return BIT(grid->layout.num_transfers) - 1;

	for (i = 0; i < grid->layout.num_transfers; i++) {
		const struct seglcd_transfer *t = &grid->layout.transfers[i];

		if (memcmp(image + t->offset, link->image + t->offset, t->size))
			changed |= BIT(i);
	}

	return changed && !draft->partial_updates ? grid->in_use : changed;
}

static int seglcd_load(struct seglcd *lcd, const struct seglcd_draft *draft,
		       const struct seglcd_regs *regs, bool interruptible)
{
	const struct seglcd_grid *grid = seglcd_grid(draft);
	struct seglcd_link *link = &lcd->link;
	u8 image[SEGLCD_MAX_BYTES];
	unsigned long due;
	unsigned int i;
	u64 start;
	int ret;

	seglcd_layout_encode(&grid->layout, regs, image);
	due = seglcd_transfers_due(draft, image);
	if (!due)
		return 0;

	ret = seglcd_lock_wire(link->wire, interruptible);
	if (ret)
		return ret;

	start = ktime_get_ns();
	for_each_set_bit(i, &due, SEGLCD_MAX_TRANSFERS) {
		const struct seglcd_transfer *t = &grid->layout.transfers[i];

		ret = seglcd_send(lcd, image + t->offset, t->size);
		if (ret)
			break;
		memcpy(link->image + t->offset, image + t->offset, t->size);
		link->transfers++;
	}
	link->busy_ns += ktime_get_ns() - start;
	link->wire->ops->unlock(link->wire);

	/* An expander's driver may give up for a signal, but by now that is a failure. */
	if (ret)
		return ret == -ERESTARTSYS ? -EINTR : ret;

	link->grid = grid;
	link->loaded = max(link->loaded, grid->layout.num_bits);
	link->last = due;
	link->updates++;

	return 0;
}

/* RAM that has never been loaded is random. Unless INH hides it, SC has to. */
static int seglcd_load_cleanly(struct seglcd *lcd, const struct seglcd_draft *draft,
			       struct seglcd_regs *regs, bool interruptible)
{
	u8 blank = regs->controls[SEGLCD_CONTROL_SC];
	int ret;

	if (lcd->link.inhibited || lcd->link.loaded >= seglcd_grid(draft)->layout.num_bits)
		return seglcd_load(lcd, draft, regs, interruptible);

	regs->controls[SEGLCD_CONTROL_SC] = 1;
	ret = seglcd_load(lcd, draft, regs, interruptible);
	regs->controls[SEGLCD_CONTROL_SC] = blank;

	return ret ?: seglcd_load(lcd, draft, regs, false);
}

static int seglcd_set_inh(struct seglcd_link *link, bool inhibit)
{
	int ret;

	if (!link->inh || (link->inhibited == inhibit && !link->inh_unknown))
		return 0;

	if (!inhibit)
		seglcd_wait_coarsely(INH_RELEASE_NS);

	ret = gpiod_set_value_cansleep(link->inh, inhibit);
	link->inhibited = inhibit && !ret;
	link->inh_unknown = ret;

	return ret;
}

/* The chip may hold anything now. Only the first failure in a row is logged. */
static void seglcd_link_failed(struct seglcd *lcd, int error)
{
	struct seglcd_link *link = &lcd->link;

	if (!link->retry_ms)
		dev_err_ratelimited(lcd->info.dev, "update failed: %pe\n", ERR_PTR(error));

	link->grid = NULL;
	link->errors++;
	link->retry_ms = clamp(link->retry_ms * 2, RETRY_MIN_MS, RETRY_MAX_MS);
	link->retry_due = ktime_add_ms(ktime_get(), link->retry_ms);
}

/* Gives the chip the settings of @draft, and @picture in place of its RAM. */
int seglcd_link_update(struct seglcd *lcd, const struct seglcd_draft *draft,
		       const unsigned long *picture, bool interruptible)
{
	const struct seglcd_board *board = lcd->tree;
	bool inhibit = draft->settings.inhibit;
	struct seglcd_link *link = &lcd->link;
	struct seglcd_regs regs;
	int ret;

	lockdep_assert_held(&lcd->lock);

	ret = seglcd_regs_fill(&regs, board, &draft->settings, picture);
	if (ret)
		return ret;
	if (!link->reachable)
		return link->power_error;

	if (!link->warned && seglcd_regs_assumed(&regs, seglcd_grid(draft))) {
		link->warned = true;
		dev_warn(lcd->info.dev,
			 "%s: sending bits whose positions are only assumed; check them against the datasheet and give onnn,transfers\n",
			 board->chip->name);
	}

	/* INH is asserted before the bus is tried, and released only once the chip is loaded. */
	ret = (inhibit ? seglcd_set_inh(link, true) : 0) ?:
	      seglcd_load_cleanly(lcd, draft, &regs, interruptible) ?:
	      seglcd_set_inh(link, inhibit);
	if (!ret)
		link->retry_ms = 0;
	else if (ret != -ERESTARTSYS)
		seglcd_link_failed(lcd, ret);

	return ret;
}

/*
 * Darkens the glass, lowers the ports and leaves the lines low. @draft is used
 * up. Returns false if the glass may still be driven, and so needs its clock.
 */
bool seglcd_link_darken(struct seglcd *lcd, struct seglcd_draft *draft)
{
	struct seglcd_link *link = &lcd->link;
	bool at_rest;

	bitmap_zero(draft->ram, SEGLCD_MAX_SEGMENTS);
	memset(draft->settings.ports, 0, sizeof(draft->settings.ports));
	draft->settings.blank = true;
	draft->settings.inhibit = link->inhibited;
	seglcd_link_update(lcd, draft, draft->ram, false);

	/* This is a separate update, so that the glass is dark even if the layout has BU wrong. */
	draft->settings.power_save = true;
	at_rest = !seglcd_link_update(lcd, draft, draft->ram, false);

	/* Only static drive puts no voltage across a dark segment. */
	if (!seglcd_has_power_save(lcd->info.caps) && seglcd_extent(draft)->duty->commons > 1)
		at_rest = false;

	seglcd_set_inh(link, true);
	link->wire->ops->lock(link->wire);
	link->wire->ops->park(link->wire);
	link->wire->ops->unlock(link->wire);

	return at_rest || link->inhibited;
}

/**
 * seglcd_read_keys() - read the keys, if the chip asks for that
 * @draft: a draft of a display that has keys
 * @keys: the keys that are down; bit 0 is KD1
 *
 * Return: 1 if the keys were read, 0 if the chip does not ask, or an error.
 */
int seglcd_read_keys(struct seglcd_draft *draft, u32 *keys)
{
	const struct seglcd_board *board = draft->lcd->tree;
	struct seglcd_link *link = &draft->lcd->link;
	int ret;

	/* DO means nothing until the chip has been loaded. */
	if (!link->reachable || !link->loaded)
		return 0;

	link->wire->ops->lock(link->wire);
	ret = board->chip->family->read_keys(link->wire, board->key_address, keys);
	link->wire->ops->unlock(link->wire);

	return ret;
}

/* Sends one transfer past the state. The next update sends everything again. */
int seglcd_send_raw(struct seglcd_draft *draft, const u8 *payload, size_t size)
{
	struct seglcd_link *link = &draft->lcd->link;
	int ret;

	if (!link->reachable)
		return -EHOSTDOWN;

	ret = seglcd_lock_wire(link->wire, true);
	if (ret)
		return ret;

	link->grid = NULL;
	ret = seglcd_send(draft->lcd, payload, size);
	link->wire->ops->unlock(link->wire);
	if (ret)
		seglcd_link_failed(draft->lcd, ret);

	return ret;
}

struct seglcd_traffic seglcd_traffic(const struct seglcd_draft *draft)
{
	const struct seglcd_board *board = draft->lcd->tree;
	const struct seglcd_link *link = &draft->lcd->link;

	return (struct seglcd_traffic){
		.grid = seglcd_grid(draft),
		.address = board->chip->family->has_address ? board->address : -1,
		.image = link->grid ? link->image : NULL,
		.last = link->last,
		.updates = link->updates,
		.transfers = link->transfers,
		.errors = link->errors,
	};
}
