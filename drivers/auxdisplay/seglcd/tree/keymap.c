// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keymap. The kernel's matrix_keypad_build_keymap() is a module of its own
 * in distributions, and needing it would break a plain insmod of the driver.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/input-event-codes.h>

#include "read.h"

#define ENTRY_ROW	GENMASK(31, 24)
#define ENTRY_COLUMN	GENMASK(23, 16)
#define ENTRY_CODE	GENMASK(15, 0)

#define DEFAULT_POLL_MS	20
#define MAX_POLL_MS	10000

/* Returns the S pin that can be either a segment or this key row, or 0. */
static unsigned int seglcd_row_pin(const struct seglcd_board *board, unsigned int row)
{
	if (row >= SEGLCD_MAX_SWITCHES || !seglcd_has_control(board->grids, SEGLCD_CONTROL_K))
		return 0;

	return board->chip->switches[row].pin;
}

/*
 * Makes a row scan keys, and returns false if the tree needs its pin for the
 * glass. The chips give up their pins from the last one down.
 */
static bool seglcd_free_row(struct seglcd_reader *r, unsigned int row)
{
	unsigned int pin = seglcd_row_pin(r->board, row);

	if (!pin || pin > r->grid->last_pin)
		return true;
	if (pin <= r->board->glass.last_pin || seglcd_given(r, "onnn,last-segment-pin"))
		return false;

	seglcd_wire_grids(r->board, pin - 1);

	return true;
}

static void seglcd_read_entry(struct seglcd_reader *r, u16 *codes, u32 entry)
{
	unsigned int row = FIELD_GET(ENTRY_ROW, entry), column = FIELD_GET(ENTRY_COLUMN, entry);
	unsigned int code = FIELD_GET(ENTRY_CODE, entry), pin = seglcd_row_pin(r->board, row);
	unsigned int key = row * SEGLCD_KEY_COLUMNS + column;

	if (row >= SEGLCD_KEY_ROWS || column >= SEGLCD_KEY_COLUMNS || code > KEY_MAX)
		seglcd_refuse(r,
			      "linux,keymap: MATRIX_KEY(%u, %u, %u): rows must be 0 to %u, columns 0 to %u, and codes up to %u",
			      row, column, code, SEGLCD_KEY_ROWS - 1, SEGLCD_KEY_COLUMNS - 1,
			      KEY_MAX);
	else if (!seglcd_free_row(r, row))
		seglcd_refuse(r,
			      "linux,keymap: row %u is on S%u, a segment pin: the glass and onnn,last-segment-pin must end by S%u",
			      row, pin, pin - 1);
	else if (codes[key])
		seglcd_refuse(r, "linux,keymap: row %u, column %u must be given only once",
			      row, column);
	else
		codes[key] = code;
}

void seglcd_read_keymap(struct seglcd_reader *r)
{
	struct seglcd_keymap *keymap;
	u32 entries[SEGLCD_NUM_KEYS];
	unsigned int i, count;

	if (!r->board->wiring.has_do)
		return;

	keymap = devm_kzalloc(r->dev, sizeof(*keymap), GFP_KERNEL);
	if (!seglcd_allocated(r, keymap))
		return;

	r->board->keymap = keymap;
	keymap->autorepeat = seglcd_given(r, "autorepeat");
	keymap->wakeup = seglcd_given(r, "wakeup-source");
	keymap->poll_ms = seglcd_read_range(r, "poll-interval", 1, MAX_POLL_MS, DEFAULT_POLL_MS);

	/* Where the tree describes no glass, any pin may lead to a segment. */
	for (i = 0; r->board->glass.last_pin && i < SEGLCD_MAX_SWITCHES; i++)
		seglcd_free_row(r, i);

	/* Without a map, keys still report their scan codes, which is how a map is found. */
	if (!seglcd_given(r, "linux,keymap"))
		return;

	count = seglcd_read_list(r, "linux,keymap", entries, ARRAY_SIZE(entries), 1, "cells");
	for (i = 0; i < count; i++)
		seglcd_read_entry(r, keymap->codes, entries[i]);
}
