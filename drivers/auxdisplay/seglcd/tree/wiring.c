// SPDX-License-Identifier: GPL-2.0-only
/* The lines and supplies that lead to the chip, and the rate at which it is clocked. */

#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/of.h>

#include "read.h"

#define LINE_PROPERTY_SIZE	sizeof("reset-gpios")
#define MAX_DISCHARGE_MS	10000
#define MIN_BUS_HZ		1000

/* A line of a GPIO controller that needs a line of another, and so on, this far. */
#define MAX_DETOURS		3

static bool seglcd_has_reference(struct device *dev, const char *name)
{
	struct fwnode_handle *target = fwnode_find_reference(dev_fwnode(dev), name, 0);

	if (IS_ERR(target))
		return false;
	fwnode_handle_put(target);

	return true;
}

/*
 * gpiolib also finds lines that no property gives, as in a lookup table. But it
 * counts a line that is given as <0>, and overlooks one that lacks cells.
 */
static bool seglcd_has_line(struct device *dev, const char *name)
{
	char property[LINE_PROPERTY_SIZE];

	scnprintf(property, sizeof(property), "%s-gpios", name);
	if (device_property_present(dev, property))
		return seglcd_has_reference(dev, property);

	return gpiod_count(dev, name) > 0;
}

/*
 * Returns a reference to the GPIO controller of a line, or NULL. In ACPI the
 * property names the holder of a resource, and only gpiolib learns the controller.
 */
static struct fwnode_handle *seglcd_line_provider(struct fwnode_handle *node, const char *name)
{
	char property[LINE_PROPERTY_SIZE];

	if (!is_of_node(node))
		return NULL;

	scnprintf(property, sizeof(property), "%s-gpios", name);
	node = fwnode_find_reference(node, property, 0);

	return IS_ERR(node) ? NULL : node;
}

/*
 * Returns whether changing a line of @provider has to wait for @bus: because
 * the provider lies behind that bus, or is driven by lines that do.
 */
static bool seglcd_waits_for(struct fwnode_handle *provider, struct fwnode_handle *bus,
			     unsigned int detours)
{
	static const char *const lines[] = { "cl", "di", "ce", "el", "inh", "cs" };
	struct fwnode_handle *node, *next;
	bool waits = false;
	unsigned int i;

	for (node = fwnode_handle_get(provider); node && !waits;
	     node = fwnode_get_next_parent(node)) {
		/* An SPI controller may well have GPIOs of its own. */
		if (node == bus) {
			waits = node != provider;
			continue;
		}

		for (i = 0; detours && i < ARRAY_SIZE(lines) && !waits; i++) {
			next = seglcd_line_provider(node, lines[i]);
			waits = seglcd_waits_for(next, bus, detours - 1);
			fwnode_handle_put(next);
		}
	}
	fwnode_handle_put(node);

	return waits;
}

/* The strobe and DO are used while the bus is locked, so they cannot lie behind it. */
static void seglcd_check_reachable(struct seglcd_reader *r, struct fwnode_handle *bus,
				   const char *name)
{
	struct fwnode_handle *provider = seglcd_line_provider(r->node, name);

	if (seglcd_waits_for(provider, bus, MAX_DETOURS))
		seglcd_refuse(r, "%s-gpios must not need the display's own bus, as %pfw does",
			      name, provider);
	fwnode_handle_put(provider);
}

void seglcd_read_power(struct seglcd_reader *r)
{
	struct seglcd_power_plan *power = &r->board->power;
	const struct seglcd_chip *chip = r->board->chip;

	if (chip->no_inh)
		seglcd_forbid(r, "inh-gpios", "the chip has no INH pin");
	if (chip->no_vlcd)
		seglcd_forbid(r, "vlcd-supply", "the chip has no VLCD pin");

	/*
	 * A supply is asked for only if the tree points at one. Otherwise the
	 * regulator core would hand out any regulator that has the same name.
	 */
	power->has_vdd = seglcd_has_reference(r->dev, "vdd-supply");
	power->has_vlcd = seglcd_has_reference(r->dev, "vlcd-supply");
	power->has_inh = seglcd_has_line(r->dev, "inh");
	power->has_reset = chip->has_reset && seglcd_has_line(r->dev, "reset");
	power->retain_suspended = seglcd_given(r, "retain-state-suspended");
	power->retain_shutdown = seglcd_given(r, "retain-state-shutdown");
	power->discharge_ms = seglcd_read_range(r, "discharge-delay-ms", 0, MAX_DISCHARGE_MS, 0);
}

/* Checks the clock and data lines. Returns the rate that the tree asks for, or 0. */
static u32 seglcd_read_bus(struct seglcd_reader *r, enum seglcd_bus bus)
{
	struct device *owner = bus == SEGLCD_SHARED_GPIOS ? r->dev->parent : r->dev;
	u32 hz = 0;

	if (bus == SEGLCD_SPI) {
		seglcd_forbid(r, "max-bus-frequency-hz", "spi-max-frequency sets the speed");
		fwnode_property_read_u32(r->node, "spi-max-frequency", &hz);
		return hz;
	}

	if (owner != r->dev && (seglcd_given(r, "cl-gpios") || seglcd_given(r, "di-gpios")))
		seglcd_refuse(r, "cl-gpios and di-gpios belong to the parent");
	hz = seglcd_read_range(r, "max-bus-frequency-hz", MIN_BUS_HZ, U32_MAX, 0);
	if (!seglcd_has_line(owner, "cl"))
		seglcd_refuse(r, "cl-gpios is required");
	if (!seglcd_has_line(owner, "di"))
		seglcd_refuse(r, "di-gpios is required");

	return hz;
}

void seglcd_read_wiring(struct seglcd_reader *r)
{
	const struct seglcd_family *family = r->board->chip->family;
	struct seglcd_wiring *wiring = &r->board->wiring;
	bool shared_gpios = wiring->bus == SEGLCD_SHARED_GPIOS;
	struct fwnode_handle *bus;

	wiring->falling_edge = family->falling_edge;
	wiring->max_hz = family->max_hz;
	wiring->hz = seglcd_read_bus(r, wiring->bus) ?: family->default_hz;
	wiring->hz = min(wiring->hz, family->max_hz);
	wiring->has_do = r->board->chip->has_keys && seglcd_has_line(r->dev, "do");

	bus = wiring->bus == SEGLCD_OWN_GPIOS ? NULL : fwnode_get_parent(r->node);

	if (seglcd_has_line(r->dev, family->strobe))
		wiring->strobe = family->strobe;
	else if (shared_gpios && family->has_address &&
		 seglcd_has_line(r->dev->parent, family->strobe))
		wiring->parents_strobe = true;
	else if (!family->strobe_optional)
		seglcd_refuse(r, "%s-gpios is required", family->strobe);
	else if (shared_gpios || (bus && seglcd_count_children(bus) > 1))
		seglcd_refuse(r, "%s-gpios is required on a shared bus", family->strobe);

	if (bus)
		seglcd_check_reachable(r, bus, family->strobe);
	if (bus && wiring->has_do)
		seglcd_check_reachable(r, bus, "do");
	fwnode_handle_put(bus);
}
