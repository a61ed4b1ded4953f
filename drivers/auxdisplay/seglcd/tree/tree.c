// SPDX-License-Identifier: GPL-2.0-only
/* The display node as a whole: its names and its power, and then its parts in turn. */

#include <linux/kernel.h>

#include "read.h"

#define MAX_DISCHARGE_MS	10000
#define DEFAULT_BLINK_MS	500
#define DEFAULT_REFRESH_MS	5000

/* Refuses what belongs to another family, and reads the addresses. */
static int seglcd_read_family(struct device *dev, struct seglcd_board *board)
{
	const struct seglcd_foreign *foreign;
	u32 address = board->chip->address;
	int ret;

	for (foreign = board->chip->family->foreign; foreign->name; foreign++)
		if (seglcd_forbid(dev, foreign->name, foreign->reason))
			return -EINVAL;

	ret = seglcd_read_range(dev, "onnn,ccb-address", 0, U8_MAX, &address);
	if (ret)
		return ret;
	board->address = address++;

	ret = seglcd_read_range(dev, "onnn,key-address", 0, U8_MAX, &address);
	if (ret)
		return ret;
	board->key_address = address;

	/* The chip would latch the clocks of a read as a transfer. */
	if (board->key_address == board->address)
		return dev_err_probe(dev, -EINVAL,
				     "onnn,key-address must differ from the chip's address, 0x%02x\n",
				     board->address);

	return 0;
}

static int seglcd_read_names(struct device *dev, struct seglcd_board *board)
{
	struct fwnode_handle *node = dev_fwnode(dev);

	if (!seglcd_read_string(node, "label", &board->label) ||
	    (board->label && !seglcd_name_valid(board->label)))
		return dev_err_probe(dev, -EINVAL,
				     "label must be 1 to %u of A-Z, a-z, 0-9, _ and -\n",
				     SEGLCD_MAX_NAME);

	if (device_property_present(dev, "onnn,p1-clock-divider") &&
	    (!seglcd_read_string(node, "clock-output-names", &board->clock_name) ||
	     (board->clock_name && !*board->clock_name)))
		return dev_err_probe(dev, -EINVAL, "clock-output-names must be one name\n");

	return 0;
}

static int seglcd_read_power(struct device *dev, struct seglcd_board *board)
{
	struct seglcd_power_plan *power = &board->power;
	const struct seglcd_chip *chip = board->chip;

	if ((chip->no_inh && seglcd_forbid(dev, "inh-gpios", "the chip has no INH pin")) ||
	    (chip->no_vlcd && seglcd_forbid(dev, "vlcd-supply", "the chip has no VLCD pin")))
		return -EINVAL;

	/*
	 * A supply is asked for only if the tree points at one. Otherwise the
	 * regulator core would hand out any regulator that has the same name.
	 */
	power->has_vdd = seglcd_has_reference(dev, "vdd-supply");
	power->has_vlcd = seglcd_has_reference(dev, "vlcd-supply");
	power->has_inh = seglcd_has_line(dev, "inh");
	power->has_reset = chip->has_reset && seglcd_has_line(dev, "reset");
	power->retain_suspended = device_property_present(dev, "retain-state-suspended");
	power->retain_shutdown = device_property_present(dev, "retain-state-shutdown");

	return seglcd_read_range(dev, "discharge-delay-ms", 0, MAX_DISCHARGE_MS,
				 &power->discharge_ms);
}

static int seglcd_read_periods(struct device *dev, struct seglcd_board *board)
{
	/* A shift register without EL shows the bits on their way, so a refresh would flicker. */
	bool latches = board->wiring.strobe || board->wiring.parents_strobe;

	board->blink_ms = DEFAULT_BLINK_MS;
	board->refresh_ms = latches ? DEFAULT_REFRESH_MS : 0;

	if (device_property_present(dev, "refresh-ms") &&
	    (!seglcd_read_cell(dev_fwnode(dev), "refresh-ms", &board->refresh_ms) ||
	     (board->refresh_ms && board->refresh_ms < SEGLCD_MIN_REFRESH_MS)))
		return dev_err_probe(dev, -EINVAL,
				     "refresh-ms must be 0, or one number from %u to %u\n",
				     SEGLCD_MIN_REFRESH_MS, U32_MAX);

	return seglcd_read_range(dev, "blink-ms", SEGLCD_MIN_BLINK_MS, SEGLCD_MAX_BLINK_MS,
				 &board->blink_ms);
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
	/* Each part needs some of those before it. */
	static int (*const parts[])(struct device *dev, struct seglcd_board *board) = {
		seglcd_read_names, seglcd_read_power, seglcd_read_family, seglcd_grids_read,
		seglcd_clock_read, seglcd_ports_read, seglcd_wiring_read, seglcd_last_pin_read,
		seglcd_drive_read, seglcd_glass_read, seglcd_keymap_read, seglcd_read_periods,
	};
	unsigned int i;
	int ret;

	board->chip = chip;
	board->wiring.bus = bus;
	board->clock_hz = min_t(unsigned long, clock_hz, U32_MAX);

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		ret = parts[i](dev, board);
		if (ret)
			return ret;
	}

	return 0;
}
