/* SPDX-License-Identifier: GPL-2.0-only */
/* The core, as the probe sees it: a display's life from bind to unbind. */
#ifndef SEGLCD_LIFETIME_H
#define SEGLCD_LIFETIME_H

#include <linux/pm.h>

#include "core.h"

struct clk;
struct seglcd_board;
struct seglcd_wire;

int seglcd_core_init(void);
void seglcd_core_exit(void);

/* The probe calls these in this order. An unbind undoes each of them. */
struct seglcd *devm_seglcd_create(struct device *dev, struct seglcd_board *tree,
				  struct seglcd_wire *wire);
int devm_seglcd_get_power(struct seglcd *lcd, struct clk *clk);
int devm_seglcd_power_on(struct seglcd *lcd);
int devm_seglcd_publish(struct seglcd *lcd);

void seglcd_shutdown(struct device *dev);
extern const struct dev_pm_ops seglcd_pm_ops;

#endif
