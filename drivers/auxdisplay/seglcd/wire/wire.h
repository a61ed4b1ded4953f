/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A wire is one display's way to its chip: the clock and data lines, on GPIOs or
 * an SPI controller, with the strobe and DO. It clocks bytes out and in at the
 * rate that it is given. What the bytes mean is the business of the family.
 */
#ifndef SEGLCD_WIRE_H
#define SEGLCD_WIRE_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct seglcd_wire;

/* Where a display's clock and data lines come from */
enum seglcd_bus {
	SEGLCD_OWN_GPIOS,
	SEGLCD_SHARED_GPIOS,
	SEGLCD_SPI,
};

/**
 * struct seglcd_wiring - what a wire is made from
 * @bus: where the clock and data lines come from
 * @strobe: the name of the display's own CE or EL line, or NULL if it has none
 * @parents_strobe: the display uses the CE line of its parent
 * @has_do: the chip's DO pin is wired to a GPIO
 * @falling_edge: the chip samples data as the clock falls
 * @hz: the clock rate
 * @max_hz: the chip's limit; no two edges may be closer than half its period
 */
struct seglcd_wiring {
	enum seglcd_bus bus;
	const char *strobe;
	bool parents_strobe;
	bool has_do;
	bool falling_edge;
	u32 hz;
	u32 max_hz;
};

/**
 * struct seglcd_wire_ops - what a wire can do. All but @lock need it locked.
 * @lock: keeps other SPI devices off the lines, or is NULL if only displays use them.
 *	The caller keeps other displays off.
 * @unlock: lowers the clock, and gives the lines back
 * @shift: clocks bytes out, most significant bit first
 * @sample: clocks bytes in from DO likewise, at no more than the given rate
 * @strobe: brings the strobe to a level, if there is a strobe and it is not there
 * @asks: lowers the strobe, gives DO the time in nanoseconds to settle, and
 *	returns 1 if DO is low
 */
struct seglcd_wire_ops {
	void (*lock)(struct seglcd_wire *wire);
	void (*unlock)(struct seglcd_wire *wire);
	int (*shift)(struct seglcd_wire *wire, const u8 *bytes, size_t size);
	int (*sample)(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz);
	int (*strobe)(struct seglcd_wire *wire, int level);
	int (*asks)(struct seglcd_wire *wire, u32 settle_ns);
};

/**
 * struct seglcd_output - a GPIO that a wire drives while it is locked
 * @desc: the GPIO
 * @level: 0 or 1, or -1 after setting it has failed
 * @posted: a write may still be on its way when the call returns
 */
struct seglcd_output {
	struct gpio_desc *desc;
	int level;
	bool posted;
};

/**
 * struct seglcd_wire - what all wires have
 * @ops: what it can do
 * @wiring: what it was made from
 * @bus: the clock and data lines, which other wires may share: a &struct seglcd_gpios
 *	or an SPI controller
 * @hz: the clock rate, which is that of @wiring unless the SPI core has another
 * @min_hz: the slowest rate that its controller can make, or 0
 * @strobe: the CE or EL line, or NULL if EL is tied high
 * @own_strobe: what @strobe points to, unless other chips share the line
 * @data_out: the GPIO on the chip's DO pin, or NULL
 */
struct seglcd_wire {
	const struct seglcd_wire_ops *ops;
	const struct seglcd_wiring *wiring;
	void *bus;
	u32 hz;
	u32 min_hz;
	struct seglcd_output *strobe;
	struct seglcd_output own_strobe;
	struct gpio_desc *data_out;
};

void seglcd_wires_init(void);
struct seglcd_wire *seglcd_spi_wire(struct device *dev, const struct seglcd_wiring *wiring);

#endif
