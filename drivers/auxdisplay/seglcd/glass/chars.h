/* SPDX-License-Identifier: GPL-2.0-only */
/* From UTF-8 to the characters of the font, a byte at a time. */
#ifndef SEGLCD_CHARS_H
#define SEGLCD_CHARS_H

#include <linux/types.h>

/* One byte completes at most this many characters. */
#define SEGLCD_MAX_SPELLING	3

/**
 * struct seglcd_decoder - what is left over from earlier bytes
 * @code: the bits of an unfinished character
 * @more: how many bytes are to follow its first
 * @got: how many have
 * @script: the &enum seglcd_script of the last character
 */
struct seglcd_decoder {
	u16 code;
	u8 more;
	u8 got;
	u8 script;
};

u8 *seglcd_decode_byte(struct seglcd_decoder *decoder, u8 byte, u8 *out);

#endif
