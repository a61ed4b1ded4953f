/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Segment-LCD driver.
 *
 *	sysfs, message, chardev, leds, gpio, pwm, clk	change the state
 *			      |
 *			    core			one lock, one commit
 *			      |
 *		chips -> regs -> layout			state to frame, pure
 *			      |
 *		   bus -> bus-gpio, bus-spi		move bits
 *
 * A front end takes the lock, asks seglcd_edit() for a draft of the state,
 * changes that, and calls seglcd_commit(). The draft becomes the state only once
 * the chip has latched it, so a failed write changes nothing.
 */
#ifndef SEGLCD_H
#define SEGLCD_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "chips/regs.h"
#include "glass/stream.h"

#define SEGLCD_MAX_NAME		32

/**
 * struct seglcd_state - all that the display is to show and do
 * @settings: the settings
 * @ram: the picture; only bits that reach the glass are ever set
 * @slots: the text that was last put on each digit
 */
struct seglcd_state {
	struct seglcd_settings settings;
	DECLARE_BITMAP(ram, SEGLCD_MAX_BITS);
	struct seglcd_slot slots[];
};

/**
 * struct seglcd_icon - a segment that the board describes as an LED
 * @node: its node, to which a reference is held
 * @bit: its RAM bit
 * @lit: it is on from the start
 */
struct seglcd_icon {
	struct fwnode_handle *node;
	u16 bit;
	bool lit;
};

/**
 * struct seglcd_glass - what the board says of the glass
 * @fields: the text fields, top row first
 * @num_fields: how many of @fields there are
 * @num_slots: digits in all of them
 * @icons: the icons
 * @num_icons: length of @icons
 */
struct seglcd_glass {
	struct seglcd_field fields[SEGLCD_MAX_FIELDS];
	unsigned int num_fields;
	unsigned int num_slots;
	struct seglcd_icon *icons;
	unsigned int num_icons;
};

/**
 * struct seglcd_power - the supplies and the clock, each optional
 * @vdd: the logic supply
 * @vlcd: the supply for the glass
 * @clk: the external time base
 * @discharge_ms: the wait before the supplies go
 * @off_since: when @vdd was last switched off, on the boot-time clock
 * @on: the supplies have been switched on
 * @clk_on: @clk has been started
 *
 * Only the driver core's callbacks use these, under the device's lock. The
 * display's own is not held, as a regulator may in turn depend on a port.
 */
struct seglcd_power {
	struct regulator *vdd;
	struct regulator *vlcd;
	struct clk *clk;
	u32 discharge_ms;
	ktime_t off_since;
	bool on;
	bool clk_on;
};

/**
 * struct seglcd_link - what the core knows of the chip
 * @powered: it can be written; until then changes only alter the state
 * @power_error: why the last resume could not power it; changes then fail
 * @inhibited: INH is asserted
 * @warned: the warning about assumed positions has been given
 * @loaded: how many of its display bits have been set since it was powered
 * @grid: the grid of @sent, or NULL if the chip may hold anything
 * @retry_ms: the wait before the next resend; 0 while the bus works
 * @last: the transfers of the last update, as a mask
 * @updates: updates that were sent
 * @transfers: transfers that were sent
 * @errors: updates that failed
 * @sent: the frame that it holds
 * @frame: the frame that it is being sent
 */
struct seglcd_link {
	bool powered;
	int power_error;
	bool inhibited;
	bool warned;
	u16 loaded;
	const struct seglcd_grid *grid;
	unsigned int retry_ms;
	u8 last;
	unsigned long updates;
	unsigned long transfers;
	unsigned long errors;
	u8 sent[SEGLCD_MAX_BYTES];
	u8 frame[SEGLCD_MAX_BYTES];
};

/**
 * struct seglcd - a display
 * @dev: its class device, which counts the references to this structure
 * @groups: the attributes of its fields
 * @parent: the device that the driver is bound to
 * @id: its minor number
 * @board: the wiring
 * @glass: the glass
 * @power: the supplies
 * @bus: the way to the chip
 * @inh: the INH line, or NULL
 * @ports_claimed: the ports that have a user, changed atomically
 * @lock: protects all from @state to @unbound, the fields' maps and the messages;
 *	is taken through guard(seglcd), and before the bus's lock
 * @state: what the display shows
 * @draft: what it is about to show
 * @link: what the chip holds
 * @refresh_ms: the period of @refresh_work, or 0
 * @partial_updates: send only the transfers that changed
 * @ports_paused: PWMs that were disabled for a suspend, and have yet to go on
 * @messages: one for each row
 * @stream: the device node's cursor and parser
 * @opened: the device node is open
 * @unbound: an open device node is all that is left
 * @cdev: the device node
 * @posted_lock: protects @posted and @posted_values, in any context
 * @posted: RAM bits that were asked for where @lock could not be taken
 * @posted_values: their values
 * @flush_work: sends what has been posted, and resends after a failure
 * @refresh_work: resends everything
 */
