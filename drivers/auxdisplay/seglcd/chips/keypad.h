/* SPDX-License-Identifier: GPL-2.0-only */
/* The key matrix that the LC75853, LC75854 and LC75883 scan. */
#ifndef SEGLCD_KEYPAD_H
#define SEGLCD_KEYPAD_H

#include <linux/types.h>

/* In a mask of keys, bit 0 is KD1, and each row follows the one before. */
#define SEGLCD_KEY_ROWS		6
#define SEGLCD_KEY_COLUMNS	5
#define SEGLCD_NUM_KEYS		(SEGLCD_KEY_ROWS * SEGLCD_KEY_COLUMNS)

/*
 * A chip does not report a release. It asks for another read while a key is
 * down, within 1600 periods of its oscillator: 64 ms at the slowest.
 */
#define SEGLCD_KEY_SILENCE_MS	80

bool seglcd_keys_have_ghost(u32 keys);

#endif
