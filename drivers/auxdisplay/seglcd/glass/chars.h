/* SPDX-License-Identifier: GPL-2.0-only */
/* The characters that a digit can show: ASCII, and the ones below. */
#ifndef SEGLCD_CHARS_H
#define SEGLCD_CHARS_H

#include <linux/types.h>

/* A letter that looks like one of an earlier alphabet has no entry of its own. */
enum {
	SEGLCD_DEGREE = 0x80,
	SEGLCD_MINUS_ONE,	/* "-1" on one digit */

	/* Cyrillic, by Unicode's names */
	SEGLCD_BE,
	SEGLCD_GHE,
	SEGLCD_DE,
	SEGLCD_ZHE,
	SEGLCD_ZE,
	SEGLCD_I,
	SEGLCD_SHORT_I,
	SEGLCD_EL,
	SEGLCD_PE,
	SEGLCD_U,
	SEGLCD_EF,
	SEGLCD_TSE,
	SEGLCD_CHE,
	SEGLCD_SHA,
	SEGLCD_SHCHA,
	SEGLCD_HARD_SIGN,
	SEGLCD_YERU,
	SEGLCD_SOFT_SIGN,
	SEGLCD_E,
	SEGLCD_YU,
	SEGLCD_YA,
	SEGLCD_DJE,
	SEGLCD_UKRAINIAN_IE,
	SEGLCD_TSHE,
	SEGLCD_DZHE,

	/* Greek */
	SEGLCD_THETA,
	SEGLCD_XI,
	SEGLCD_SIGMA,
	SEGLCD_PSI,
	SEGLCD_OMEGA,

	SEGLCD_NUM_CHARS,

	/* A space that stands for an unlit colon. No slot ever holds it. */
	SEGLCD_DARK_COLON = SEGLCD_NUM_CHARS,
};

/* One character of UTF-8 is spelt with at most this many of ours. */
#define SEGLCD_MAX_SPELLING	3

/* A Greek mu is the micro sign, unless it follows a Greek letter or a small one follows it. */
enum seglcd_script {
	SEGLCD_NOT_GREEK,
	SEGLCD_LONE_MU,
	SEGLCD_GREEK_CAPITAL,
	SEGLCD_GREEK_SMALL,
};

/**
 * struct seglcd_spelling - what is shown for one character of UTF-8
 * @ch: none to %SEGLCD_MAX_SPELLING characters, and then a 0
 * @script: the &enum seglcd_script of the last character that had any
 */
struct seglcd_spelling {
	u8 ch[SEGLCD_MAX_SPELLING + 1];
	u8 script;
};

/**
 * struct seglcd_decoder - reads a message a character at a time
 * @text: the bytes that have not been decoded
 * @len: how many there are
 * @gap: how many spaces follow a message that does not end in one
 * @spelling: what was decoded last
 * @spelt: how much of @spelling has been read
 * @last: the last character of the message that was read
 */
struct seglcd_decoder {
	const char *text;
	size_t len;
	u8 gap;
	struct seglcd_spelling spelling;
	u8 spelt;
	u8 last;
};

size_t seglcd_chars_decode(const char *text, size_t len, struct seglcd_spelling *spelling);
u8 seglcd_chars_next(struct seglcd_decoder *decoder);

#endif
