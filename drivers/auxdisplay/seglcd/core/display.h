/* SPDX-License-Identifier: GPL-2.0-only */
/* A display and its state. All times are on the boot-time clock, so that they pass in sleep too. */
#ifndef SEGLCD_DISPLAY_H
#define SEGLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "board.h"
#include "glass/stream.h"

/* The settings, the picture, and each field */
#define SEGLCD_MAX_GROUPS	(2 + SEGLCD_MAX_FIELDS)

/**
 * struct seglcd_message - the text of one field
 * @text: as it was written, or NULL
 * @written: when the field was last written
 * @step_due: when the text next scrolls, or 0 until it has stood on the glass
 * @start: how far it has scrolled
 * @scrolls: it needs to scroll
 * @stale: the field shows dashes instead, since it was not written in time
 * @blink_marks: the field's points and colons blink
 * @blink_digits: the digits that blink
 */
struct seglcd_message {
	const char *text;
	ktime_t written;
	ktime_t step_due;
	unsigned int start;
	bool scrolls;
	bool stale;
	bool blink_marks;
	DECLARE_BITMAP(blink_digits, SEGLCD_MAX_DIGITS);
};

/**
 * struct seglcd_state - all that a display is to show and do
 * @lcd: the display
 * @board: its description
 * @fields: its text fields, with their present settings and glyph maps
 * @messages: the message of each field
 * @slots: the text that was last put on each digit
 * @settings: the chip's settings
 * @partial_updates: only the transfers that changed are sent
 * @lamp_test: every segment is lit, whatever @ram says
 * @refresh_ms: everything is sent again this long after it last was; 0 for never
 * @blink_ms: the length of each phase of blinking
 * @hold_until: until then the glass keeps the picture that it had; 0 if it follows @ram
 * @stream: the cursor and the parser of the device node
 * @ram: the picture; only bits that reach the glass are ever set
 * @blink: the bits that blink
 *
 * A new text or glyph map is put into a draft as memory from kmalloc(). The core
 * then frees whichever of the old and the new does not end up in the state.
 */
struct seglcd_state {
	struct seglcd *lcd;
	const struct seglcd_board *board;
	struct seglcd_field *fields;
	struct seglcd_message *messages;
	struct seglcd_slot *slots;

	struct seglcd_settings settings;
	bool partial_updates;
	bool lamp_test;
	unsigned int refresh_ms;
	unsigned int blink_ms;
	ktime_t hold_until;
	struct seglcd_stream stream;
	DECLARE_BITMAP(ram, SEGLCD_MAX_SEGMENTS);
	DECLARE_BITMAP(blink, SEGLCD_MAX_SEGMENTS);
};

/**
 * struct seglcd_traffic - what has been sent to the chip
 * @grid: the grid of @image, or NULL if the chip may hold anything
 * @last: the transfers of the last update, as a mask
 * @updates: updates that were sent
 * @transfers: transfers that were sent
 * @errors: updates that failed
 * @image: the payloads that the chip holds
 */
struct seglcd_traffic {
	const struct seglcd_grid *grid;
	unsigned long last;
	unsigned long updates;
	unsigned long transfers;
	unsigned long errors;
	u8 image[SEGLCD_MAX_BYTES];
};

/**
 * struct seglcd_power - the supplies, the clock and RES, each optional
 * @vdd: the logic supply
 * @vlcd: the supply for the glass
 * @clk: the external time base
 * @reset: the RES line
 * @off_since: when @vdd was last switched off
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
	struct gpio_desc *reset;
	ktime_t off_since;
	bool on;
	bool clk_on;
};

/**
 * struct seglcd_link - what the core knows of the chip
 * @inh: its INH line, which has no GPIO and stays 0 if it is not wired
 * @reachable: it has power and its bus is awake. Until then commits only alter the
 *	state, and the timer does not run.
 * @warned: the warning about assumed positions has been given
 * @behind: it may lack a part of the state, which the timer is to send
 * @loaded: how many of its display bits have been set since it was powered
 * @power_error: why the last resume could not power it; commits then fail
 * @retry_ms: the wait before the next attempt after a failure; 0 while the bus works
 * @retry_due: when that wait ends; 0 while the bus works
 * @whole_at: when all transfers were last sent
 * @busy_ns: for how long its transfers have held the bus since the timer last began
 */
