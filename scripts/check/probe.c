// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probes a display as far as that goes without hardware. The kernel would know
 * its bus, its clock's rate and the other displays; here the tree has to tell.
 */

#include "check.h"

#define MAX_CLOCK_GATES	8

static bool is_spi_controller(const struct device_node *node)
{
	return strstarts(node->name + (*node->name == '&'), "spi") ||
	       is_compatible(node, "spi-gpio");
}

enum seglcd_bus find_bus(const struct device_node *node)
{
	if (is_compatible(node->parent, SHARED_BUS))
		return SEGLCD_SHARED_GPIOS;
	if (is_spi_controller(node->parent) ||
	    (node->parent->parent && has(node, "spi-max-frequency") && !has(node, "cl-gpios")))
		return SEGLCD_SPI;

	return SEGLCD_OWN_GPIOS;
}

/* Returns false, after saying why, if the node cannot be probed where it stands. */
static bool is_well_placed(struct check *check, const struct device_node *node, enum seglcd_bus bus)
{
	const struct device_node *parent = node->parent;

	if (bus == SEGLCD_SPI && fwnode_property_count_u32(&node->fwnode, "reg") < 1) {
		report(check, ERROR, node, "reg is required on SPI");
		return false;
	}
	if (bus != SEGLCD_OWN_GPIOS || !parent->parent)
		return true;

	if (is_stand_in(parent) && !has(node, "cl-gpios")) {
		report(check, WARNING, node,
		       "its bus is not in the overlay; apply that and check the whole tree");
		return false;
	}
	if (!is_stand_in(parent) && !is_compatible(parent, "simple-bus") &&
	    !is_compatible(parent, "simple-mfd"))
		report(check, WARNING, node,
		       "its parent is no bus that is known to make a device of it");

	return true;
}

/* Returns false if the tree does not give the rate. */
static bool read_clock_rate(struct device_node *node, unsigned long *hz)
{
	for (int gates = 0; gates < MAX_CLOCK_GATES; gates++) {
		node = shim_find_phandle(node, cell_of(node, "clocks", 0));
		if (!node || !is_compatible(node, "gpio-gate-clock"))
			break;
	}
	if (!node || !has(node, "clock-frequency") ||
	    !(is_compatible(node, "fixed-clock") || is_compatible(node, "pwm-clock")))
		return false;

	*hz = cell_of(node, "clock-frequency", 0);

	return true;
}

static bool suits(struct device_node *node, const struct seglcd_chip *chip, enum seglcd_bus bus,
		  unsigned long hz)
{
	struct device parent = { .fwnode = &node->parent->fwnode };
	struct device silent = { .fwnode = &node->fwnode, .parent = &parent };
	struct seglcd_board board = {};
	int ret = seglcd_tree_read(&silent, chip, bus, hz, &board);

	shim_device_release(&silent);

	return !ret;
}

/* A rate that only the running board knows is taken to be one that suits the rest. */
static unsigned long find_clock_rate(struct device_node *node, const struct seglcd_chip *chip,
				     enum seglcd_bus bus)
{
	const struct seglcd_clock_input *input = &chip->clock_input;
	unsigned long hz = 0;

	if (!has(node, "clocks") || read_clock_rate(node, &hz))
		return hz;

	for (hz = input->max_hz; hz > input->min_hz; hz /= 2)
		if (suits(node, chip, bus, hz))
			return hz;

	return suits(node, chip, bus, input->min_hz) ? input->min_hz : chip->oscillator.typical_hz;
}

static bool answers_to(const struct seglcd_board *board, u8 address)
{
	return address == board->address || (board->wiring.has_do && address == board->key_address);
}

/* Returns an address to which both displays answer on one CE line, or -1. */
static int shared_address(const struct display *one, const struct display *other)
{
	const struct seglcd_board *a = &one->board, *b = &other->board;

	if (!a->wiring.parents_strobe || !b->wiring.parents_strobe ||
	    one->node->parent != other->node->parent)
		return -1;
	if (answers_to(b, a->address))
		return a->address;

	return a->wiring.has_do && answers_to(b, a->key_address) ? a->key_address : -1;
}

/* The messages are those of the driver's core and of its wire. */
static bool clashes(const struct display *display, const struct display *other)
{
	const char *label = display->board.label;
	int address = shared_address(display, other);

	if (label && other->board.label && !strcmp(label, other->board.label))
		report(display->check, ERROR, display->node,
		       "label must be unique, and %s is taken", label);
	else if (address >= 0)
		report(display->check, ERROR, display->node,
		       "ce-gpios: another chip on the parent's line has the address 0x%02x",
		       address);
	else
		return false;

	return true;
}

/* Adds the display to those of @check if it would bind. */
void probe(struct check *check, struct device_node *node, const struct seglcd_chip *chip)
{
	struct display *display = devm_kzalloc(&check->memory, sizeof(*display), GFP_KERNEL);
	struct display **end = &check->displays;
	enum seglcd_bus bus = find_bus(node);
	bool binds;

	display->parent.fwnode = &node->parent->fwnode;
	display->dev = (struct device){ &node->fwnode, &display->parent, report_for_driver };
	display->check = check;
	display->node = node;

	binds = is_well_placed(check, node, bus) &&
		!seglcd_tree_read(&display->dev, chip, bus, find_clock_rate(node, chip, bus),
				  &display->board);
	if (binds)
		doubt_unused(display);
	for (; binds && *end; end = &(*end)->next)
		binds = !clashes(display, *end);

	if (binds && claim_lines(display))
		*end = display;
	else
		shim_device_release(&display->dev);
}
