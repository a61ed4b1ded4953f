/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MAP_KEY_NAMES_H
#define MAP_KEY_NAMES_H

/* The KEY_ and BTN_ macros of linux/input-event-codes.h, and then NULL. The Makefile lists them. */
extern const char *const key_names[];

#endif
