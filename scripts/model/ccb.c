// SPDX-License-Identifier: GPL-2.0-only
/* The receiver of a CCB chip: an address with CE low, then a payload with CE high. */

#include <string.h>

#include "private.h"

/* The address whose first bit has this @age. */
static unsigned int address_at(const struct model *m, __u64 age)
{
	unsigned int address = 0;

	for (unsigned int i = 0; i < ADDRESS_BITS; i++)
		address |= bus_bit(m, age - i) << i;
	return address;
}

/* Notes whether the bits since the last edge of CE start with the address, in either order. */
static void watch_bit(struct model *m)
{
	unsigned int own = m->board->address, first;

	m->bits_at_level[m->pin[SIG_CE]]++;
	if (m->core.samples - m->core.samples_at_ce != ADDRESS_BITS)
		return;
	first = address_at(m, ADDRESS_BITS - 1);
	m->core.address_leads = first == own || first == reversed_address(own);
}

/* Judges the @bits that an edge of CE has just ended. */
static void watch_ce(struct model *m, __u64 bits)
{
	if (bits < ADDRESS_BITS || !m->core.address_leads)
		return;
	m->saw_address = true;
	/* The address came alone with CE high, or no edge parted it from its payload. */
	m->saw_chip_select |= bits == ADDRESS_BITS ? !m->pin[SIG_CE] :
			      board_has_length(m->board, bits - ADDRESS_BITS);
}

/* A block that holds DT names its own duty; the others follow the latched one. */
static bool fits(const struct model *m, const struct transfer *t, unsigned int duty,
		 const struct block *block)
{
	const struct layout *layout = &m->board->layout[duty];
	const struct chip *chip = m->board->chip;
	int dt;

	if (!block_matches(block, t->payload, t->length, BIT(ROLE_SELECT)))
		return false;
	dt = block_control(layout, block, t->payload, C_DT);
	if (dt < 0)
		return duty == model_duty(m);
	return dt < (int)ARRAY_SIZE(chip->duty_of_dt) && chip->duty_of_dt[dt] == duty;
}

/* Some chips of one block take its end alone, which has all their control bits. */
static bool identify_short(const struct model *m, struct transfer *t)
{
	const struct layout *layout = &m->board->layout[m->board->duty];
	const struct block *whole = &layout->block[0];

	if (!m->board->chip->takes_short_transfers || layout->num_blocks != 1 ||
	    t->length >= whole->length)
		return false;
	for (unsigned int i = 0; i < whole->length - t->length; i++)
		if (whole->role[i].kind != ROLE_DATA)
			return false;

	t->tail.length = t->length;
	memcpy(t->tail.role, whole->role + whole->length - t->length,
	       t->length * sizeof(*whole->role));
	if (!fits(m, t, m->board->duty, &t->tail))
		return false;
	t->layout = layout;
	t->block = &t->tail;
	return true;
}

static bool identify(const struct model *m, struct transfer *t)
{
	for (unsigned int duty = 1; duty <= MAX_DUTY; duty++) {
		const struct layout *layout = &m->board->layout[duty];

		/* If a board's blocks look alike, take them to come in order. */
		for (unsigned int i = 0; i < layout->num_blocks; i++) {
			const struct block *block =
				&layout->block[(m->core.last_block + i) % layout->num_blocks];

			if (fits(m, t, duty, block)) {
				t->layout = layout;
				t->block = block;
				t->index = block - layout->block;
				return true;
			}
		}
	}
	return identify_short(m, t);
}

static void check_reserved(struct model *m, const struct transfer *t)
{
	const struct chip *chip = m->board->chip;
	int ports = block_control(t->layout, t->block, t->payload, C_P);
	int contrast = block_control(t->layout, t->block, t->payload, C_CT);

	if (ports > 0 && ports >= chip->num_p_values && !chip->excess_p_is_zero)
		violate(m, V_RESERVED, "P is %d, and there are %u ports", ports, chip->num_ports);
	if (chip->contrast_steps && contrast >= chip->contrast_steps)
		violate(m, V_RESERVED, "CT is %d, and the last step is %d", contrast,
			chip->contrast_steps - 1);
}

