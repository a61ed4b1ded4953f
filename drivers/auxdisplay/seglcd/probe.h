/* SPDX-License-Identifier: GPL-2.0-only */
/* The probe and the power management that the platform driver and the SPI driver share. */
#ifndef SEGLCD_PROBE_H
#define SEGLCD_PROBE_H

#include <linux/pm.h>

#include "chips/chip.h"
#include "wire/wire.h"

int seglcd_probe(struct device *dev, const struct seglcd_chip *chip, enum seglcd_bus bus);
void seglcd_shutdown(struct device *dev);
extern const struct dev_pm_ops seglcd_pm_ops;

#endif
