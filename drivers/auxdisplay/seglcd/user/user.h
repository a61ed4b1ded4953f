/* SPDX-License-Identifier: GPL-2.0-only */
/* The front ends for user space. What they register goes when the driver is unbound. */
#ifndef SEGLCD_USER_H
#define SEGLCD_USER_H

struct seglcd;

void seglcd_settings_register(struct seglcd *lcd);
void seglcd_picture_register(struct seglcd *lcd);

#ifdef CONFIG_SEGLCD_TEXT
int seglcd_messages_register(struct seglcd *lcd);
#else
static inline int seglcd_messages_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_SEGLCD_CHARDEV
int seglcd_chardev_register(struct seglcd *lcd);
#else
static inline int seglcd_chardev_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_SEGLCD_LEDS
int seglcd_leds_register(struct seglcd *lcd);
#else
static inline int seglcd_leds_register(struct seglcd *lcd) { return 0; }
#endif

#ifdef CONFIG_SEGLCD_KEYS
int seglcd_keys_register(struct seglcd *lcd);
#else
static inline int seglcd_keys_register(struct seglcd *lcd) { return 0; }
#endif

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
