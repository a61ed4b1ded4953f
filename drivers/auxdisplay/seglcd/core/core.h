/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core, as the front ends see it.
 *
 *	user/, ports/		front ends: each owns its state and has one register()
 *	      |
 *	    core/		private state, one lock, one timer, power
 *	      |
 *	    chips/		const tables, encoders, and each family's operations
 *	      |
 *	    wire/		GPIO and SPI: they move bits and know no chip
 *
 * There is one way to change a display. seglcd_begin() takes its lock and gives
 * a draft, which is a copy of its state. The caller changes the draft and calls
 * seglcd_commit(), which updates the chip and then makes the draft the state.
 * seglcd_end() drops the lock, and with it a draft that was not committed.
 */
#ifndef SEGLCD_CORE_H
#define SEGLCD_CORE_H

#include "compat.h"

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/types.h>

#include "board.h"

struct seglcd;
struct seglcd_grid;

/**
 * struct seglcd_info - what is fixed about a display
 * @dev: the device that the driver is bound to, which owns the front ends' resources
 * @name: the display's name
 * @clock_name: the name that the tree gives to P1's clock, or NULL
 * @caps: what it can do
 * @duty_is_fixed: the tree describes something that holds at one duty only
 * @has_inhibit: INH is wired
 * @glass: its glass. The fields' glyph maps are protected by the display's lock.
 * @keymap: its keys, or NULL
 * @key_irq: the interrupt by which the chip asks for its keys to be read, or an
 *	error if DO has none
 * @key_irq_flags: the trigger for it
 */
struct seglcd_info {
	struct device *dev;
	const char *name;
	const char *clock_name;
	const struct seglcd_board *caps;
	bool duty_is_fixed;
	bool has_inhibit;
	struct seglcd_glass *glass;
	const struct seglcd_keymap *keymap;
	int key_irq;
	unsigned long key_irq_flags;
};

/**
 * struct seglcd_draft - all that a display is to show and do
 * @lcd: the display
 * @info: what is fixed about it
 * @now: the time on the motion clock, which stands still while the glass is dark
 * @overdrawn: a writer sets bit n here if it has drawn over the text of field n
 * @settings: the chip's settings
 * @partial_updates: only the transfers that changed are sent
 * @refresh_ms: everything is sent again this often; 0 for never
 * @blink_ms: the length of each phase of blinking
 * @hold_until: until this time on the monotonic clock, the glass keeps the
 *	picture that it had; 0 if it follows @ram
 * @ram: the picture; only bits that reach the glass are ever set
 * @blink: the bits that blink
 * @slots: the text that was last put on each digit
 */
struct seglcd_draft {
	struct seglcd *lcd;
	const struct seglcd_info *info;
	ktime_t now;
	unsigned long overdrawn;

	struct seglcd_settings settings;
	bool partial_updates;
	unsigned int refresh_ms;
	unsigned int blink_ms;
	ktime_t hold_until;
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(blink, SEGLCD_MAX_SEGMENTS);
	struct seglcd_slot slots[];
};

/**
 * enum seglcd_caller - who waits for the lock, and so when the wait is given up
 * @SEGLCD_USER: a system call. Any signal ends the wait with -ERESTARTSYS, and
 *	an unbind with -ENODEV.
 * @SEGLCD_CONSUMER: another driver, which may run in a user's process and may
 *	drop an error. A kill ends the wait, and so does the freezer unless
 *	another signal came first.
 * @SEGLCD_KERNEL: the driver itself, which cannot fail
 */
enum seglcd_caller {
	SEGLCD_USER,
	SEGLCD_CONSUMER,
	SEGLCD_KERNEL,
};

/* The draft becomes the state even if the bus fails. It is then sent again later. */
#define SEGLCD_STANDS		BIT(0)
/* The commit has succeeded once INH is asserted, whatever the bus does. */
#define SEGLCD_INH_SUFFICES	BIT(1)

