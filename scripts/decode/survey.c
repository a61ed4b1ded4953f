// SPDX-License-Identifier: GPL-2.0-only
/*
 * Names the chips that fit a capture, or else sketches a node for it. The model
 * runs with a chip that answers to no address, and this file hears the transfers
 * that pass it by.
 */

#include <stdlib.h>

#include "output.h"
#include "sketch.h"

#define NUM_ADDRESSES	256
#define NO_ADDRESS	NUM_ADDRESSES
#define KEY_READ_BITS	32
#define MAX_LISTED	8	/* lengths of one address */

/* The transfers to one address. */
struct traffic {
	unsigned long long total;
	unsigned long long by_length[MAX_BLOCK_BITS + 2];	/* the last is for all longer */
	struct sketch sketch;
};

/* A listed chip, and the transfers that it would take at its address or at the reversed one. */
struct candidate {
	struct board board;
	unsigned long long taken[2];
	unsigned long long by_block[MAX_BLOCKS];
};

static struct traffic *traffic[NO_ADDRESS + 1];
static struct candidate *candidates;
static unsigned int num_candidates;
/* Pulses of CE with no clock in them, by the bits before them, as a shift register has. */
static unsigned long long latches[MAX_PAYLOAD + 2];

static void offer(struct candidate *candidate, const struct transfer *t)
{
	const struct board *board = &candidate->board;
	bool reversed = t->address != (int)board->address;

	if (!board->address || (reversed && t->address != (int)reversed_address(board->address)))
		return;
	for (unsigned int duty = 1; duty <= MAX_DUTY; duty++) {
		for (unsigned int i = 0; i < board->layout[duty].num_blocks; i++) {
			if (block_matches(&board->layout[duty].block[i], t->payload, t->length,
					  BIT(ROLE_SELECT) | BIT(ROLE_PADDING))) {
				candidate->taken[reversed]++;
				candidate->by_block[i]++;
				return;
			}
		}
	}
}

static void count_transfer(const struct transfer *t)
{
	struct traffic **to = &traffic[t->address == UNDEFINED ? NO_ADDRESS : t->address];

	if (!*to)
		*to = must_have(calloc(1, sizeof(**to)));
	(*to)->total++;
	(*to)->by_length[t->length > MAX_BLOCK_BITS ? MAX_BLOCK_BITS + 1 : t->length]++;
	sketch_add(&(*to)->sketch, t);
	for (unsigned int i = 0; i < num_candidates; i++)
		offer(&candidates[i], t);
}

void survey_transfer(const struct model *m, const struct transfer *t)
{
	__u64 before = m->core.address_bits;

	if (t->length)
		count_transfer(t);
	else
		latches[before > MAX_PAYLOAD ? MAX_PAYLOAD + 1 : before]++;
}

/* Sets up @m and its @board for the survey. Without @use_tables, no chip is a candidate. */
void survey_start(struct model *m, struct board *board, bool use_tables)
{
	board_from_chip(board, chip_find("ccb-lcd"));
	board->address = ANY_ADDRESS;
	board->duty = 1;
	m->waived = ~0U;

	while (use_tables && chips[num_candidates].name)
		num_candidates++;
	candidates = must_have(calloc(num_candidates + 1, sizeof(*candidates)));
	for (unsigned int i = 0; i < num_candidates; i++)
		board_from_chip(&candidates[i].board, &chips[i]);
}

/* Is most of the traffic to @address from @least to @most bits long? */
static bool is_mostly(unsigned int address, unsigned int least, unsigned int most)
{
	unsigned long long count = 0;

	for (unsigned int length = least; traffic[address] && length <= most; length++)
		count += traffic[address]->by_length[length];
	return count && 2 * count > traffic[address]->total;
}

/* A real head unit clocks a read once more than it needs to. */
static bool looks_like_reads(unsigned int address)
{
	return is_mostly(address, KEY_READ_BITS, KEY_READ_BITS + 8);
}

static bool has_key_reads(unsigned int address)
{
	return address + 1 < NUM_ADDRESSES && traffic[address] && !looks_like_reads(address) &&
	       looks_like_reads(address + 1);
}

/* Update after update came, and none had a block without which this chip stays in reset. */
static bool never_starts(const struct candidate *candidate)
{
	const struct board *board = &candidate->board;

	return board->chip->waits_for_all_blocks && candidate->by_block[0] > 1 &&
	       !candidate->by_block[board->layout[board->duty].num_blocks - 1];
}

/*
 * A glitch spoils a few transfers, and nearly always by their length. A chip
 * that would refuse one in twenty of the others is the wrong one.
 */
