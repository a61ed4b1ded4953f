/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARD_H
#define BOARD_H

#include "layout.h"

#define ADDRESS_BITS	8
#define UNDEFINED	(-1)

enum signal_id {
	SIG_CL, SIG_DI, SIG_CE, SIG_INH, SIG_VDD, SIG_VLCD, SIG_OSC, SIG_RES,
	SIG_DO,		/* the only one that the chip drives */
	NUM_SIGNALS
};

struct wire {
	bool in_tree;
	bool inverted;		/* between the GPIO line and the chip's pin */
	bool shared;		/* other devices may raise it */
	unsigned int line;
};

/* All that is known before the first edge. */
struct board {
	const struct chip *chip;
	bool from_tree;
	char label[MAX_NAME];
	unsigned int address;
	int key_address;		/* UNDEFINED if it scans no keys */
	unsigned int num_ports;		/* the pins that can be ports */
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

/* board.c */
void board_from_chip(struct board *board, const struct chip *chip);
unsigned int reversed_address(unsigned int byte);
bool board_has_length(const struct board *board, __u64 length);

/* dt-board.c */
void board_from_dtb(struct board *board, const char *path, const char *name);

#endif
