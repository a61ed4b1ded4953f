// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks for the two mistakes that garble every transfer: swapped wires and the
 * wrong SPI mode. Each order of the three bus lines has a bare receiver of its
 * own, and the wires are swapped if only another order makes sense.
 */

#include "private.h"

/* Noise can pass for a transfer that is shorter than this. */
#define CONVINCING_BITS	32

/* For each order, the lines that carry CL, DI and CE. */
const enum signal_id wirings[NUM_WIRINGS][NUM_BUS_LINES] = {
	{ SIG_CL, SIG_DI, SIG_CE }, { SIG_DI, SIG_CL, SIG_CE }, { SIG_CE, SIG_DI, SIG_CL },
	{ SIG_CL, SIG_CE, SIG_DI }, { SIG_DI, SIG_CE, SIG_CL }, { SIG_CE, SIG_CL, SIG_DI },
};

static bool chip_would_take(const struct board *board, int address, __u64 bits)
{
	if (board->address == ANY_ADDRESS)
		return address != UNDEFINED && bits >= CONVINCING_BITS && !(bits % 8);
	return address == (int)board->address &&
	       (board_has_length(board, bits) ||
		(board->chip->takes_short_transfers && bits >= CONVINCING_BITS));
}

static void ccb_trial(const struct model *m, struct trial *trial, const enum signal_id *line,
		      enum signal_id signal)
{
	if (signal == line[SIG_CL] && m->pin[signal]) {
		trial->byte = trial->byte >> 1 | m->pin[line[SIG_DI]] << (ADDRESS_BITS - 1);
		trial->bits++;
	} else if (signal == line[SIG_CE]) {
		if (!m->pin[signal] && m->changed[signal] != NEVER)
			trial->understood |= chip_would_take(m->board, trial->address, trial->bits);
		trial->address = trial->bits >= ADDRESS_BITS ? (int)trial->byte : UNDEFINED;
		trial->bits = 0;
	}
}

/* A shift register has no address. Its EL rises after a whole chain, while CL rests. */
static void shift_trial(const struct model *m, struct trial *trial, const enum signal_id *line,
			enum signal_id signal)
{
	if (signal == line[SIG_CL] && !m->pin[signal]) {
		trial->bits++;
		trial->refuted |= m->pin[line[SIG_CE]];
	} else if (signal == line[SIG_CE] && m->pin[signal]) {
		trial->understood |= trial->bits >= m->board->layout[1].num_d;
		trial->bits = 0;
	}
}

static bool given_order_works(const struct model *m)
{
	return m->trial[0].understood || !m->captured[SIG_CE];
}

/* Takes each edge of a bus line, before the chip does. */
void wiring_edge(struct model *m, enum signal_id signal)
{
	for (unsigned int i = 0; i < NUM_WIRINGS && !given_order_works(m); i++) {
		if (m->board->chip->shift_register)
			shift_trial(m, &m->trial[i], wirings[i], signal);
		else
			ccb_trial(m, &m->trial[i], wirings[i], signal);
	}
}

/* Returns the row of wirings[] that makes sense in place of the given one, or 0. */
unsigned int wiring_swapped(const struct model *m)
{
	for (unsigned int i = 1; i < NUM_WIRINGS && !given_order_works(m); i++)
		if (m->trial[i].understood && !m->trial[i].refuted)
			return i;
	return 0;
}

/* If DI changes well after the sampling edge, every time is legal and every bit is one late. */
static bool address_came_late(const struct model *m)
{
	return m->foreign && !m->transfers && m->foreign_address >> 1 == (m->board->address & 0x7f);
}

/* Nearly every change of DI comes with the sampling edge, or just after it. */
bool wiring_changes_on_edge(const struct model *m)
{
	__u64 on_edge = m->changes_at_edge + m->changes_just_after;

	return on_edge > 1 && 4 * on_edge >= 3 * m->changes;
}

bool wiring_phase_wrong(const struct model *m)
{
	/* On a bus that is too fast, every change is close to an edge. */
	if (m->violations[V_CLOCK_HIGH] || m->violations[V_CLOCK_LOW])
		return false;
	return wiring_changes_on_edge(m) &&
	       (m->violations[V_SETUP] || m->violations[V_HOLD] || address_came_late(m));
}

/* Neither mistake can be the cause of what goes wrong now. */
bool wiring_is_sound(const struct model *m)
{
	return given_order_works(m) && !wiring_phase_wrong(m);
}
