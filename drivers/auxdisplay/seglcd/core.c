// SPDX-License-Identifier: GPL-2.0-only
/* One state, one lock, one commit: keeping the chip equal to the state. */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/string.h>

#include "compat.h"
#include "seglcd.h"

#define INH_RELEASE_US	10
/* About one frame: the glass could not show faster changes. */
#define POST_DELAY_MS	10
#define RETRY_MIN_MS	20U
#define RETRY_MAX_MS	2000U

static size_t seglcd_state_size(const struct seglcd *lcd)
{
	return struct_size(lcd->state, slots, lcd->glass.num_slots);
}

/* Taking the lock brings in what was posted, so that writes keep their order. */
void seglcd_lock(struct seglcd *lcd)
{
	unsigned long flags;

	mutex_lock(&lcd->lock);
	if (lcd->unbound)
		return;

	spin_lock_irqsave(&lcd->posted_lock, flags);
	if (!bitmap_empty(lcd->posted, SEGLCD_MAX_BITS)) {
		bitmap_replace(lcd->state->ram, lcd->state->ram, lcd->posted_values, lcd->posted,
			       SEGLCD_MAX_BITS);
		bitmap_zero(lcd->posted, SEGLCD_MAX_BITS);
	}
	spin_unlock_irqrestore(&lcd->posted_lock, flags);
}

/* Sets a RAM bit from any context. A burst of these makes one update. */
void seglcd_post(struct seglcd *lcd, unsigned int bit, bool value)
{
	unsigned long flags;

	spin_lock_irqsave(&lcd->posted_lock, flags);
	__set_bit(bit, lcd->posted);
	__assign_bit(bit, lcd->posted_values, value);
	spin_unlock_irqrestore(&lcd->posted_lock, flags);

	queue_delayed_work(seglcd_wq, &lcd->flush_work, msecs_to_jiffies(POST_DELAY_MS));
}

/* Returns the transfers that take the chip to the new frame, as a mask. */
static unsigned long seglcd_transfers_due(struct seglcd *lcd, const struct seglcd_grid *grid)
{
	const struct seglcd_layout *layout = &grid->layout;
	struct seglcd_link *link = &lcd->link;
	unsigned long changed = 0;
	unsigned int i;

	if (link->grid != grid)
		return BIT(layout->num_transfers) - 1;

	for (i = 0; i < layout->num_transfers; i++) {
		const struct seglcd_transfer *t = &layout->transfers[i];

		if (memcmp(link->frame + t->offset, link->sent + t->offset, t->size))
			changed |= BIT(i);
	}

	return changed && !lcd->partial_updates ? grid->in_use : changed;
}

static int seglcd_send_frame(struct seglcd *lcd, const struct seglcd_grid *grid,
			     const struct seglcd_regs *regs)
{
	struct seglcd_link *link = &lcd->link;
	unsigned long due;
	unsigned int i;
	int ret = 0;

	seglcd_layout_encode(&grid->layout, regs, link->frame);
	due = seglcd_transfers_due(lcd, grid);
	if (!due)
		return 0;

	seglcd_bus_lock(lcd->bus);
	for_each_set_bit(i, &due, SEGLCD_MAX_TRANSFERS) {
		const struct seglcd_transfer *t = &grid->layout.transfers[i];

		ret = seglcd_bus_transfer(lcd->bus, link->frame + t->offset, t->size);
		if (ret)
			break;
		link->transfers++;
	}
	seglcd_bus_unlock(lcd->bus);
	if (ret)
		return ret;

	memcpy(link->sent, link->frame, sizeof(link->sent));
	link->grid = grid;
	link->loaded = max(link->loaded, grid->layout.num_bits);
	link->last = due;
	link->updates++;

	return 0;
}

/* RAM that has never been loaded is random. Unless INH hides it, SC has to. */
static int seglcd_load_dark(struct seglcd *lcd, const struct seglcd_grid *grid,
			    struct seglcd_regs *regs)
{
	u8 blank = regs->controls[SEGLCD_FIELD_SC];
	int ret;

	if (lcd->link.inhibited || lcd->link.loaded >= grid->layout.num_bits)
		return 0;

	regs->controls[SEGLCD_FIELD_SC] = 1;
	ret = seglcd_send_frame(lcd, grid, regs);
	regs->controls[SEGLCD_FIELD_SC] = blank;

	return ret;
}

static int seglcd_set_inh(struct seglcd *lcd, bool inhibit)
{
	int ret;

	if (!lcd->inh || lcd->link.inhibited == inhibit)
		return 0;

	if (!inhibit)
		fsleep(INH_RELEASE_US);

	ret = seglcd_gpiod_set(lcd->inh, inhibit);
	if (!ret)
		lcd->link.inhibited = inhibit;

	return ret;
}

/* The chip may hold anything now. Only the first failure in a row is logged. */
static void seglcd_schedule_resend(struct seglcd *lcd, int error)
{
	struct seglcd_link *link = &lcd->link;

	if (!link->retry_ms)
		dev_err_ratelimited(lcd->parent, "update failed: %pe\n", ERR_PTR(error));

	link->grid = NULL;
	link->errors++;
	link->retry_ms = clamp(link->retry_ms * 2, RETRY_MIN_MS, RETRY_MAX_MS);
	mod_delayed_work(seglcd_wq, &lcd->flush_work, msecs_to_jiffies(link->retry_ms));
}

