/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_SHARED_GPIOS_H
#define SEGLCD_SHARED_GPIOS_H

#include "wire/wire.h"

#define SEGLCD_SHARED_GPIOS_COMPATIBLE	"onnn,ccb-gpio"

extern struct platform_driver seglcd_shared_gpios_driver;

struct seglcd_wire *seglcd_shared_gpios_wire(struct device *dev,
					     const struct seglcd_wiring *wiring);

#endif
