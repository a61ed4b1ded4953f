// SPDX-License-Identifier: GPL-2.0-only
/* The display node as a whole: its names, addresses and periods, and its parts in turn. */

#include <linux/kernel.h>

#include "read.h"

#define DEFAULT_BLINK_MS	500
#define DEFAULT_REFRESH_MS	5000

static void seglcd_read_names(struct seglcd_reader *r)
{
	struct seglcd_board *board = r->board;

	if (!seglcd_get_string(r, "label", &board->label) ||
	    (board->label && !seglcd_name_valid(board->label)))
		seglcd_refuse(r, "label must be 1 to %u of A-Z, a-z, 0-9, _ and -",
			      SEGLCD_MAX_NAME);

	if (seglcd_given(r, "onnn,p1-clock-divider") &&
	    (!seglcd_get_string(r, "clock-output-names", &board->clock_name) ||
	     (board->clock_name && !*board->clock_name)))
		seglcd_refuse(r, "clock-output-names must be one name");
}

/* Refuses what belongs to the other family, and reads the addresses. */
static void seglcd_read_family(struct seglcd_reader *r)
{
	struct seglcd_board *board = r->board;

	if (!board->chip->family->has_address) {
		seglcd_forbid(r, "ce-gpios", "the chip takes el-gpios");
		seglcd_forbid(r, "onnn,ccb-address", "the chip has no address");
		seglcd_forbid(r, "onnn,key-address", "the chip has no address");
		seglcd_forbid(r, "onnn,transfers", "the chip is not on the CCB bus");
		return;
	}

	seglcd_forbid(r, "el-gpios", "the chip takes ce-gpios");
	board->address = seglcd_read_range(r, "onnn,ccb-address", 0, U8_MAX, board->chip->address);
	board->key_address = seglcd_read_range(r, "onnn,key-address", 0, U8_MAX,
					       board->address + 1);

	/* The chip would latch the clocks of a read as a transfer. */
	if (board->key_address == board->address)
		seglcd_refuse(r, "onnn,key-address must differ from the chip's address, 0x%02x",
			      board->address);
}

static void seglcd_read_periods(struct seglcd_reader *r)
{
	struct seglcd_board *board = r->board;

	/* A shift register without EL shows the bits on their way, so a refresh would flicker. */
	if (board->wiring.strobe || board->wiring.parents_strobe)
		board->refresh_ms = DEFAULT_REFRESH_MS;

	if (seglcd_given(r, "refresh-ms") &&
	    (!seglcd_get_cells(r, "refresh-ms", &board->refresh_ms, 1) ||
	     (board->refresh_ms && board->refresh_ms < SEGLCD_MIN_REFRESH_MS)))
		seglcd_refuse(r, "refresh-ms must be 0, or one number from %u to %u",
			      SEGLCD_MIN_REFRESH_MS, U32_MAX);

	board->blink_ms = seglcd_read_range(r, "blink-ms", SEGLCD_MIN_BLINK_MS, SEGLCD_MAX_BLINK_MS,
					    DEFAULT_BLINK_MS);
}

/**
 * seglcd_tree_read() - read and check a display's node
 * @dev: the device, which owns the memory that is allocated
 * @chip: the chip that its compatible names
 * @bus: what its parent is
 * @clock_hz: the rate of the clock in its clocks property, if it has that
 * @board: the result; zeroed by the caller
 *
 * Return: 0, or an error after logging which property is wrong.
 */
int seglcd_tree_read(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus,
		     unsigned long clock_hz, struct seglcd_board *board)
{
	/* Each part relies on those before it to have succeeded. */
	static void (*const parts[])(struct seglcd_reader *r) = {
		seglcd_read_names, seglcd_read_power, seglcd_read_family, seglcd_read_grids,
		seglcd_read_clock, seglcd_read_ports, seglcd_read_wiring, seglcd_read_last_pin,
		seglcd_read_drive, seglcd_read_glass, seglcd_read_keymap, seglcd_read_periods,
	};
	struct seglcd_reader r = { .dev = dev, .board = board };
	unsigned int i;

	board->chip = chip;
	board->wiring.bus = bus;
	board->clock_hz = min_t(unsigned long, clock_hz, U32_MAX);

	for (i = 0; i < ARRAY_SIZE(parts) && !r.error; i++) {
		r.node = dev_fwnode(dev);
		parts[i](&r);
	}

	return r.error;
}