static int seglcd_send(struct seglcd *lcd, const struct seglcd_state *state)
{
	const struct seglcd_grid *grid = state->settings.grid;
	struct seglcd_link *link = &lcd->link;
	struct seglcd_regs regs;
	int ret;

	lockdep_assert_held(&lcd->lock);

	ret = seglcd_regs_fill(&regs, &lcd->board, &state->settings, state->ram);
	if (ret)
		return ret;
	if (!link->powered)
		return link->power_error;

	if (!link->warned && seglcd_regs_assumed(&regs, grid)) {
		link->warned = true;
		dev_warn(lcd->parent,
			 "%s: sending bits whose positions are only assumed; check them against the datasheet and give onnn,transfers\n",
			 lcd->board.chip->name);
	}

	ret = seglcd_load_dark(lcd, grid, &regs) ?:
	      seglcd_send_frame(lcd, grid, &regs) ?:
	      seglcd_set_inh(lcd, state->settings.inhibit);
	if (ret) {
		seglcd_schedule_resend(lcd, ret);
	} else if (link->retry_ms) {
		/* Whatever is posted next must not wait for the back-off. */
		link->retry_ms = 0;
		mod_delayed_work(seglcd_wq, &lcd->flush_work, 0);
	}

	return ret;
}

/* Returns a copy of the state to change. It is dropped unless it is committed. */
struct seglcd_state *seglcd_edit(struct seglcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return memcpy(lcd->draft, lcd->state, seglcd_state_size(lcd));
}

/* Sends the draft, and makes it the state if the chip has latched it. */
int seglcd_commit(struct seglcd *lcd)
{
	int ret = seglcd_send(lcd, lcd->draft);

	if (!ret)
		swap(lcd->state, lcd->draft);

	return ret;
}

/*
 * Sends the state itself, for callers that have nobody to report to: what they
 * changed there stands. A failing bus is left to the back-off.
 */
void seglcd_sync(struct seglcd *lcd)
{
	if (!lcd->link.retry_ms)
		seglcd_send(lcd, lcd->state);
}

/* Sends one transfer past the state. The next update resends everything. */
int seglcd_send_raw(struct seglcd *lcd, const u8 *payload, size_t size)
{
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (!lcd->link.powered)
		return -EHOSTDOWN;

	lcd->link.grid = NULL;
	seglcd_bus_lock(lcd->bus);
	ret = seglcd_bus_transfer(lcd->bus, payload, size);
	seglcd_bus_unlock(lcd->bus);
	if (ret)
		seglcd_schedule_resend(lcd, ret);

	return ret;
}

static void seglcd_flush_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, flush_work.work);

	guard(seglcd)(lcd);
	seglcd_send(lcd, lcd->state);
}

void seglcd_set_refresh(struct seglcd *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->lock);

	lcd->refresh_ms = ms;
	if (ms)
		mod_delayed_work(seglcd_wq, &lcd->refresh_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

static void seglcd_refresh_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, refresh_work.work);

	guard(seglcd)(lcd);

	if (lcd->refresh_ms) {
		lcd->link.grid = NULL;
		seglcd_sync(lcd);
	}
	seglcd_set_refresh(lcd, lcd->refresh_ms);
}

/* Loads a chip that has just been powered, and releases INH. */
int seglcd_start(struct seglcd *lcd)
{
	guard(seglcd)(lcd);

	lcd->link.powered = true;
	lcd->link.loaded = 0;
	lcd->link.grid = NULL;

	return seglcd_send(lcd, lcd->state);
}

/*
 * Darkens the glass, lowers the ports and leaves the lines low. The state is
 * kept. Returns false if the glass may still be driven, and so needs its clock.
 */
bool seglcd_stop(struct seglcd *lcd)
{
	struct seglcd_state *dark;
	bool at_rest;

	guard(seglcd)(lcd);

	dark = seglcd_edit(lcd);
	bitmap_zero(dark->ram, SEGLCD_MAX_BITS);
	memset(dark->settings.ports, 0, sizeof(dark->settings.ports));
	dark->settings.blank = true;
	dark->settings.inhibit = lcd->link.inhibited;
	seglcd_send(lcd, dark);

	/* A separate update: the glass is dark even if the layout has BU wrong. */
	dark->settings.power_save = true;
	at_rest = !seglcd_send(lcd, dark);

	/* Only static drive puts no voltage across a dark segment. */
	if (!seglcd_can_save_power(dark->settings.grid) && dark->settings.grid->duty.commons > 1)
		at_rest = false;

	seglcd_set_inh(lcd, true);
	seglcd_bus_park(lcd->bus);
	lcd->link.powered = false;

	return at_rest || lcd->link.inhibited;
}

static void seglcd_cancel_work(void *data)
{
	struct seglcd *lcd = data;

	cancel_delayed_work_sync(&lcd->refresh_work);
	cancel_delayed_work_sync(&lcd->flush_work);
}

/* Sets up the first state, from @settings and the glass. */
int seglcd_core_init(struct seglcd *lcd, const struct seglcd_settings *settings)
{
	const struct seglcd_glass *glass = &lcd->glass;
	unsigned int i;

	lcd->state = devm_kzalloc(lcd->parent, seglcd_state_size(lcd), GFP_KERNEL);
	lcd->draft = devm_kzalloc(lcd->parent, seglcd_state_size(lcd), GFP_KERNEL);
	if (!lcd->state || !lcd->draft)
		return -ENOMEM;

	lcd->state->settings = *settings;
	for (i = 0; i < glass->num_icons; i++)
		__assign_bit(glass->icons[i].bit, lcd->state->ram, glass->icons[i].lit);

	lcd->link.inhibited = !!lcd->inh;
	mutex_init(&lcd->lock);
	spin_lock_init(&lcd->posted_lock);
	INIT_DELAYED_WORK(&lcd->flush_work, seglcd_flush_work);
	INIT_DELAYED_WORK(&lcd->refresh_work, seglcd_refresh_work);

	return devm_add_action_or_reset(lcd->parent, seglcd_cancel_work, lcd);
}
