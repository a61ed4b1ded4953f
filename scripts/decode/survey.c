// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names the chips that fit a capture. The model runs with a chip that has no
 * address, and this file counts the transfers that pass it by.
 */

#include <stdlib.h>

#include "output.h"

#define NUM_ADDRESSES	256
#define KEY_READ_BITS	32
#define MAX_LISTED	8	/* lengths of one address */

/* By address and length. The last length stands for all longer ones. */
static unsigned long long counts[NUM_ADDRESSES][MAX_BLOCK_BITS + 2];
/* Pulses of CE with no clock in them, by the bits before them, as a shift register has. */
static unsigned long long latches[MAX_PAYLOAD + 2];
static const struct listener *next;

static void count_transfer(const struct model *m, const struct transfer *t)
{
	__u64 before = m->core.address_bits;

	if (t->address != UNDEFINED && t->length)
		counts[t->address][t->length > MAX_BLOCK_BITS ? MAX_BLOCK_BITS + 1 : t->length]++;
	else if (!t->length)
		latches[before > MAX_PAYLOAD ? MAX_PAYLOAD + 1 : before]++;
	if (next)
		next->transfer(m, t);
}

static void pass_event(const struct model *m, const char *what, const char *value)
{
	if (next)
		next->event(m, what, value);
}

/* Makes @m, whose board is @board, a model for the survey. Its listener still hears all. */
void survey_start(struct model *m, struct board *board)
{
	static const struct listener listener = { count_transfer, pass_event };

	board_from_chip(board, chip_find("ccb-lcd"));
	board->address = ANY_ADDRESS;
	board->duty = 1;
	m->waived = ~0U;
	next = m->listener;
	m->listener = &listener;
}

enum fit { FIT_WRITES, FIT_KEY_READS, FIT_SHORT, FIT_REVERSED, NUM_FITS };

static bool length_fits(const struct board *board, enum fit fit, unsigned int length)
{
	/* A real head unit clocks a read once more than it needs to. */
	if (fit == FIT_KEY_READS)
		return length >= KEY_READ_BITS && length <= KEY_READ_BITS + 8;
	if (fit == FIT_SHORT)
		return board->chip->takes_short_transfers &&
		       length <= board->layout[board->duty].block[0].length;
	return board_has_length(board, length);
}

/* Returns how many of the transfers to @address fit the chip in this way. */
static unsigned long long count_fitting(const struct chip *chip, enum fit fit, unsigned int address)
{
	unsigned int own = fit == FIT_KEY_READS ? chip->key_address : chip->address;
	unsigned long long count = 0;
	struct board *board;

	if (!own || address != (fit == FIT_REVERSED ? reversed_address(own) : own))
		return 0;
	board = must_have(calloc(1, sizeof(*board)));
	board_from_chip(board, chip);
	for (unsigned int length = 1; length <= MAX_BLOCK_BITS; length++)
		if (counts[address][length] && length_fits(board, fit, length))
			count += counts[address][length];
	free(board);
	return count;
}

/* Names the chips that fit most, if that is most of the @total; a glitch spoils a few. */
static bool name_chips(FILE *out, enum fit fit, unsigned int address, unsigned long long total)
{
	static const char *const leads[NUM_FITS] = {
		[FIT_WRITES] = "fits",
		[FIT_KEY_READS] = "fits the key reads of",
		[FIT_SHORT] = "fits short transfers to",
		[FIT_REVERSED] = "with the address sent least significant bit first, would fit",
	};
	unsigned long long best = 0;

	for (const struct chip *chip = chips; chip->name; chip++) {
		unsigned long long count = count_fitting(chip, fit, address);

		if (count > best)
			best = count;
	}
	if (2 * best <= total)
		return false;

	fprintf(out, "  %s:", leads[fit]);
	for (const struct chip *chip = chips; chip->name; chip++)
		if (count_fitting(chip, fit, address) == best)
			fprintf(out, " %s", chip->name);
	if (best < total)
		fprintf(out, " (all but %llu)", total - best);
	fputc('\n', out);
	return true;
}

/* Returns the number of transfers, and prints nothing if there are none. */
static unsigned long long print_lengths(FILE *out, unsigned int address)
{
	unsigned long long total = 0;
	unsigned int kinds = 0;

	for (unsigned int length = 1; length <= MAX_BLOCK_BITS + 1; length++) {
		unsigned long long count = counts[address][length];
		bool over = length > MAX_BLOCK_BITS;

		if (!count)
			continue;
		if (!total)
			fprintf(out, "address %02Xh:", address);
		if (kinds++ < MAX_LISTED)
			fprintf(out, "%s %llu of %s%u bits", total ? "," : "", count,
				over ? "over " : "", length - over);
		total += count;
	}
	if (total)
		fputs(kinds > MAX_LISTED ? ", and others\n" : "\n", out);
	return total;
}

static bool survey_address(FILE *out, const struct model *m, unsigned int address)
{
	unsigned long long total = print_lengths(out, address);

	if (!total)
		return false;
	/* An address that is one bit late can look like a reversed one. */
	for (enum fit fit = 0; fit < (wiring_changes_on_edge(m) ? FIT_REVERSED : NUM_FITS); fit++)
		if (name_chips(out, fit, address, total))
			return fit != FIT_REVERSED;
	fputs("  fits no known chip\n", out);
	return false;
}

static bool survey_chain(FILE *out, unsigned int bits)
{
	if (!latches[bits])
		return false;
	fprintf(out, "no address: %llu of %u bits, then a latch pulse\n  fits a chain of %u:",
		latches[bits], bits, bits / SHIFT_BITS);
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip->shift_register)
			fprintf(out, " %s", chip->name);
	fputc('\n', out);
	return true;
}

/* Returns whether any chip fits. */
bool print_survey(FILE *out, const struct model *m)
{
	bool found = false;

	for (unsigned int bits = SHIFT_BITS; bits <= MAX_PAYLOAD; bits += SHIFT_BITS)
		found |= survey_chain(out, bits);
	if (!found && wiring_swapped(m)) {
		explain(m, D_WIRES_SWAPPED);
		return false;
	}
	for (unsigned int address = 0; address < NUM_ADDRESSES; address++)
		found |= survey_address(out, m, address);
	flush_output(out);

	if (!found && !m->foreign)
		explain(m, D_NO_TRANSFERS);
	else if (!found && wiring_changes_on_edge(m))
		explain(m, D_SPI_PHASE);
	return found;
}
