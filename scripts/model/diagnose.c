// SPDX-License-Identifier: GPL-2.0-only
/* Why nothing shows. */

#include "private.h"

#define DATA_TIMES	(BIT(V_SETUP) | BIT(V_HOLD))

/* These causes garble every transfer, so other faults of the bus follow from them. */
#define ROOT_CAUSES	(BIT(D_WIRES_SWAPPED) | BIT(D_SPI_PHASE))

/* The diagnoses that do not depend on the bus. */
#define PIN_CAUSES	(BIT(D_NO_POWER) | BIT(D_INH_LOW) | BIT(D_INH_FLOATING) | BIT(D_RES_LOW))

const struct cause causes[NUM_DIAGNOSES] = {
	[D_WIRES_SWAPPED] = { "wires-swapped", "" },
	[D_SPI_PHASE] = { "spi-phase", "DI changes on the sampling edge; check the SPI mode" },
	[D_NO_POWER] = { "no-power", "a supply is off" },
	[D_NO_TRANSFERS] = {
		"no-transfers", "no whole transfer was seen; are the channels the right ones?"
	},
	[D_ADDRESS_REVERSED] = {
		"address-reversed", "the address must go out least significant bit first"
	},
	[D_WRONG_ADDRESS] = { "wrong-address", "every transfer is for another address" },
	[D_NO_ADDRESS] = { "no-address", "CE rose before an address was sent" },
	[D_CE_CHIP_SELECT] = {
		"ce-chip-select", "CE must be low for the address and high for the data"
	},
	[D_BIT_COUNT] = { "bit-count", "a transfer has the wrong number of bits" },
	[D_INCOMPLETE] = { "incomplete", "the chip still waits for a transfer that it needs" },
	[D_INH_LOW] = { "inh-low", "INH is low, which forces the display off" },
	[D_INH_FLOATING] = { "inh-floating", "INH floats; drive it or tie it high" },
	[D_SC_SET] = { "sc-set", "SC is 1, which turns all segments off" },
	[D_BU_SET] = { "bu-set", "BU is 1, so the chip saves power" },
	[D_ASLEEP] = { "asleep", "S0 or S1 is 1, so the chip sleeps" },
	[D_RES_LOW] = { "res-low", "RES is low or floats; drive it or tie it high" },
	[D_NO_CLOCK] = { "no-clock", "the external clock is selected and does not run" },
	[D_PULSES_SHORT] = {
		"pulses-short", "pulses are too short for the chip; slow the bus down"
	},
};

/* However a chip select frames the bytes, they all pass at one level of it. */
static bool never_parted(const struct model *m)
{
	__u64 low = m->bits_at_level[LOW], high = m->bits_at_level[HIGH];

	return m->saw_address && low + high > ADDRESS_BITS && (!low || !high);
}

/* For a chip that has latched nothing. */
static unsigned int bus_causes(const struct model *m)
{
	if (m->saw_chip_select || never_parted(m))
		return BIT(D_CE_CHIP_SELECT);
	if (m->saw_reversed)
		return BIT(D_ADDRESS_REVERSED);
	if (m->miscounted)
		return BIT(D_BIT_COUNT);
	if (m->unaddressed && !m->foreign && !m->saw_address)
		return BIT(D_NO_ADDRESS);
	if (m->ignored)
		return BIT(D_INCOMPLETE);
	return BIT(m->foreign ? D_WRONG_ADDRESS : D_NO_TRANSFERS);
}

static unsigned int chip_causes(const struct model *m)
{
	const struct view *view = &m->view;

	return m->miscounted << D_BIT_COUNT |
	       (!view->configured || view->in_reset) << D_INCOMPLETE |
	       (model_control(m, C_SC) > 0) << D_SC_SET |
	       (model_control(m, C_BU) > 0) << D_BU_SET |
	       (model_control(m, C_S) > 0) << D_ASLEEP |
	       view->clock_stopped << D_NO_CLOCK;
}

static unsigned int symptoms(const struct model *m)
{
	unsigned int set = m->violated & BUS_TIMES ? BIT(D_PULSES_SHORT) : 0;

	if (m->view.any_lit)
		return set;
	/* A faulty bus is still worth knowing of once the supply has gone. */
	if (!m->view.powered)
		return set | BIT(D_NO_POWER) |
		       (m->transfers ? 0 : bus_causes(m) & ~BIT(D_NO_TRANSFERS));
	if (!m->pin[SIG_INH])
		set |= BIT(m->floating[SIG_INH] ? D_INH_FLOATING : D_INH_LOW);
	if (!m->pin[SIG_RES])
		set |= BIT(D_RES_LOW);
	return set | (m->transfers ? chip_causes(m) : bus_causes(m));
}

/* The set of diagnoses that hold now. */
unsigned int diagnose(const struct model *m)
{
	unsigned int set = symptoms(m);

	if (wiring_swapped(m))
		return BIT(D_WIRES_SWAPPED) | (set & PIN_CAUSES);
	if (wiring_phase_wrong(m))
		return BIT(D_SPI_PHASE) | (set & PIN_CAUSES);
	return set;
}