static void latch(struct model *m, const struct transfer *t)
{
	unsigned int index = t->index, padding = 0;
	struct core *core = &m->core;

	for (unsigned int i = 0; i < t->block->length; i++) {
		const struct role *role = &t->block->role[i];

		if (role->kind == ROLE_DATA) {
			core->ram[role->value] = t->payload[i];
			core->loaded[role->value] = true;
		} else if (role->kind == ROLE_CONTROL) {
			unsigned int weight = control_weight(t->layout, role);

			core->control[role->value] &= ~weight;
			core->control[role->value] |= t->payload[i] * weight;
			core->control_loaded[role->value] |= weight;
		} else if (role->kind == ROLE_PADDING && t->payload[i] && !padding) {
			padding = i + 1;
		}
	}
	/* Until DT is known, what looks like padding may be display data. */
	if (padding && model_control(m, C_DT) != UNDEFINED)
		violate(m, V_PADDING, "bit %u of block %u must be 0; are bits shifted?", padding,
			index + 1);
	check_reserved(m, t);

	core->blocks_loaded |= BIT(index);
	core->last_block = index + 1;
	model_latched(m, core->started, !index);
}

static void receive(struct model *m, struct transfer *t)
{
	__u64 powered = m->changed[SIG_VDD];

	if (powered != NEVER)
		judge_time(m, V_POWER_WAIT, m->now, m->core.started - powered);

	if (identify(m, t)) {
		t->verdict = "write";
		latch(m, t);
		return;
	}

	m->ignored++;
	if (board_has_length(m->board, t->length)) {
		violate(m, V_BLOCK, "DD or DT fits no transfer of %llu bits", t->length);
	} else {
		violate(m, V_LENGTH, "no transfer has %llu bits", t->length);
		m->miscounted = true;
		m->miscount = t->length;
	}
}

static void ce_falls(struct model *m, __u64 bits)
{
	struct transfer t = { .verdict = "ignored", .address = (int)m->core.address };
	const struct core *core = &m->core;

	/* An idle chip select. */
	if (core->address_bits < ADDRESS_BITS && !bits)
		return;

	bus_measure(m, V_CE_HOLD, m->changed[SIG_CL]);
	bus_judge(m, ADDRESS_BITS + bits);
	bus_payload(m, &t, bits);

	if (!core->address_bits && !m->board->address && !chip_is_listed(m->board->chip)) {
		/* A tree gives the address 0 to a chip that takes none. */
		t.address = UNDEFINED;
		receive(m, &t);
	} else if (core->address_bits < ADDRESS_BITS) {
		t.address = UNDEFINED;
		if (core->synchronised || !core->address_bits)
			m->unaddressed = bits;
		/* The capture may have begun within its first transfer's address. */
		if (core->synchronised) {
			violate(m, V_ADDRESS, "CE rose after %llu address bits, not 8",
				core->address_bits);
			m->ignored++;
		}
	} else if (core->address == m->board->address) {
		receive(m, &t);
	} else if (t.address == m->board->key_address) {
		keys_read(m, &t);
	} else {
		t.verdict = "foreign";
		m->foreign++;
		m->foreign_address = core->address;
		m->saw_reversed |= bits && core->address == reversed_address(m->board->address);
	}
	m->on_transfer(m, &t);
}

static void ce_edge(struct model *m)
{
	struct core *core = &m->core;
	__u64 bits = core->samples - core->samples_at_ce;

	watch_ce(m, bits);
	if (m->pin[SIG_CE]) {
		bus_measure(m, V_CE_WAIT, m->changed[SIG_CL]);
		core->address_bits = bits;
		core->address = address_at(m, ADDRESS_BITS - 1);
		core->started = bits ? bus_time(m, ADDRESS_BITS - 1) : m->now.time;
	} else {
		if (core->receiving)
			ce_falls(m, bits);
		core->synchronised = true;
	}
	core->receiving = m->pin[SIG_CE];
	core->samples_at_ce = core->samples;
}

/* An edge of CL or CE. */
void ccb_edge(struct model *m, enum signal_id signal)
{
	if (signal == SIG_CE) {
		ce_edge(m);
		return;
	}
	bus_clock(m, m->pin[SIG_CL]);
	keys_clock(m);
	if (m->pin[SIG_CL])
		watch_bit(m);
	if (m->pin[SIG_CE])
		bus_measure(m, V_CE_SETUP, m->changed[SIG_CE]);
}
