/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_SPI_GPIO_H
#define SEGLCD_SPI_GPIO_H

#include "wire.h"

struct spi_device;

struct seglcd_wire *seglcd_spi_gpio_wire(struct spi_device *spi,
					 const struct seglcd_wiring *wiring);

#endif