static void print_swap(const struct model *m)
{
	static const char *const all_names[][NUM_BUS_LINES] = {
		{ "CL", "DI", "CE" }, { "CL", "DI", "EL" },
	};
	const char *const *names = all_names[m->board->chip->shift_register];
	const enum signal_id *line = wirings[wiring_swapped(m)];
	enum signal_id first = line[SIG_CL] == SIG_CL ? SIG_DI : SIG_CL;

	if (line[line[first]] == first)
		fprintf(m->log, "%s and %s look swapped", names[first], names[line[first]]);
	else
		fprintf(m->log,
			"CL seems to be on the wire of %s, DI on that of %s, and %s on that of %s",
			names[line[SIG_CL]], names[line[SIG_DI]], names[SIG_CE],
			names[line[SIG_CE]]);
	fputs("; check the wires, the probes and the names of the channels", m->log);
}

/* The datasheet of such a chip tells what a shorter transfer does, and is silent on a longer. */
bool length_is_uncharted(const struct model *m)
{
	return m->board->chip->takes_short_transfers &&
	       m->miscount > m->view.layout->block[0].length;
}

/* A dropped transfer does not tell which block or duty it was meant for. */
static void print_lengths(const struct model *m)
{
	const char *separator = "";

	fprintf(m->log, " (%llu; the chip takes ", m->miscount);
	if (m->board->chip->shift_register)
		fprintf(m->log, "%u", m->view.layout->num_d);
	for (unsigned int length = 1; length <= MAX_BLOCK_BITS; length++) {
		if (!board_has_length(m->board, length))
			continue;
		fprintf(m->log, "%s%u", separator, length);
		separator = ", ";
	}
	fputs(length_is_uncharted(m) ? ", and what it makes of more is not known)" : ")", m->log);
}

void explain(const struct model *m, enum diagnosis cause)
{
	bool unsure = m->ever_lit || (cause == D_BIT_COUNT && length_is_uncharted(m));

	fprintf(m->log, "%s: %s: %s: %s", m->source,
		unsure ? "a chip may show nothing" : "nothing shows", causes[cause].name,
		causes[cause].explanation);
	if (cause == D_WIRES_SWAPPED)
		print_swap(m);
	if (cause == D_SPI_PHASE)
		fprintf(m->log, " (this chip needs %s)",
			m->board->chip->shift_register ? "1 or 2" : "0 or 3");
	if (cause == D_PULSES_SHORT && !m->sample_rate)
		fputs(" (if an analyser took the capture, give its --sample-rate)", m->log);
	if (cause == D_WRONG_ADDRESS)
		fprintf(m->log, " (the last for %02Xh; this chip is %02Xh)", m->foreign_address,
			m->board->address);
	if (cause == D_NO_ADDRESS)
		fprintf(m->log, " (a transfer of %llu bits; this chip needs %02Xh before it)",
			m->unaddressed, m->board->address);
	if (cause == D_BIT_COUNT)
		print_lengths(m);
	fputc('\n', m->log);
}

static bool has_picture(const struct model *m)
{
	for (unsigned int d = 1; d <= m->view.layout->num_d; d++)
		if (m->core.ram[d])
			return true;
	return false;
}

/* A slow analyser cannot tell such a bit from the one before it. */
static void note_doubt(const struct model *m)
{
	if (m->sample_rate && m->changes_at_edge && !m->board->chip->shift_register &&
	    !m->violations[V_SETUP])
		fprintf(m->log,
			"%s: note: DI changed in the same sample as CL rose (%llu times); sample faster to be sure of those bits\n",
			m->source, m->changes_at_edge);
}

/* A tree gives the chain's length, and may put other devices on the clock. */
static void note_chain(const struct model *m)
{
	if (m->longer_chain && !m->board->from_tree)
		fprintf(m->log,
			"%s: note: %llu bits came before a latch, and one chip keeps the last %d; if they were for a chain, give --dtb with #daisy-chained-devices = <%llu>\n",
			m->source, m->longer_chain, SHIFT_BITS, m->longer_chain / SHIFT_BITS);
}

/* Explains the capture as a whole; true if there was anything to explain. */
bool diagnose_capture(struct model *m)
{
	unsigned int set = diagnose(m);

	/* A display that worked, or was only ever blank, may end switched off. */
	if (m->ever_lit || (m->ever_open && m->transfers && !has_picture(m)))
		set &= ROOT_CAUSES | BIT(D_PULSES_SHORT) | (m->ever_lit ? 0 : BIT(D_BIT_COUNT));

	for (enum diagnosis cause = 0; cause < NUM_DIAGNOSES; cause++)
		if (set & BIT(cause))
			explain(m, cause);
	if (set & ROOT_CAUSES) {
		print_evidence(m, set & BIT(D_SPI_PHASE) ? DATA_TIMES : 0);
	} else {
		print_violations(m);
		note_doubt(m);
		note_chain(m);
	}
	return set;
}
