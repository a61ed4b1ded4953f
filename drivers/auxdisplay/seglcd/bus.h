/* SPDX-License-Identifier: GPL-2.0-only */
/* Buses move bits and know no chip. */
#ifndef SEGLCD_BUS_H
#define SEGLCD_BUS_H

#include <linux/types.h>

#include "chips/chip.h"
#include "compat.h"
#include "wait.h"

struct seglcd_bus;

/**
 * struct seglcd_line - an output, protected by the lock of its bus
 * @desc: the GPIO
 * @level: 0 or 1, or -1 after setting it has failed
 */
struct seglcd_line {
	struct gpio_desc *desc;
	int level;
};

static inline int seglcd_line_set(struct seglcd_line *line, int level)
{
	int ret;

	if (line->level == level)
		return 0;

	ret = seglcd_gpiod_set(line->desc, level);
	line->level = ret ? -1 : level;

	return ret;
}

/**
 * struct seglcd_bus_ops - the clock and data lines
 * @setup: get them ready for the bus's protocol and settle its rate
 * @lock: keep other devices off them
 * @shift: clock bytes out, most significant bit first, and leave the clock low
 * @unlock: give them back
 * @park: bring the data line low while they are locked; optional if @unlock does
 */
struct seglcd_bus_ops {
	int (*setup)(struct seglcd_bus *bus, struct device *dev);
	void (*lock)(struct seglcd_bus *bus);
	int (*shift)(struct seglcd_bus *bus, const u8 *bytes, size_t size);
	void (*unlock)(struct seglcd_bus *bus);
	void (*park)(struct seglcd_bus *bus);
};

/**
 * struct seglcd_bus - one display's way to its chip
 * @ops: the clock and data lines
 * @protocol: how to use them
 * @address: the chip's address, if the protocol has one
 * @strobe: the CE or EL line, or NULL if it is tied high
 * @own_strobe: what @strobe points to, unless other chips share the line
 * @shared: other devices use the clock and data lines
 * @wait: the least time between edges
 */
struct seglcd_bus {
	const struct seglcd_bus_ops *ops;
	const struct seglcd_protocol *protocol;
	u8 address;
	struct seglcd_line *strobe;
	struct seglcd_line own_strobe;
	bool shared;
	struct seglcd_wait wait;
};

static inline void seglcd_bus_lock(struct seglcd_bus *bus)
{
	bus->ops->lock(bus);
}

static inline void seglcd_bus_unlock(struct seglcd_bus *bus)
{
	bus->ops->unlock(bus);
}

int seglcd_bus_setup(struct seglcd_bus *bus, struct device *dev,
		     const struct seglcd_protocol *protocol, u8 address);
u32 seglcd_bus_set_rate(struct seglcd_bus *bus, u32 hz);
int seglcd_bus_transfer(struct seglcd_bus *bus, const u8 *payload, size_t size);
void seglcd_bus_park(struct seglcd_bus *bus);

int seglcd_gpio_bus_register(void);
void seglcd_gpio_bus_unregister(void);

#ifdef CONFIG_SPI_MASTER
int seglcd_spi_bus_register(void);
void seglcd_spi_bus_unregister(void);
#else
static inline int seglcd_spi_bus_register(void) { return 0; }
static inline void seglcd_spi_bus_unregister(void) { }
#endif

#endif