struct seglcd {
	struct device dev;
	const struct attribute_group *groups[SEGLCD_MAX_FIELDS + 1];
	struct device *parent;
	u32 id;
	struct seglcd_board board;
	struct seglcd_glass glass;
	struct seglcd_power power;
	struct seglcd_bus *bus;
	struct gpio_desc *inh;
	unsigned long ports_claimed;

	struct mutex lock; /* see above */
	struct seglcd_state *state;
	struct seglcd_state *draft;
	struct seglcd_link link;
	unsigned int refresh_ms;
	bool partial_updates;
	unsigned long ports_paused;
	struct seglcd_message *messages;
	struct seglcd_stream stream;
	bool opened;
	bool unbound;
	struct cdev cdev;

	spinlock_t posted_lock; /* see above */
	DECLARE_BITMAP(posted, SEGLCD_MAX_BITS);
	DECLARE_BITMAP(posted_values, SEGLCD_MAX_BITS);

	struct delayed_work flush_work;
	struct delayed_work refresh_work;
};

static inline struct seglcd *to_seglcd(struct device *dev)
{
	return container_of(dev, struct seglcd, dev);
}

/* A port is a GPIO, a PWM or a clock, and has one user at a time. */
static inline int seglcd_port_claim(struct seglcd *lcd, unsigned int port)
{
	return test_and_set_bit(port, &lcd->ports_claimed) ? -EBUSY : 0;
}

static inline void seglcd_port_release(struct seglcd *lcd, unsigned int port)
{
	clear_bit(port, &lcd->ports_claimed);
}

/* main.c */
extern struct workqueue_struct *seglcd_wq;
int seglcd_probe(struct device *dev, struct seglcd_bus *bus);

/* core.c */
int seglcd_core_init(struct seglcd *lcd, const struct seglcd_settings *settings);
void seglcd_lock(struct seglcd *lcd);
DEFINE_GUARD(seglcd, struct seglcd *, seglcd_lock(_T), mutex_unlock(&_T->lock))
struct seglcd_state *seglcd_edit(struct seglcd *lcd);
int seglcd_commit(struct seglcd *lcd);
void seglcd_sync(struct seglcd *lcd);
void seglcd_post(struct seglcd *lcd, unsigned int bit, bool value);
void seglcd_set_refresh(struct seglcd *lcd, unsigned int ms);
int seglcd_send_raw(struct seglcd *lcd, const u8 *payload, size_t size);
int seglcd_start(struct seglcd *lcd);
bool seglcd_stop(struct seglcd *lcd);

/* device.c */
int seglcd_class_register(void);
void seglcd_class_unregister(void);
struct seglcd *seglcd_device_alloc(struct device *parent);
int seglcd_device_add(struct seglcd *lcd);

/* property.c */
bool seglcd_read_cell(struct fwnode_handle *node, const char *name, u32 *value);
int seglcd_read_range(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int seglcd_read_choice(struct device *dev, const char *name, unsigned long choices, u32 *value);
int seglcd_forbid(struct device *dev, const char *name, const char *reason);
int seglcd_get_line(struct device *dev, const char *name, enum gpiod_flags flags,
		    struct gpio_desc **line);
bool seglcd_name_valid(const char *name);

/* board.c, glass.c */
int seglcd_board_read(struct seglcd *lcd, struct seglcd_settings *settings);
int seglcd_glass_read(struct seglcd *lcd, const struct seglcd_grid *grid);

/* power.c */
extern const struct dev_pm_ops seglcd_pm_ops;
int seglcd_power_get(struct seglcd *lcd);
int seglcd_power_init(struct seglcd *lcd);
void seglcd_power_off(struct seglcd *lcd);

/* Front ends. What they register goes when the driver is unbound. */
extern const struct attribute_group *seglcd_groups[];
extern const struct file_operations seglcd_fops;
int seglcd_messages_init(struct seglcd *lcd);
void seglcd_messages_forget(struct seglcd *lcd, unsigned long fields);
int seglcd_gpio_register(struct seglcd *lcd);

#if IS_ENABLED(CONFIG_LEDS_CLASS)
int seglcd_leds_register(struct seglcd *lcd);
#else
static inline int seglcd_leds_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_PWM
int seglcd_pwm_register(struct seglcd *lcd);
#else
static inline int seglcd_pwm_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_COMMON_CLK
int seglcd_clk_register(struct seglcd *lcd);
#else
static inline int seglcd_clk_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_DEBUG_FS
void seglcd_debugfs_init(void);
void seglcd_debugfs_exit(void);
int seglcd_debugfs_register(struct seglcd *lcd);
#else
static inline void seglcd_debugfs_init(void) { }
static inline void seglcd_debugfs_exit(void) { }
static inline int seglcd_debugfs_register(struct seglcd *lcd) { return 0; }
#endif

#endif
