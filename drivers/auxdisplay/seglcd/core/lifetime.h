/* SPDX-License-Identifier: GPL-2.0-only */
/* The core, as the probe sees it: a display's life from bind to unbind. */
#ifndef SEGLCD_LIFETIME_H
#define SEGLCD_LIFETIME_H

#include "core.h"

struct clk;

int seglcd_core_init(void);
void seglcd_core_exit(void);

/* The probe calls these in this order. An unbind undoes each of them. */
struct seglcd *devm_seglcd_create(struct device *dev, const struct seglcd_board *board,
				  struct seglcd_wire *wire);
int devm_seglcd_power_on(struct seglcd *lcd, struct clk *clk);
int devm_seglcd_publish(struct seglcd *lcd);

void seglcd_power_suspend(struct seglcd *lcd);
int seglcd_power_resume(struct seglcd *lcd);
void seglcd_power_shutdown(struct seglcd *lcd);

#endif
