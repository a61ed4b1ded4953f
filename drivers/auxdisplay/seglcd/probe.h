/* SPDX-License-Identifier: GPL-2.0-only */
/* The probe that the platform driver and the SPI driver share. */
#ifndef SEGLCD_PROBE_H
#define SEGLCD_PROBE_H

#include "wire/wire.h"

struct seglcd_chip;

int seglcd_probe(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus);

#endif
