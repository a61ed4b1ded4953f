/* SPDX-License-Identifier: GPL-2.0-only */
/* A wire moves bits to and from a chip, over GPIOs or SPI, and knows no chip. */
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
 * @address: the first of the addresses that the chip answers to on that line
 * @num_addresses: how many addresses that is
 * @has_do: the chip's DO pin is wired to a GPIO
 * @falling_edge: the chip samples data as the clock falls
 * @hz: the clock rate
 * @num_displays: how many displays use the clock and data lines, this one included
 */
struct seglcd_wiring {
	enum seglcd_bus bus;
	const char *strobe;
	bool parents_strobe;
	u8 address;
	u8 num_addresses;
	bool has_do;
	bool falling_edge;
	u32 hz;
	unsigned int num_displays;
};

/**
 * struct seglcd_wire_ops - what a wire can do. All but the locks need it locked.
 * @lock: keeps other devices off the lines
 * @lock_interruptible: does the same, or returns -ERESTARTSYS because of a signal;
 *	NULL on SPI, whose core has no such wait
 * @unlock: gives the lines back
 * @shift: clocks bytes out, most significant bit first, and leaves the clock low
 * @sample: clocks bytes in from DO likewise, at no more than the given rate
 * @strobe: brings the strobe to a level, if there is a strobe and it is not there
 * @asks: lowers the strobe, gives DO the time in nanoseconds to settle, and
 *	returns 1 if DO is low
 * @park: leaves every line low, so that none feeds a chip that has no power
 */
struct seglcd_wire_ops {
	void (*lock)(struct seglcd_wire *wire);
	int (*lock_interruptible)(struct seglcd_wire *wire);
	void (*unlock)(struct seglcd_wire *wire);
	int (*shift)(struct seglcd_wire *wire, const u8 *bytes, size_t size);
	int (*sample)(struct seglcd_wire *wire, u8 *bytes, size_t size, u32 hz);
	int (*strobe)(struct seglcd_wire *wire, int level);
	int (*asks)(struct seglcd_wire *wire, u32 settle_ns);
	void (*park)(struct seglcd_wire *wire);
};

/**
 * struct seglcd_line - an output, protected by the lock of its wire
 * @desc: the GPIO
 * @level: 0 or 1, or -1 after setting it has failed
 */
struct seglcd_line {
	struct gpio_desc *desc;
	int level;
};

/**
 * struct seglcd_delay - a wait, worked out beforehand
 * @ticks: its length on the cycle counter, or 0 if that is not to be used
 * @ns: its length
 */
struct seglcd_delay {
	u32 ticks;
	u32 ns;
};

/**
 * struct seglcd_wire - one display's way to its chip
 * @ops: what it can do
 * @wiring: what it was made from
 * @half_period: half a clock period, which is the least time between two edges
 * @strobe: the CE or EL line, or NULL if EL is tied high
 * @own_strobe: what @strobe points to, unless other chips share the line
 * @data_out: the GPIO on the chip's DO pin, or NULL
 */
struct seglcd_wire {
	const struct seglcd_wire_ops *ops;
	const struct seglcd_wiring *wiring;
	struct seglcd_delay half_period;
	struct seglcd_line *strobe;
	struct seglcd_line own_strobe;
	struct gpio_desc *data_out;
};

void seglcd_wires_init(void);
struct seglcd_wire *seglcd_gpio_wire(struct device *dev, const struct seglcd_wiring *wiring);
struct seglcd_wire *seglcd_spi_wire(struct device *dev, const struct seglcd_wiring *wiring);

/* The driver of an onnn,ccb-gpio node, which owns the lines that its children share */
extern struct platform_driver seglcd_shared_gpios_driver;

#endif
