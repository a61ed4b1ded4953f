// SPDX-License-Identifier: GPL-2.0-only
/* From the latched bits and the input pins to what the outputs do. */

#include <string.h>

#include "private.h"

#define FAST_CLOCK_HZ	300000
#define SLOW_CLOCK_HZ	38000
#define EXF_PRESCALER	8

static bool is_configured(const struct model *m)
{
	for (enum control control = C_P; control < NUM_CONTROLS; control++)
		if (model_control(m, control) == UNDEFINED)
			return false;
	return true;
}

static bool uses_external_clock(const struct model *m)
{
	const struct board *board = m->board;

	if (board->chip->shift_register)
		return board->has_clock || m->captured[SIG_OSC];
	return model_control(m, C_OC) == 1;
}

static bool uses_slow_clock(const struct model *m)
{
	return uses_external_clock(m) && model_control(m, C_EXF) == 1;
}

static bool clock_runs(const struct model *m)
{
	if (!uses_external_clock(m))
		return true;
	if (m->captured[SIG_OSC])
		return m->pin[SIG_OSC];
	return m->board->has_clock || !m->board->from_tree;
}

static __u64 clock_mhz(const struct model *m)
{
	const struct board *board = m->board;

	if (!uses_external_clock(m))
		return 1000ULL * board->oscillator_hz;
	if (board->from_tree || board->chip->shift_register)
		return 1000ULL * board->clock_hz;
	return 1000ULL * (uses_slow_clock(m) ? SLOW_CLOCK_HZ : FAST_CLOCK_HZ);
}

static __u64 divided(const struct model *m, const unsigned short *dividers, enum control control,
		     unsigned int prescaler)
{
	int code = model_control(m, control);

	/* A board's layout may leave out a control that the chip has. */
	if (code < 0 || code >= 16 || !dividers[code] || (dividers[1] && !model_has(m, control)))
		return 0;
	return clock_mhz(m) * prescaler / dividers[code];
}

static void update_waveform(const struct model *m, struct view *view)
{
	const struct chip *chip = m->board->chip;
	int dr = model_control(m, C_DR);

	if (model_has(m, C_DR))
		view->bias = dr == UNDEFINED ? 0 : chip->bias_of_dr[!!dr];
	else if (model_control(m, C_DT) != UNDEFINED)
		view->bias = chip->bias_of_duty[view->duty];

	if (chip->shift_register && uses_external_clock(m))
		view->frame_mhz = clock_mhz(m);
	else
		view->frame_mhz = divided(m, chip->frame_divider, C_FC,
					  uses_slow_clock(m) ? EXF_PRESCALER : 1);
	view->pwm_mhz = divided(m, chip->pwm_divider, C_PF, 1);
}

static int port_count(const struct model *m)
{
	const struct chip *chip = m->board->chip;
	int p = model_control(m, C_P);

	/* The constants of its layout select the ports, and the tree says how many. */
	if (!chip_is_listed(chip))
		return (int)m->board->num_ports;
	if (p == UNDEFINED)
		return UNDEFINED;
	if (p < chip->num_p_values)
		return chip->ports_of_p[p];
	return chip->excess_p_is_zero ? 0 : chip->num_ports;
}

/* Port @n counts from 0. Without the clock that they need, ports follow their D bits. */
static struct port port_output(const struct model *m, unsigned int n)
{
	int function = C_PS1 + n <= C_PS4 ? model_control(m, C_PS1 + n) & 3 : 0;
	unsigned int d = n * m->view.duty + 1;

	if (!m->view.configured)
		return (struct port){ .mode = PORT_UNDEFINED };

	if (function && model_control(m, C_BU) == 0) {
		if (!clock_runs(m))
			return (struct port){ .mode = PORT_UNDEFINED };
		if (n == 0 && function != 3)
			return (struct port){ PORT_CLOCK, function == 1 ? 2 : 8 };
		if (!uses_slow_clock(m))
			return (struct port){
				PORT_PWM, model_control(m, n ? C_W1 + function - 1 : C_W1) + 1
			};
	}
	if (!m->core.loaded[d])
		return (struct port){ .mode = PORT_UNDEFINED };
	return (struct port){ .mode = m->core.ram[d] ? PORT_HIGH : PORT_LOW };
}