struct seglcd_link {
	struct seglcd_output inh;
	bool reachable;
	bool warned;
	bool behind;
	u16 loaded;
	int power_error;
	unsigned int retry_ms;
	ktime_t retry_due;
	ktime_t whole_at;
	u64 busy_ns;
};

/**
 * struct seglcd_timer - the one timer of a display
 * @hrtimer: queues @work when something is due
 * @work: does what is due, and commits it. A post queues it too.
 * @dark: the bits that blink are in their dark phase
 * @blink_ms: the length of the present phase
 * @blink_due: when that phase ends, or 0 while nothing blinks
 * @not_before: the end of its rest after its last run
 */
struct seglcd_timer {
	struct hrtimer hrtimer;
	struct delayed_work work;
	bool dark;
	unsigned int blink_ms;
	ktime_t blink_due;
	ktime_t not_before;
};

/**
 * struct seglcd - a display
 * @dev: its class device, which counts the references to this structure. Front
 *	ends hang their resources on its parent, the device that is bound.
 * @board: its description
 * @wire: the way to its chip
 * @groups: the attributes, which front ends add before it is published
 * @num_groups: length of @groups
 * @cdev: its device node, if a front end has set that up
 * @node_open: bit 0 is set while that node is open
 * @claimed_ports: the ports that have a user, changed atomically
 * @keys: its keys, or NULL
 * @pwm: its PWMs, or NULL
 * @traffic: what the chip has been sent. The holder of a draft may read it.
 * @id: its minor number. This and all that follows is the core's alone.
 * @closed: user space is turned away, since an unbind or a shutdown has begun
 * @turns: how the displays on its bus take turns
 * @power: its supplies
 * @posts: for each icon, the last post that no draft has taken yet, or 0
 * @lock: protects all from @draft to @held. It is taken before a turn on the bus.
 * @lock_key: a lock class of its own, since its lines may be another display's ports
 * @draft: the copy of @state that the holder of @lock works on
 * @for_user: that holder is a system call, so a signal ends its wait for the bus
 * @link: what the chip holds
 * @timer: the timer
 * @held: the picture that the glass keeps during a hold
 * @state_lock: protects @state. It is taken last, and never held for an update.
 *	Without it, the holder of @lock may read all but the two bitmaps.
 * @state: the draft that was last committed
 * @arrays: the room for @posts, and for the arrays of @state and @draft
 *
 * An open device node outlives the unbind. By then, only @lock and @closed are used.
 */
struct seglcd {
	struct device dev;
	const struct seglcd_board *board;
	struct seglcd_wire *wire;
	const struct attribute_group *groups[SEGLCD_MAX_GROUPS + 1];
	unsigned int num_groups;
	struct cdev cdev;
	unsigned long node_open;
	unsigned long claimed_ports;
	struct seglcd_keys *keys;
	struct seglcd_pwm *pwm;
	struct seglcd_traffic traffic;

	u32 id;
	bool closed;
	struct seglcd_turns *turns;
	struct seglcd_power power;
	atomic_t *posts;

	struct mutex lock; /* see above */
	struct lock_class_key lock_key;
	struct seglcd_state draft;
	bool for_user;
	struct seglcd_link link;
	struct seglcd_timer timer;
	DECLARE_BITMAP(held, SEGLCD_MAX_SEGMENTS);

	struct mutex state_lock; /* see above */
	struct seglcd_state state;

	u64 arrays[];
};

#define to_seglcd(d)	container_of(d, struct seglcd, dev)

#endif
