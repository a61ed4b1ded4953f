/* SPDX-License-Identifier: GPL-2.0-only */
/* The front ends for user space. What they register goes when the driver is unbound. */
#ifndef SEGLCD_USER_H
#define SEGLCD_USER_H

#include "core/core.h"

extern const struct attribute_group seglcd_settings_group;
extern const struct attribute_group seglcd_picture_group;

/* Each of the following exists only if it is configured. */
int seglcd_fields_register(struct seglcd *lcd);
int seglcd_chardev_register(struct seglcd *lcd);
int seglcd_leds_register(struct seglcd *lcd);

int seglcd_keys_register(struct seglcd *lcd);
void seglcd_keys_suspend(struct seglcd_keys *keys);
void seglcd_keys_resume(struct seglcd_keys *keys);

void seglcd_debugfs_init(void);
void seglcd_debugfs_exit(void);
int seglcd_debugfs_register(struct seglcd *lcd);

#endif
