// SPDX-License-Identifier: GPL-2.0-only
/*
 * The key scanner of an LC75854 and its relatives, on the lines of a recorder.
 * It follows Sanyo's datasheet No. 5066, pages 9 to 14 and 17, and shares
 * nothing with the driver. Where the datasheet leaves a level undefined, the
 * scanner picks one that would mislead a careless driver.
 */

#include <linux/ktime.h>

#include "scanner.h"

#define READ_CLOCKS	32
#define SCAN_PERIODS	800
#define ROWS		6
#define COLUMNS		5

/* The LC75854's first transfer ends with S0 S1 K0 K1 P0 P1 SC DR and the two bits of DD. */
#define TAIL_SLEEP	GENMASK(9, 8)
#define TAIL_SEGMENTS	GENMASK(7, 6)

/* A read that was not asked for gets a plausible key, KD13. */
#define INVALID_KEYS	BIT(12)

static bool scanner_pin(struct scanner *s, enum scanner_pin pin)
{
	return s->line[pin] == SCANNER_UNWIRED || test_bit(s->line[pin], s->rec->now.levels);
}

static bool scanner_in_reset(struct scanner *s)
{
	return s->loaded != BIT(s->chip.transfers) - 1 || !scanner_pin(s, PIN_RES);
}

static u32 scanner_row(u32 keys, unsigned int row)
{
	return keys >> row * COLUMNS & GENMASK(COLUMNS - 1, 0);
}

/* The matrix has no diodes, so a row also reaches the columns of each row that it touches. */
static u32 scanner_sample(struct scanner *s)
{
	static const u8 first_row_by_sleep[] = { 0, 5, 4, 0 };
	static const u8 first_row_by_segments[] = { 0, 1, 2, 2 };
	unsigned int wired = first_row_by_segments[s->segment_bits];
	u32 down = s->held | s->tapped, seen = 0;
	unsigned int row, other, pass;

	for (row = max_t(u8, wired, first_row_by_sleep[s->sleep_bits]); row < ROWS; row++) {
		u32 columns = scanner_row(down, row);

		for (pass = 0; columns && pass < COLUMNS; pass++)
			for (other = wired; other < ROWS; other++)
				if (columns & scanner_row(down, other))
					columns |= scanner_row(down, other);
		seen |= columns << row * COLUMNS;
	}

	return seen;
}

/* During a read DO shows X, then with each fall of CL the next of KD1 to KD30, SA and X. */
static bool scanner_do(struct scanner *s)
{
	u64 answer = s->latched ?: INVALID_KEYS;

	/* The pull-up is on the chip's supply, and DO has been seen low while that comes up. */
	if (s->stuck || s->dipped || (s->line[PIN_VDD] != SCANNER_UNWIRED && !s->loaded))
		return false;
	if (!scanner_pin(s, PIN_CE))
		return !s->latched;
	if (s->address != s->chip.key_address || !s->falls)
		return true;
	if (s->sleep_bits)
		answer |= BIT(SCANNER_KEYS);

	return s->falls < READ_CLOCKS && (answer & BIT_ULL(s->falls - 1));
}

static void scanner_set_timer(struct scanner *s)
{
	u64 ns = min(s->tap_ns, s->scan_ns);

	/* While CE is high, the next edge comes soon enough to bring DO up to date. */
	if (!scanner_pin(s, PIN_CE))
		ns = min(ns, s->do_ns);
	if (ns < s->timer_ns) {
		s->timer_ns = ns;
		hrtimer_start(&s->timer, ns_to_ktime(ns), HRTIMER_MODE_ABS);
	}
}

/* Starts whatever follows from a change of the keys, the pins or the scan at the time @ns. */
void scanner_react(struct scanner *s, u64 ns)
{
	struct scanner_tap tap;

	if (scanner_in_reset(s)) {
		s->latched = 0;
		s->scan_ns = SCANNER_NEVER;
	} else if (!s->latched && s->scan_ns == SCANNER_NEVER) {
		s->first_sample = scanner_sample(s);
		if (s->first_sample)
			s->scan_ns = ns + (u64)SCAN_PERIODS * s->period_ns;
	}

	if (s->tap_latched && !s->latched) {
		s->tap_latched = false;
		kfifo_skip(&s->taps);
	}
	if (!s->tapped && !s->tap_latched && s->tap_ns == SCANNER_NEVER &&
	    kfifo_peek(&s->taps, &tap))
		s->tap_ns = ns + (u64)tap.wait_us * NSEC_PER_USEC;

	if (s->next_do != scanner_do(s)) {
		s->next_do = !s->next_do;
		s->do_ns = ns + s->delay_ns;
	}
	scanner_set_timer(s);
}

