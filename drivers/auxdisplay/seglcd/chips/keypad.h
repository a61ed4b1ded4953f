/* SPDX-License-Identifier: GPL-2.0-only */
/* The key matrix that the LC75854 and its relatives scan. */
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

/**
 * struct seglcd_keymap - the keys
 * @codes: each key's code, from KD1 on; 0 if it has none
 * @poll_ms: how often to look at DO, if its line has no interrupt
 * @autorepeat: a key that is held repeats
 * @wakeup: a press may wake the system
 */
struct seglcd_keymap {
	u16 codes[SEGLCD_NUM_KEYS];
	u32 poll_ms;
	bool autorepeat;
	bool wakeup;
};

bool seglcd_keys_have_ghost(u32 keys);

#endif
