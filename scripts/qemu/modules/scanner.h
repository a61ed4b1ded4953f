/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_TEST_SCANNER_H
#define SEGLCD_TEST_SCANNER_H

#include <linux/hrtimer.h>
#include <linux/kfifo.h>

#include "recorder.h"

#define SCANNER_KEYS	30
#define SCANNER_TAPS	64
#define SCANNER_BLOCKS	8
#define SCANNER_NEVER	U64_MAX
#define SCANNER_UNWIRED	U32_MAX

enum scanner_pin { PIN_CL, PIN_DI, PIN_CE, PIN_DO, PIN_MISO, PIN_VDD, PIN_RES, SCANNER_PINS };

/* A transfer ends with its number, in @selector_bits. @has_modes is for the LC75854's S and K. */
struct scanner_chip {
	const char *name;
	u32 transfer_bits[SCANNER_BLOCKS];
	u32 selector_bits;
	bool has_modes;
	u32 address;
	u32 key_address;
	unsigned int transfers;
};

/* Keys that go down @wait_us after the previous tap was read, and come up once they are latched */
struct scanner_tap {
	u32 keys;
	u32 wait_us;
};

/* The recorder's lock protects a scanner. In a set of keys, bit n - 1 is KDn. */
struct scanner {
	struct list_head node;
	struct recorder *rec;
	const char *name;
	u32 line[SCANNER_PINS];
	struct scanner_chip chip;

	/* What a test sets */
	u32 period_ns;
	u32 delay_ns;
	bool bounces;
	bool stuck;
	u32 held;
	DECLARE_KFIFO(taps, struct scanner_tap, SCANNER_TAPS);

	/* The serial interface */
	u8 address;
	u32 shifted_in;
	unsigned int rises;
	unsigned int falls;
	u64 rise_ns;
	bool follows_read;

	/* The control register, and a bit for each transfer that has arrived since power-on */
	u8 sleep_bits;
	u8 segment_bits;
	u8 loaded;
	bool dipped;

	/* The scan */
	u32 tapped;
	bool tap_latched;
	u32 first_sample;
	bool rescanning;
	u32 latched;
	bool next_do;

	/* When the next tap starts, the scan ends, and DO reaches next_do */
	u64 tap_ns;
	u64 scan_ns;
	u64 do_ns;
	struct hrtimer timer;
	u64 timer_ns;

	/* What a test reads */
	u32 reads;
	u32 bad_reads;
	u32 torn_updates;
	u32 updates;
	u64 request_ns;
	u64 read_period_ns;
};

int scanners_add(struct recorder *rec);
void scanners_debugfs_init(struct recorder *rec);
enum hrtimer_restart scanner_timer(struct hrtimer *timer);

/* The callers of these hold the recorder's lock. */
void scanner_advance(struct scanner *s, u64 ns);
void scanner_edge(struct scanner *s, unsigned int line, bool level, u64 ns);
void scanner_dip(struct scanner *s, u64 ns);
void scanner_react(struct scanner *s, u64 ns);

#endif