/* If the two samples of a scan disagree, scanner_react() starts another scan. */
static void scanner_end_scan(struct scanner *s, u64 ns)
{
	s->rescanning = s->bounces && !s->rescanning;
	if (s->rescanning || scanner_sample(s) != s->first_sample)
		return;

	s->latched = s->first_sample;
	s->request_ns = ns + s->delay_ns;
	s->tap_latched = s->tapped;
	s->tapped = 0;
}

/* Does all that is due by the time @now, in its order. */
void scanner_advance(struct scanner *s, u64 now)
{
	struct scanner_tap tap;
	u64 ns;

	while ((ns = min3(s->do_ns, s->scan_ns, s->tap_ns)) <= now) {
		if (ns == s->do_ns) {
			s->do_ns = SCANNER_NEVER;
			recorder_record(s->rec, s->line[PIN_DO], s->next_do, ns);
			if (s->line[PIN_MISO] != SCANNER_UNWIRED)
				recorder_record(s->rec, s->line[PIN_MISO], s->next_do, ns);
		} else if (ns == s->scan_ns) {
			s->scan_ns = SCANNER_NEVER;
			scanner_end_scan(s, ns);
		} else {
			s->tap_ns = SCANNER_NEVER;
			if (kfifo_peek(&s->taps, &tap))
				s->tapped = tap.keys;
		}
		scanner_react(s, ns);
	}
}

enum hrtimer_restart scanner_timer(struct hrtimer *timer)
{
	struct scanner *s = container_of(timer, struct scanner, timer);
	unsigned long flags;

	raw_spin_lock_irqsave(&s->rec->lock, flags);
	s->timer_ns = SCANNER_NEVER;
	scanner_advance(s, ktime_get_ns());
	scanner_set_timer(s);
	recorder_unlock(s->rec, flags);

	return HRTIMER_NORESTART;
}

static void scanner_clock_rose(struct scanner *s, u64 ns)
{
	bool di = scanner_pin(s, PIN_DI);

	if (!scanner_pin(s, PIN_CE)) {
		s->address = s->address >> 1 | di << 7;
		return;
	}

	if (s->address == s->chip.key_address && s->rises)
		s->read_period_ns = min_not_zero(s->read_period_ns, ns - s->rise_ns);
	s->rise_ns = ns;
	s->rises++;
	s->shifted_in = s->shifted_in << 1 | di;
}

static void scanner_end_write(struct scanner *s)
{
	unsigned int dd = s->shifted_in & (BIT(s->chip.selector_bits) - 1);

	if (dd >= s->chip.transfers || s->rises != s->chip.transfer_bits[dd])
		return;

	if (!dd && s->chip.has_modes) {
		s->sleep_bits = FIELD_GET(TAIL_SLEEP, s->shifted_in);
		s->segment_bits = FIELD_GET(TAIL_SEGMENTS, s->shifted_in);
	}
	s->updates += !dd;
	s->loaded |= BIT(dd);
	s->dipped &= scanner_in_reset(s);
	s->torn_updates += dd && s->follows_read;
	s->follows_read = false;
}

static void scanner_end_read(struct scanner *s)
{
	s->reads++;
	s->bad_reads += s->rises != READ_CLOCKS || !(s->latched || s->stuck || s->dipped);
	s->latched = 0;
	s->follows_read = true;
}

/* The recording shows the dip on the supply's line, so that the chip model forgets too. */
void scanner_dip(struct scanner *s, u64 ns)
{
	s->loaded = 0;
	s->dipped = true;
	if (s->line[PIN_VDD] != SCANNER_UNWIRED &&
	    recorder_record(s->rec, s->line[PIN_VDD], false, ns))
		recorder_record(s->rec, s->line[PIN_VDD], true, ns);
}

void scanner_edge(struct scanner *s, unsigned int line, bool level, u64 ns)
{
	if (!scanner_pin(s, PIN_VDD)) {
		s->loaded = 0;
	} else if (line == s->line[PIN_CL]) {
		if (level)
			scanner_clock_rose(s, ns);
		else
			s->falls++;
	} else if (line == s->line[PIN_CE]) {
		if (!level && s->address == s->chip.address)
			scanner_end_write(s);
		if (!level && s->address == s->chip.key_address)
			scanner_end_read(s);
		s->rises = 0;
		s->falls = 0;
	}
	scanner_react(s, ns);
}