static bool takes_writes(const struct candidate *candidate, unsigned int address)
{
	unsigned int own = candidate->board.address;
	unsigned long long taken = candidate->taken[address != own];

	return traffic[address] && (address == own || address == reversed_address(own)) &&
	       2 * taken > traffic[address]->total &&
	       20 * taken >= 19 * traffic[address]->sketch.count && !never_starts(candidate);
}

enum fit { FIT_WRITES, FIT_KEY_READS, FIT_SHORT, FIT_REVERSED, NUM_FITS };

static bool fits(const struct candidate *candidate, enum fit fit, unsigned int address)
{
	const struct board *board = &candidate->board;

	switch (fit) {
	case FIT_WRITES:
		return address == board->address && takes_writes(candidate, address);
	case FIT_KEY_READS:
		return (int)address == board->key_address && looks_like_reads(address) &&
		       (!traffic[board->address] || takes_writes(candidate, board->address));
	case FIT_SHORT:
		return address == board->address && board->chip->takes_short_transfers &&
		       is_mostly(address, 1, board->layout[board->duty].block[0].length) &&
		       sketch_blocks(&traffic[address]->sketch) == 1;
	default:
		return address != board->address && takes_writes(candidate, address);
	}
}

static bool name_chips(FILE *out, enum fit fit, unsigned int address)
{
	static const char *const leads[NUM_FITS] = {
		[FIT_WRITES] = "fits",
		[FIT_KEY_READS] = "fits the key reads of",
		[FIT_SHORT] = "fits short transfers to",
		[FIT_REVERSED] = "with the address sent least significant bit first, would fit",
	};
	unsigned long long best = 0;
	bool found = false;

	for (unsigned int i = 0; i < num_candidates; i++) {
		if (!fits(&candidates[i], fit, address))
			continue;
		if (!found)
			fprintf(out, "  %s:", leads[fit]);
		found = true;
		fprintf(out, " %s", candidates[i].board.chip->name);
		if (candidates[i].taken[0] > best)
			best = candidates[i].taken[0];
	}
	if (found && fit == FIT_WRITES && best < traffic[address]->total)
		fprintf(out, " (all but %llu)", traffic[address]->total - best);
	if (found)
		fputc('\n', out);
	return found;
}

static void print_lengths(FILE *out, unsigned int address)
{
	unsigned int kinds = 0;

	if (address == NO_ADDRESS)
		fputs("no address:", out);
	else
		fprintf(out, "address %02Xh:", address);
	for (unsigned int length = 1; length <= MAX_BLOCK_BITS + 1; length++) {
		unsigned long long count = traffic[address]->by_length[length];
		bool over = length > MAX_BLOCK_BITS;

		if (count && kinds++ < MAX_LISTED)
			fprintf(out, "%s %llu of %s%u bits", kinds > 1 ? "," : "", count,
				over ? "over " : "", length - over);
	}
	fputs(kinds > MAX_LISTED ? ", and others\n" : "\n", out);
}

/* Returns whether it has what the user asked for: a chip or, without the tables, a node. */
static bool survey_address(FILE *out, const struct model *m, unsigned int address)
{
	const struct sketch *sketch = &traffic[address]->sketch;
	/* Bits that come one late can look like a reversed address, or like a new chip. */
	bool garbled = wiring_changes_on_edge(m);

	print_lengths(out, address);
	for (enum fit fit = 0; fit < (garbled ? FIT_REVERSED : NUM_FITS); fit++)
		if (name_chips(out, fit, address))
			return fit != FIT_REVERSED;

	if (address && has_key_reads(address - 1)) {
		fprintf(out, "  looks like the key reads of the chip at %02Xh\n", address - 1);
		return false;
	}
	if (num_candidates)
		fputs("  fits no known chip\n", out);
	if (address == NO_ADDRESS)
		fputs("  the chip takes none, like the LC75821, or CE is used as a chip select\n",
		      out);
	if (garbled || 2 * sketch->count <= traffic[address]->total)
		return false;
	fputc('\n', out);
	sketch_print(out, sketch, address == NO_ADDRESS ? UNDEFINED : (int)address,
		     has_key_reads(address));
	fputc('\n', out);
	return !num_candidates;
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

/* Returns whether any chip fits or, without the tables, whether there is a node. */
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
		if (traffic[address])
			found |= survey_address(out, m, address);
	/* Among transfers that have an address, a lone one without is where the capture began. */
	if (traffic[NO_ADDRESS] && (traffic[NO_ADDRESS]->total > 1 || !m->foreign))
		found |= survey_address(out, m, NO_ADDRESS);
	flush_output(out);

	if (!found && !m->foreign && !traffic[NO_ADDRESS])
		explain(m, D_NO_TRANSFERS);
	else if (!found && wiring_changes_on_edge(m))
		explain(m, D_SPI_PHASE);
	return found;
}