static void update_ports(const struct model *m, struct view *view, bool enabled)
{
	int count = port_count(m);

	for (int n = 0; n < (int)m->board->num_ports; n++) {
		if (count != UNDEFINED && n >= count)
			view->port[n].mode = PORT_SEGMENT;
		else if (!enabled)
			view->port[n].mode = PORT_LOW;
		else
			view->port[n] = port_output(m, n);
	}
}

static bool is_segment_pin(const struct model *m, unsigned int pin)
{
	const struct chip *chip = m->board->chip;

	if (pin <= m->board->num_ports && m->view.port[pin - 1].mode != PORT_SEGMENT)
		return false;
	if (chip->dn_pin && pin >= chip->dn_pin && model_has(m, C_DN) && !model_control(m, C_DN))
		return false;
	if (chip->key_pin && pin >= chip->key_pin && model_has(m, C_K))
		return model_control(m, C_K) > (int)(pin - chip->key_pin);
	return pin != chip->oc_pin || !uses_external_clock(m);
}

/* Without a tree, only the bits that a chip must always be sent are sure to have glass. */
static bool is_wired(const struct model *m, unsigned int d, unsigned int pin)
{
	const struct block *first = &m->view.layout->block[0];

	if (m->board->from_tree || !first->length)
		return !m->board->last_pin || pin <= m->board->last_pin;
	if (m->board->chip->takes_short_transfers)
		return false;
	for (unsigned int i = 0; i < first->length; i++)
		if (first->role[i].kind == ROLE_DATA && first->role[i].value == d)
			return true;
	return false;
}

static void update_segments(const struct model *m, struct view *view)
{
	for (unsigned int d = 1; d <= view->layout->num_d; d++) {
		unsigned int pin;

		if (m->core.loaded[d] && !m->core.ram[d])
			continue;
		pin = chip_pair(m->board->chip, view->duty, d).pin;
		if (!is_segment_pin(m, pin))
			continue;
		view->lit[d] = m->core.loaded[d];
		view->any_lit |= view->lit[d];
		view->garbage |= !m->core.loaded[d] && is_wired(m, d, pin);
	}
}

/* Nothing is scanned until every block is loaded. S0 is the high bit of S. */
static void update_scan(const struct model *m, struct view *view)
{
	static const unsigned char first_row_of_s[] = { 1, 6, 5, 1 };
	unsigned int key_pin = m->board->chip->key_pin;

	if (m->core.blocks_loaded != BIT(view->layout->num_blocks) - 1)
		return;
	for (unsigned int row = first_row_of_s[model_control(m, C_S) & 3]; row <= KEY_ROWS; row++)
		view->scanned[row] = row > 2 || !key_pin || !is_segment_pin(m, key_pin + row - 1);
}

void view_update(struct model *m)
{
	const struct chip *chip = m->board->chip;
	struct view *view = &m->view;
	bool enabled, driven;

	/* The M8439's power-on reset clears the register and the latches. */
	if (chip->shift_register && m->core.reset_worked && m->pin[SIG_VDD])
		memset(m->core.loaded, true, sizeof(m->core.loaded));

	memset(view, 0, sizeof(*view));
	view->duty = model_duty(m);
	view->layout = &m->board->layout[view->duty];
	view->powered = m->pin[SIG_VDD] && m->pin[SIG_VLCD];
	view->configured = is_configured(m);
	view->in_reset = chip->waits_for_all_blocks &&
			 m->core.blocks_loaded != BIT(view->layout->num_blocks) - 1;

	enabled = view->powered && m->pin[SIG_INH] && m->pin[SIG_RES] && !view->in_reset;
	driven = enabled && view->configured && !model_control(m, C_BU) && !model_control(m, C_S);
	view->open = driven && !model_control(m, C_SC);
	/* Where no line drives INH, nothing can hide the time before the first load. */
	view->garbage = enabled && !view->configured && m->captured[SIG_INH];

	update_waveform(m, view);
	update_ports(m, view, enabled);
	if (enabled && m->board->key_address != UNDEFINED)
		update_scan(m, view);
	if (view->open)
		update_segments(m, view);

	/* An M8439's dark segments are level with the backplane, and take no harm. */
	if (!clock_runs(m)) {
		view->clock_stopped = chip->shift_register ? view->any_lit : driven;
		view->open = false;
		view->any_lit = false;
		memset(view->lit, 0, sizeof(view->lit));
	}
}
