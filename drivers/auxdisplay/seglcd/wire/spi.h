/* SPDX-License-Identifier: GPL-2.0-only */
/* What the wire on an SPI controller shares with the wire on spi-gpio. */
#ifndef SEGLCD_WIRE_SPI_H
#define SEGLCD_WIRE_SPI_H

#include <linux/spi/spi.h>

#include "line.h"

/**
 * struct seglcd_spi_wire - a wire on SPI, protected by the SPI bus lock
 * @wire: the wire
 * @spi: the device
 * @buffer: the bytes on their way, in an allocation of their own for DMA. On
 *	spi-gpio, the first keeps the last bit that was sent.
 * @clock_high: this wire has left spi-gpio's clock high
 */
struct seglcd_spi_wire {
	struct seglcd_wire wire;
	struct spi_device *spi;
	u8 *buffer;
	bool clock_high;
};

#define to_spi_wire(w)	container_of(w, struct seglcd_spi_wire, wire)

static inline void seglcd_spi_lock(struct seglcd_wire *wire)
{
	spi_bus_lock(to_spi_wire(wire)->spi->controller);
}

extern const struct seglcd_wire_ops seglcd_spi_gpio_ops;

#endif
