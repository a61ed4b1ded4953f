/* SPDX-License-Identifier: GPL-2.0-only */
/* The front ends for user space. What they register goes when the driver is unbound. */
#ifndef SEGLCD_USER_H
#define SEGLCD_USER_H

struct gpio_desc;
struct seglcd;
struct seglcd_keys;

void seglcd_settings_register(struct seglcd *lcd);
void seglcd_picture_register(struct seglcd *lcd);

#ifdef CONFIG_SEGLCD_TEXT
int seglcd_fields_register(struct seglcd *lcd);
#else
static inline int seglcd_fields_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_SEGLCD_CHARDEV
void seglcd_chardev_register(struct seglcd *lcd);
#else
static inline void seglcd_chardev_register(struct seglcd *lcd) { }
#endif

#ifdef CONFIG_SEGLCD_LEDS
int seglcd_leds_register(struct seglcd *lcd);
#else
static inline int seglcd_leds_register(struct seglcd *lcd) { return 0; }
#endif

/* probe.c calls these only with CONFIG_SEGLCD_KEYS. */
struct seglcd_keys *seglcd_keys_register(struct seglcd *lcd, struct gpio_desc *data_out);
void seglcd_keys_suspend(struct seglcd_keys *keys);
void seglcd_keys_resume(struct seglcd_keys *keys);

#ifdef CONFIG_SEGLCD_DEBUGFS
void seglcd_debugfs_init(void);
void seglcd_debugfs_exit(void);
int seglcd_debugfs_register(struct seglcd *lcd);
#else
static inline void seglcd_debugfs_init(void) { }
static inline void seglcd_debugfs_exit(void) { }
static inline int seglcd_debugfs_register(struct seglcd *lcd) { return 0; }
#endif

#endif
