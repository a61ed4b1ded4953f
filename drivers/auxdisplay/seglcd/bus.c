// SPDX-License-Identifier: GPL-2.0-only
/* The framing of a transfer, which is the same on every bus. */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "seglcd.h"

int seglcd_bus_setup(struct seglcd_bus *bus, struct device *dev,
		     const struct seglcd_protocol *protocol, u8 address)
{
	const char *name = protocol->strobe;
	int ret;

	bus->protocol = protocol;
	bus->address = address;

	ret = seglcd_get_line(dev, name, GPIOD_OUT_LOW, &bus->own_strobe.desc);
	if (ret)
		return ret;
	if (bus->own_strobe.desc)
		bus->strobe = &bus->own_strobe;

	ret = bus->ops->setup(bus, dev);
	if (ret || bus->strobe)
		return ret;

	if (protocol->addressed)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is required\n", name);
	if (bus->shared)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is required on a shared bus\n", name);

	return 0;
}

/* Returns the rate in force: @hz, or the chip's limit if that is lower. */
u32 seglcd_bus_set_rate(struct seglcd_bus *bus, u32 hz)
{
	hz = min(hz, bus->protocol->max_hz);
	bus->wait = seglcd_wait_for(DIV_ROUND_UP(NSEC_PER_SEC / 2, hz));

	return hz;
}

static int seglcd_strobe(struct seglcd_bus *bus, int level)
{
	int ret;

	seglcd_wait(bus->wait);
	ret = seglcd_line_set(bus->strobe, level);
	seglcd_wait(bus->wait);

	return ret;
}

/* An earlier transfer, perhaps a neighbour's, may have failed to lower it. */
static int seglcd_strobe_recover(struct seglcd_bus *bus)
{
	return bus->strobe && bus->strobe->level ? seglcd_strobe(bus, 0) : 0;
}

/* Sends one transfer on a locked bus. The strobe is lowered even if that fails. */
int seglcd_bus_transfer(struct seglcd_bus *bus, const u8 *payload, size_t size)
{
	bool addressed = bus->protocol->addressed;
	u8 address = bitrev8(bus->address);
	int ret, lowered;

	ret = seglcd_strobe_recover(bus);
	if (ret)
		return ret;

	if (addressed)
		ret = bus->ops->shift(bus, &address, 1);
	else
		ret = bus->ops->shift(bus, payload, size);
	if (ret || !bus->strobe)
		return ret;

	ret = seglcd_strobe(bus, 1);
	if (!ret && addressed)
		ret = bus->ops->shift(bus, payload, size);
	lowered = seglcd_strobe(bus, 0);

	return ret ?: lowered;
}

/* Leaves every line low, so that none feeds a chip that is about to lose power. */
void seglcd_bus_park(struct seglcd_bus *bus)
{
	seglcd_bus_lock(bus);
	seglcd_strobe_recover(bus);
	if (bus->ops->park)
		bus->ops->park(bus);
	seglcd_bus_unlock(bus);
}
