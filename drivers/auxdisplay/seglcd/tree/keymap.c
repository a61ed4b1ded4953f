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

/* Returns the S pin that a row has been given up for, or 0 if the row is scanned. */
static unsigned int seglcd_row_pin(const struct seglcd_board *board, unsigned int row)
{
	const struct seglcd_grid *grid = &board->grids[board->settings.duty];
	const struct seglcd_pin_switch *switches = board->chip->switches;

	if (row >= SEGLCD_MAX_SWITCHES || !seglcd_has_control(grid, SEGLCD_CONTROL_K))
		return 0;

	return switches[row].pin <= grid->last_pin ? switches[row].pin : 0;
}

static int seglcd_read_entry(struct device *dev, struct seglcd_board *board, u32 entry)
{
	unsigned int row = FIELD_GET(ENTRY_ROW, entry), column = FIELD_GET(ENTRY_COLUMN, entry);
	unsigned int code = FIELD_GET(ENTRY_CODE, entry), pin;
	u16 *place;

	if (row >= SEGLCD_KEY_ROWS || column >= SEGLCD_KEY_COLUMNS || code > KEY_MAX)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap: MATRIX_KEY(%u, %u, %u): rows must be 0 to %u, columns 0 to %u, and codes up to %u\n",
				     row, column, code, SEGLCD_KEY_ROWS - 1, SEGLCD_KEY_COLUMNS - 1,
				     KEY_MAX);

	pin = seglcd_row_pin(board, row);
	if (pin)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap: row %u is on S%u, a segment pin: onnn,last-segment-pin must be at most %u\n",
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
	int size = fwnode_property_count_u8(dev_fwnode(dev), "linux,keymap");
	u32 entries[SEGLCD_NUM_KEYS];
	unsigned int i, count;
	int ret;

	if (size <= 0 || size > (int)sizeof(entries) || size % sizeof(*entries))
		return dev_err_probe(dev, -EINVAL, "linux,keymap must be 1 to %u cells\n",
				     SEGLCD_NUM_KEYS);

	count = size / sizeof(*entries);
	ret = device_property_read_u32_array(dev, "linux,keymap", entries, count);
	for (i = 0; i < count && !ret; i++)
		ret = seglcd_read_entry(dev, board, entries[i]);

	return ret;
}

int seglcd_keymap_read(struct device *dev, struct seglcd_board *board)
{
	struct seglcd_keymap *keymap;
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

	ret = seglcd_read_range(dev, "poll-interval", 1, MAX_POLL_MS, &keymap->poll_ms);

	/* Without a map, keys still report their scan codes, which is how a map is found. */
	if (ret || !device_property_present(dev, "linux,keymap"))
		return ret;

	return seglcd_read_entries(dev, board);
}
