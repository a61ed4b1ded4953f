/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARD_H
#define BOARD_H

#include "chips.h"
#include "layout.h"

#define MAX_NAME	64
#define MAX_TEXT_FIELDS	8
#define MAX_DIGITS	64
#define MAX_STROKES	14

enum signal_id { SIG_CL, SIG_DI, SIG_CE, SIG_INH, SIG_VDD, SIG_VLCD, SIG_OSC, NUM_SIGNALS };

struct wire {
	bool in_tree;
	bool inverted;		/* between the GPIO line and the chip's pin */
	bool shared;		/* other devices may raise it */
	unsigned int line;
};

struct digit {
	unsigned int num_strokes;	/* 7 or 14 */
	struct pair stroke[MAX_STROKES];
	struct pair point;
	struct pair colon[2];
};

struct text_field {
	char name[MAX_NAME];
	unsigned int num_digits;
	struct digit digit[MAX_DIGITS];
};

struct icon {
	char name[MAX_NAME];
	struct pair pair;
};

struct glass {
	unsigned int num_fields;
	struct text_field field[MAX_TEXT_FIELDS];
	unsigned int num_icons;
	struct icon icon[MAX_D];
};

/* All that is known before the first edge. */
struct board {
	const struct chip *chip;
	bool from_tree;
	char label[MAX_NAME];
	unsigned int address;
	unsigned int duty;		/* until the chip has latched another */
	struct layout layout[MAX_DUTY + 1];
	unsigned int last_pin;		/* the highest that is wired; 0 for all */
	unsigned int oscillator_hz;
	bool has_clock;
	unsigned int clock_hz;		/* 0 if unknown */
	struct wire wire[NUM_SIGNALS];
	char port_user[MAX_PORTS][MAX_NAME];
	struct glass glass;
};

void board_from_chip(struct board *board, const struct chip *chip);
void board_from_dtb(struct board *board, const char *path, const char *display);
bool board_has_length(const struct board *board, __u64 length);

#endif