const struct seglcd_info *seglcd_info(const struct seglcd *lcd);
struct seglcd_draft *seglcd_begin(struct seglcd *lcd, enum seglcd_caller caller);
int seglcd_commit(struct seglcd_draft *draft, unsigned int flags);
void seglcd_end(struct seglcd_draft *draft);

/* CLASS(seglcd_draft, draft)(lcd, caller) begins a draft that ends with its scope. */
DEFINE_CLASS(seglcd_draft, struct seglcd_draft *, seglcd_end(_T), seglcd_begin(lcd, caller),
	     struct seglcd *lcd, enum seglcd_caller caller)

static inline const struct seglcd_grid *seglcd_extent(const struct seglcd_draft *draft)
{
	return &draft->info->caps->grids[draft->settings.duty];
}

/* These work in any context. What is posted goes out with the next update, or soon. */
void seglcd_post_icon(struct seglcd *lcd, const struct seglcd_icon *icon, unsigned int level);
unsigned int seglcd_icon_level(struct seglcd *lcd, const struct seglcd_icon *icon);
void seglcd_post_port(struct seglcd *lcd, unsigned int port, u8 level);
u8 seglcd_port_level(struct seglcd *lcd, unsigned int port);

/**
 * enum seglcd_event - what a client may need to hear of
 * @SEGLCD_HOLD_ENDED: what was held back is now on the glass
 * @SEGLCD_PREPARING: the system is going to sleep, and no device has been suspended yet
 * @SEGLCD_SUSPENDING: the display is about to be suspended; the chip still answers
 * @SEGLCD_RESUMED: the chip has been loaded again
 */
enum seglcd_event {
	SEGLCD_HOLD_ENDED,
	SEGLCD_PREPARING,
	SEGLCD_SUSPENDING,
	SEGLCD_RESUMED,
};

/**
 * struct seglcd_client - a front end that the core calls, with the lock held
 * @node: in the core's list
 * @due: returns when @tick is next needed, on the motion clock, or %KTIME_MAX.
 *	It runs under a spinlock too, so it must not sleep or call the core.
 * @tick: changes the draft as time has passed; the core commits it
 * @overdrawn: another writer has drawn over the text of a mask of fields
 * @event: tells of an &enum seglcd_event
 *
 * Each of the functions is optional.
 */
struct seglcd_client {
	struct list_head node;
	ktime_t (*due)(struct seglcd_client *client);
	void (*tick)(struct seglcd_client *client, struct seglcd_draft *draft);
	void (*overdrawn)(struct seglcd_client *client, unsigned long fields);
	void (*event)(struct seglcd_client *client, struct seglcd_draft *draft,
		      enum seglcd_event event);
	/* private: */
	struct seglcd *lcd;
};

int devm_seglcd_add_client(struct seglcd *lcd, struct seglcd_client *client);
ktime_t seglcd_next_beat(ktime_t beat, unsigned int period_ms, ktime_t after);

/* What the class device is to have. These are called before it is published. */
void seglcd_add_group(struct seglcd *lcd, const struct attribute_group *group);
void *seglcd_add_node(struct seglcd *lcd, const struct file_operations *fops, size_t size);
struct seglcd *seglcd_of_device(struct device *dev);
void *seglcd_node_data(struct inode *inode);

int seglcd_read_keys(struct seglcd_draft *draft, u32 *keys);

/**
 * struct seglcd_traffic - what has been sent to the chip, for debugfs
 * @grid: the layout in force
 * @address: the chip's address, or -1 if its family has none
 * @image: the payloads that the chip holds, or NULL if it may hold anything
 * @last: the transfers of the last update, as a mask
 * @updates: updates that were sent
 * @transfers: transfers that were sent
 * @errors: updates that failed
 */
struct seglcd_traffic {
	const struct seglcd_grid *grid;
	int address;
	const u8 *image;
	unsigned long last;
	unsigned long updates;
	unsigned long transfers;
	unsigned long errors;
};

struct seglcd_traffic seglcd_traffic(const struct seglcd_draft *draft);
int seglcd_send_raw(struct seglcd_draft *draft, const u8 *payload, size_t size);

#endif
