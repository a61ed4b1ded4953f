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
static bool seglcd_free_row(struct device *dev, struct seglcd_board *board, unsigned int row)
{
	unsigned int pin = seglcd_row_pin(board, row);

	if (!pin || pin > board->grids[board->settings.duty].last_pin)
		return true;
	if (pin <= board->glass.last_pin || device_property_present(dev, "onnn,last-segment-pin"))
		return false;

	seglcd_wire_grids(board, pin - 1);

	return true;
}

static int seglcd_read_entry(struct device *dev, struct seglcd_board *board, u32 entry)
{
	unsigned int row = FIELD_GET(ENTRY_ROW, entry), column = FIELD_GET(ENTRY_COLUMN, entry);
	unsigned int code = FIELD_GET(ENTRY_CODE, entry), pin = seglcd_row_pin(board, row);
	u16 *place;

	if (row >= SEGLCD_KEY_ROWS || column >= SEGLCD_KEY_COLUMNS || code > KEY_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap: MATRIX_KEY(%u, %u, %u): rows must be 0 to %u, columns 0 to %u, and codes up to %u\n",
				     row, column, code, SEGLCD_KEY_ROWS - 1, SEGLCD_KEY_COLUMNS - 1,
				     KEY_MAX);

	if (!seglcd_free_row(dev, board, row))
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap: row %u is on S%u, a segment pin: the glass and onnn,last-segment-pin must end by S%u\n",
				     row, pin, pin - 1);

	place = &board->keymap->codes[row * SEGLCD_KEY_COLUMNS + column];
	if (*place)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap: row %u, column %u must be given only once\n",
				     row, column);
	*place = code;

	return 0;
}

static int seglcd_read_entries(struct device *dev, struct seglcd_board *board)
{
	u32 entries[SEGLCD_NUM_KEYS];
	unsigned int i, count;
	int ret;

	count = seglcd_read_cells(dev_fwnode(dev), "linux,keymap", entries, SEGLCD_NUM_KEYS);
	if (!count)
		return dev_err_probe(dev, -EINVAL, "linux,keymap must be 1 to %u cells\n",
				     SEGLCD_NUM_KEYS);

	for (i = 0; i < count; i++) {
		ret = seglcd_read_entry(dev, board, entries[i]);
		if (ret)
			return ret;
	}

	return 0;
}

int seglcd_keymap_read(struct device *dev, struct seglcd_board *board)
{
	struct seglcd_keymap *keymap;
	unsigned int row;
	int ret;

	if (!board->wiring.has_do)
		return 0;

	keymap = devm_kzalloc(dev, sizeof(*keymap), GFP_KERNEL);
	if (!keymap)
		return -ENOMEM;

	board->keymap = keymap;
	keymap->autorepeat = device_property_present(dev, "autorepeat");
	keymap->wakeup = device_property_present(dev, "wakeup-source");
	keymap->poll_ms = DEFAULT_POLL_MS;

	/* Where the tree describes no glass, any pin may lead to a segment. */
	for (row = 0; board->glass.last_pin && row < SEGLCD_MAX_SWITCHES; row++)
		seglcd_free_row(dev, board, row);

	ret = seglcd_read_range(dev, "poll-interval", 1, MAX_POLL_MS, &keymap->poll_ms);

	/* Without a map, keys still report their scan codes, which is how a map is found. */
	if (ret || !device_property_present(dev, "linux,keymap"))
		return ret;

	return seglcd_read_entries(dev, board);
}
