// SPDX-License-Identifier: GPL-2.0-only
/* The lines that lead to the chip, and the rate at which they are clocked. */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "read.h"

#define MIN_BUS_HZ	1000

/* A line of a GPIO controller that needs a line of another, and so on, this far. */
#define MAX_DETOURS	3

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
static int seglcd_check_reachable(struct device *dev, struct fwnode_handle *bus, const char *name)
{
	struct fwnode_handle *provider = seglcd_line_provider(dev_fwnode(dev), name);
	int ret = 0;

	if (seglcd_waits_for(provider, bus, MAX_DETOURS))
		ret = dev_err_probe(dev, -EINVAL,
				    "%s-gpios must not need the display's own bus, as %pfw does\n",
				    name, provider);
	fwnode_handle_put(provider);

	return ret;
}

static int seglcd_require_lines(struct device *dev, struct device *owner)
{
	if (!seglcd_has_line(owner, "cl"))
		return dev_err_probe(dev, -EINVAL, "cl-gpios is required\n");
	if (!seglcd_has_line(owner, "di"))
		return dev_err_probe(dev, -EINVAL, "di-gpios is required\n");

	return 0;
}

static int seglcd_read_bus(struct device *dev, struct seglcd_wiring *wiring)
{
	bool shared_gpios = wiring->bus == SEGLCD_SHARED_GPIOS;
	u32 hz = 0;
	int ret;

	if (wiring->bus == SEGLCD_SPI) {
		fwnode_property_read_u32(dev_fwnode(dev), "spi-max-frequency", &hz);
		wiring->hz = hz ?: wiring->hz;

		return seglcd_forbid(dev, "max-bus-frequency-hz",
				     "spi-max-frequency sets the speed");
	}

	if (shared_gpios &&
	    (device_property_present(dev, "cl-gpios") || device_property_present(dev, "di-gpios")))
		return dev_err_probe(dev, -EINVAL, "cl-gpios and di-gpios belong to the parent\n");

	ret = seglcd_read_range(dev, "max-bus-frequency-hz", MIN_BUS_HZ, U32_MAX, &wiring->hz);
	if (ret)
		return ret;

	return seglcd_require_lines(dev, shared_gpios ? dev->parent : dev);
}

static int seglcd_read_strobe(struct device *dev, struct fwnode_handle *parent,
			      const struct seglcd_family *family, struct seglcd_wiring *wiring)
{
	bool shared_gpios = wiring->bus == SEGLCD_SHARED_GPIOS;

	if (seglcd_has_line(dev, family->strobe))
		wiring->strobe = family->strobe;
	else if (shared_gpios && family->has_address &&
		 seglcd_has_line(dev->parent, family->strobe))
		wiring->parents_strobe = true;
	else if (!family->strobe_optional)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is required\n", family->strobe);
	else if (shared_gpios || (parent && seglcd_count_children(parent) > 1))
		return dev_err_probe(dev, -EINVAL, "%s-gpios is required on a shared bus\n",
				     family->strobe);

	return 0;
}

/* @parent is the node of the bus, or NULL if the display has lines of its own. */
static int seglcd_read_lines(struct device *dev, struct fwnode_handle *parent,
			     struct seglcd_board *board)
{
	const struct seglcd_family *family = board->chip->family;
	struct seglcd_wiring *wiring = &board->wiring;
	int ret;

	wiring->falling_edge = family->falling_edge;
	wiring->hz = family->default_hz;
	wiring->max_hz = family->max_hz;
	wiring->has_do = board->chip->has_keys && seglcd_has_line(dev, "do");

	ret = seglcd_read_bus(dev, wiring);
	if (ret)
		return ret;
	wiring->hz = min(wiring->hz, family->max_hz);

	ret = seglcd_read_strobe(dev, parent, family, wiring);
	if (ret || !parent)
		return ret;

	ret = seglcd_check_reachable(dev, parent, family->strobe);
	if (ret || !wiring->has_do)
		return ret;

	return seglcd_check_reachable(dev, parent, "do");
}

int seglcd_wiring_read(struct device *dev, struct seglcd_board *board)
{
	struct fwnode_handle *parent = NULL;
	int ret;

	if (board->wiring.bus != SEGLCD_OWN_GPIOS)
		parent = fwnode_get_parent(dev_fwnode(dev));

	ret = seglcd_read_lines(dev, parent, board);
	fwnode_handle_put(parent);

	return ret;
}
