// SPDX-License-Identifier: GPL-2.0-only
/* A chain of M8439s: a shift register, and latches that follow it while EL is high. */

#include "private.h"

static unsigned int chain_bits(const struct model *m)
{
	return m->board->layout[1].num_d;
}

static void follow(struct model *m)
{
	for (unsigned int d = 1; d <= chain_bits(m); d++) {
		m->core.ram[d] = bus_bit(m, d - 1);
		m->core.loaded[d] = d <= m->core.samples;
	}
	m->stale = true;
}

static void count_transfer(struct model *m)
{
	__u64 bits = m->core.samples - m->core.samples_at_ce;
	struct transfer t = { .verdict = "write", .address = UNDEFINED };

	if (bits > chain_bits(m) && bits <= MAX_PAYLOAD && !(bits % SHIFT_BITS))
		m->longer_chain = bits;
	/* Any earlier bits have fallen out of the far end. */
	if (bits > chain_bits(m))
		bits = chain_bits(m);
	bus_payload(m, &t, bits);
	model_latched(m, bus_time(m, bits - 1), true);

	if (bits && bits < chain_bits(m) && m->core.synchronised) {
		violate(m, V_LENGTH, "%llu bits were latched, and the chain holds %u", bits,
			chain_bits(m));
		m->miscounted = true;
		m->miscount = bits;
	}
	/* With EL tied high, the hold time of the bit before these is still to judge. */
	bus_judge(m, (bits ?: 1) + !m->captured[SIG_CE]);
	m->on_transfer(m, &t);
	m->core.samples_at_ce = m->core.samples;
	m->core.synchronised = true;
}

static void clock_edge(struct model *m)
{
	bool falling = !m->pin[SIG_CL];

	bus_clock(m, falling);
	if (!falling)
		return;
	if (!m->pin[SIG_CE]) {
		bus_measure(m, V_CE_HOLD, m->changed[SIG_CE]);
		return;
	}
	follow(m);
	if (m->core.samples - m->core.samples_at_ce >= chain_bits(m))
		count_transfer(m);
}

/* An edge of CL or EL. */
void shift_edge(struct model *m, enum signal_id signal)
{
	if (signal == SIG_CL) {
		clock_edge(m);
	} else if (m->pin[SIG_CE]) {
		bus_measure(m, V_CE_WAIT, bus_time(m, 0));
		follow(m);
		count_transfer(m);
	} else {
		__u64 period = m->period;

		bus_measure(m, V_EL_WIDTH, m->changed[SIG_CE]);
		bus_judge(m, 1);
		m->period = period;
	}
}
