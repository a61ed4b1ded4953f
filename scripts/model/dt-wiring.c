// SPDX-License-Identifier: GPL-2.0-only
/* Which GPIO line of a device tree carries which signal, and who uses the ports. */

#include "board.h"
#include "dt.h"

#define GPIO_ACTIVE_LOW	1

static bool read_gpio(struct wire *wire, struct dt_node node, const char *property)
{
	if (!dt_has(node, property))
		return false;
	wire->in_tree = true;
	wire->line = dt_cell(node, property, 1);
	wire->inverted = dt_count(node, property) > 2 &&
			 dt_cell(node, property, 2) & GPIO_ACTIVE_LOW;
	return true;
}

/* The tree gives the level that asserts the input, and the chip's pin is then low. */
static void read_active_low(struct wire *wire, struct dt_node node, const char *property)
{
	if (read_gpio(wire, node, property))
		wire->inverted = !wire->inverted;
}

static void read_bus_line(struct wire *wire, struct dt_node display, const char *property,
			  const char *spi_property)
{
	struct dt_node bus = dt_parent(display);

	if (read_gpio(wire, display, property))
		return;
	if (!read_gpio(wire, bus, property) && spi_property)
		read_gpio(wire, bus, spi_property);
	wire->shared = bus.offset > 0 && dt_exists(dt_sibling(dt_first_child(bus)));
}

static void read_supply(struct wire *wire, struct dt_node display, const char *property)
{
	struct dt_node regulator = dt_follow(display, property);

	if (!dt_compatible(regulator, "regulator-fixed"))
		return;
	/* This binding ignores the flags of its GPIO. */
	if (read_gpio(wire, regulator, "gpio") || read_gpio(wire, regulator, "gpios"))
		wire->inverted = !dt_has(regulator, "enable-active-high");
}

static void read_clock(struct board *board, struct dt_node display)
{
	struct dt_node clock = dt_follow(display, "clocks"), node;
	struct wire *wire = &board->wire[SIG_OSC];

	if (!dt_exists(clock))
		return;
	board->has_clock = true;

	for (node = dt_root(display); dt_exists(node); node = dt_next(node))
		if (node.offset != display.offset &&
		    dt_follow(node, "clocks").offset == clock.offset)
			wire->shared = true;

	if (dt_compatible(clock, "gpio-gate-clock")) {
		read_gpio(wire, clock, "enable-gpios");
		clock = dt_follow(clock, "clocks");
	}
	if (dt_compatible(clock, "fixed-clock"))
		board->clock_hz = dt_number(clock, "clock-frequency", 0, ~0U, 0);
}

static void read_port_users(struct board *board, struct dt_node display)
{
	static const char *const properties[] = { "pwms", "gpios", "gpio" };
	struct dt_node node;

	for (node = dt_root(display); dt_exists(node); node = dt_next(node)) {
		for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
			unsigned int port;

			if (dt_count(node, properties[i]) < 2 ||
			    dt_follow(node, properties[i]).offset != display.offset)
				continue;
			port = dt_cell(node, properties[i], 1);
			if (port < MAX_PORTS)
				copy_text(board->port_user[port], MAX_NAME,
					  dt_string(node, "label", 0) ?: dt_name(node));
		}
	}
}

void dt_read_wiring(struct board *board, struct dt_node display)
{
	struct wire *wire = board->wire;

	read_bus_line(&wire[SIG_CL], display, "cl-gpios", "sck-gpios");
	read_bus_line(&wire[SIG_DI], display, "di-gpios", "mosi-gpios");
	if (board->chip->shift_register)
		read_gpio(&wire[SIG_CE], display, "el-gpios");
	else
		read_bus_line(&wire[SIG_CE], display, "ce-gpios", NULL);

	read_active_low(&wire[SIG_INH], display, "inh-gpios");
	read_active_low(&wire[SIG_RES], display, "reset-gpios");
	read_gpio(&wire[SIG_DO], display, "do-gpios");

	read_supply(&wire[SIG_VDD], display, "vdd-supply");
	read_supply(&wire[SIG_VLCD], display, "vlcd-supply");
	read_clock(board, display);
	read_port_users(board, display);
}
